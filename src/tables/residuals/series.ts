// Finds the ages in a table that runs down or across, and each series of values beside them.
import { type Cells, contentOf, show, transpose, withoutBlankRows } from "../../cells/cell";
import { dateIn, dateText } from "../dates";
import { type Figure, figureIn, numberFormatOf } from "../figure";
import { TableProblem } from "../interview";
import { isCalendarYear, namesAge, SPAN_NAMES, SPANS } from "../spans";
import { anyOf, wordsOf } from "../words";

export interface Age extends Figure {
  readonly label: string;
}

export interface Series {
  /** Its header, after its model's name where models are stacked. It may be empty. */
  readonly name: string;
  readonly ageHeader: string;
  /** All the text above the figures. */
  readonly title: string;
  /** By rising age or year. */
  readonly rows: readonly { readonly age: Age; readonly cell: unknown }[];
}

const namesNew = anyOf("new, start, today, now, purchase, nuevo, novo, neuf, neu");
const namesPeriod = anyOf("term, period, date, plazo, prazo, duree, laufzeit");
const namesValue = anyOf(
  "value, residual, rv, kept, retained, retention, percent, price, depreciation, loss, decline, rate, valor, valeur, wert, restwert",
);
const namesTime = (words: string) =>
  namesAge(words) || namesPeriod(words) || SPAN_NAMES.some((span) => SPANS[span].isNamed(words));
const headsAges = (header: string) =>
  namesTime(wordsOf(header)) && !namesValue(wordsOf(header)) && !header.includes("%");

const valueIn = (cell: unknown) => figureIn(cell, "share") ?? figureIn(cell, "money");
const labelOf = (cell: unknown) => {
  const content = contentOf(cell);
  return typeof content === "string" || typeof content === "number" ? String(content) : "";
};

/** A date is a calendar year with a fraction. */
function ageIn(cell: unknown): Age | undefined {
  const label = labelOf(cell);
  if (figureIn(cell, "share")?.stated === "percent") return undefined;
  const date = (/\D/.test(label) || /yy/i.test(numberFormatOf(cell) ?? "")) && dateIn(cell);
  if (date) return { value: date.year + (date.month - 1) / 12, label: dateText(date) };
  const [, word = "", number = label] = /^(\p{L}+)\.?\s*(\d.*)$/u.exec(label) ?? [];
  const figure = figureIn(/^(age|fy|my|)$/i.test(word) ? number : `${number} ${word}`, "time");
  if (figure) return { ...figure, label: number };
  return /^((when|at) )?\S+$/i.test(label) && namesNew(wordsOf(label)) ? { value: 0, label } : undefined;
}

const isRising = (values: readonly number[]) => values.every((value, i) => i === 0 || value > values[i - 1]);
const isEven = (values: readonly number[]) =>
  values.length > 2 && values.every((value, i) => i < 2 || value - values[i - 1] === values[1] - values[0]);

/** The rows of each model, where ages repeat. A merged or blank name repeats the one above. */
function stacked(body: Cells): Map<string, number[]> {
  const names = transpose(body).filter((cells) => !cells.some((cell) => valueIn(cell) ?? ageIn(cell)));
  const latest = names.map(() => "");
  const groups = new Map<string, number[]>();
  body.forEach((_, row) => {
    names.forEach((cells, index) => (latest[index] = labelOf(cells[row]) || latest[index]));
    const name = latest.filter(Boolean).join(", ");
    groups.set(name, [...(groups.get(name) ?? []), row]);
  });
  return groups;
}

interface Layout {
  readonly series: readonly Series[];
  /** Why this is no table after all. */
  readonly problem?: string;
  /** The signs that these are the ages, weightiest first. */
  readonly signs: readonly number[];
}

/** The table if its ages run down `column`. Only the first column of figures can hold ages that have no name. */
function layoutAt(rows: Cells, column: number, isFirst: boolean): Layout[] {
  const top = rows.findIndex((row) => ageIn(row[column]));
  const above = (at: number) => rows.slice(0, top).flatMap((row) => labelOf(row[at]) || []);
  const ageHeader = above(column).pop() ?? "";
  const body = rows.slice(top).filter((row) => row.some((cell) => valueIn(cell)) || ageIn(row[column]));
  const found = body.map((row) => ageIn(row[column]));
  const isNamed = headsAges(ageHeader) || found.every((age) => age && (age.stated || age.value === 0));
  if (!isNamed && !isFirst) return [];
  const columns = transpose(body).flatMap((cells, at) =>
    at !== column && cells.some((cell) => valueIn(cell)) && !headsAges(above(at).pop() ?? "") ? [at] : [],
  );
  if (columns.length === 0) return [];
  const refused = (problem: string) => [{ series: [], problem, signs: [Number(isNamed), 0, body.length] }];
  const bad = found.findIndex((age) => !age || age.value < 0);
  if (bad >= 0) return refused(`an age is ${show(contentOf(body[bad][column]))}; it must be a number, 0 or more`);

  const ages = found as Age[];
  const places = ages.map(({ value, stated }) => value * (stated && stated !== "percent" ? SPANS[stated].months : 1));
  const isCalendar = ages.every(({ value }) => isCalendarYear(value));
  const repeats = new Set(places).size < places.length;
  const groups = [...(repeats ? stacked(body) : new Map([["", body.map((_, row) => row)]]))];
  for (const [, members] of groups) {
    if (isNamed || isCalendar) members.sort((a, b) => places[a] - places[b]);
    const fall = members.findIndex((row, i) => i > 0 && places[row] <= places[members[i - 1]]);
    if (fall > 0)
      return refused(`age ${ages[members[fall]].label} follows ${ages[members[fall - 1]].label}; the ages must rise`);
  }

  const title = rows.slice(0, top).flat().map(labelOf).join(" ");
  const series = groups.flatMap(([model, members]) =>
    columns.map((at) => ({
      name: [model, ...above(at)].filter(Boolean).join(", "),
      ageHeader,
      title,
      rows: members.map((row) => ({ age: ages[row], cell: body[row][at] })),
    })),
  );
  const falls = isRising(series[0].rows.flatMap(({ cell }) => valueIn(cell)?.value ?? []).reverse());
  const { length } = series[0].rows;
  return [{ series, signs: [isNamed, true, !isCalendar, isEven(places), falls && length > 1, length].map(Number) }];
}

function layoutsOf(rows: Cells): Layout[] {
  const columns = transpose(rows).flatMap((cells, column) => (cells.some((cell) => ageIn(cell)) ? [column] : []));
  return columns.flatMap((column, index) => layoutAt(rows, column, index === 0));
}

export function findSeries(cells: Cells): readonly Series[] {
  const columns = withoutBlankRows(transpose(withoutBlankRows(cells)));
  const lead = (a: Layout, b: Layout) => b.signs.map((sign, i) => sign - a.signs[i]).find(Boolean) ?? 0;
  const [best] = [...layoutsOf(transpose(columns)), ...layoutsOf(columns)].sort(lead);
  if (best && !best.problem) return best.series;
  throw new TableProblem(best?.problem ?? "select the ages, and beside or under them the value kept at each");
}
