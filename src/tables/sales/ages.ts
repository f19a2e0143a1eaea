// The age of each asset when it was sold: from a column of ages, or from two dates.
import { type CalendarDate, dateIn, type DateOrder, dateOrderOf, monthsBetween } from "../dates";
import { figureIn } from "../figure";
import { type Interview, TableProblem } from "../interview";
import { isCalendarYear, SPAN_NAMES, spanNamed, SPANS } from "../spans";
import { choicesOf, type Column, only } from "./columns";
import { namesEnd, namesSaleAge, namesStart } from "./names";

/** In months, and undefined for a row that has none. */
export type AgeAt = (row: number) => number | undefined;
/** A year alone has no month. */
type When = CalendarDate | { readonly year: number; readonly month?: undefined };

function fromAges(column: Column, interview: Interview): AgeAt | undefined {
  const figures = column.cells.map((cell) => figureIn(cell, "time"));
  const named = spanNamed(column.words);
  const fits = named === "years" ? column.median <= 25 : named !== "months" || column.median <= 300;
  const span = figures.every((figure) => !figure || figure.stated)
    ? "months"
    : interview.choose({
        key: `unit ${column.key}`,
        label: "Ages are in",
        doubt: `The table does not make the unit plain. A usual age in it is ${column.median}.`,
        choices: SPAN_NAMES.map((name) => [name, name] as const),
        settled: fits ? named : undefined,
        guess: column.median > 300 ? "days" : column.median > 12 ? "months" : "years",
      });
  if (!span) return undefined;
  return (row) => {
    const { value, stated = span } = figures[row] ?? {};
    return value === undefined || stated === "percent" ? undefined : value * SPANS[stated].months;
  };
}

function whenIn(cell: unknown, order?: DateOrder): When | undefined {
  const year = figureIn(cell, "time")?.value;
  return year !== undefined && Number.isInteger(year) && isCalendarYear(year) ? { year } : dateIn(cell, order);
}

/** Against a date, an asset of a year is new in its January, and a sale in a year falls in its middle. */
function monthsFrom(start: When, end: When): number {
  if (!start.month && !end.month) return 12 * (end.year - start.year);
  return monthsBetween(start.month ? start : { year: start.year, month: 1 }, end.month ? end : { ...end, month: 7 });
}

function fromDates(start: Column, others: readonly Column[], interview: Interview): AgeAt | undefined {
  const key = interview.choose({
    key: "sold",
    label: "Date of sale",
    doubt: "No column is plainly the date of the sale.",
    choices: [...choicesOf(others), ["one", "One date for all"]],
    settled: only(others, namesEnd)?.key,
    guess: others.length > 0 ? others[0].key : "one",
  });
  const end = others.find((column) => column.key === key);
  const doubt = "Enter a date, such as 2025-06-30.";
  const forAll = key === "one" ? interview.typed({ key: "date", label: "All were sold on", doubt }, whenIn) : undefined;
  if (!end && !forAll) return undefined;

  const shown = dateOrderOf([...start.cells, ...(end?.cells ?? [])]);
  const order =
    shown === "either"
      ? interview.choose({
          key: "order",
          label: "Dates are written",
          doubt: "A date such as 03/04/2025 could be in March or in April.",
          choices: [
            ["dmy", "Day first"],
            ["mdy", "Month first"],
          ],
        })
      : shown;
  if (shown && !order) return undefined;
  const endsInYear = end ? end.holds === "years" : !forAll?.month;
  if ((start.holds === "years") !== endsInYear)
    interview.note(endsInYear ? "Each sale is put in the July of its year." : "Ages count from January of the year.");
  return (row) => {
    const [from, to] = [whenIn(start.cells[row], order), end ? whenIn(end.cells[row], order) : forAll];
    return from && to && monthsFrom(from, to);
  };
}

export function readAges(columns: readonly Column[], interview: Interview): AgeAt | undefined {
  const ages = columns.filter(({ holds }) => holds === "numbers");
  const dated = columns.filter(({ holds }) => holds === "dates" || holds === "years");
  if (ages.length + dated.length === 0) throw new TableProblem("it has no column of ages or dates");
  const named = ages.filter(({ words }) => namesSaleAge(words));
  const key = interview.choose({
    key: "age",
    label: "Age at sale",
    doubt: "Choose the time from the cost to the sale.",
    choices: [...choicesOf(ages), ...dated.map((column) => [column.key, `Since ${column.label}`] as const)],
    settled: (named.length > 0 ? only(named, namesSaleAge) : only(dated, namesStart))?.key,
    guess: (named.find(({ words }) => namesEnd(words)) ?? named[0] ?? dated.find(({ words }) => !namesEnd(words)))?.key,
  });
  const column = columns.find((candidate) => candidate.key === key);
  if (!column) return undefined;
  if (ages.includes(column)) return fromAges(column, interview);
  return fromDates(
    column,
    dated.filter((other) => other !== column),
    interview,
  );
}
