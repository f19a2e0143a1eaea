// A residual table as an analyst keeps it. What its names and figures leave in doubt becomes a question.
import { type Cells, contentOf, show } from "../../cells/cell";
import type { CurvePoint } from "../../core/curve";
import { curveProblem, tidy } from "../../core/ranges";
import { currencyIn, decimalMarkOf, figureIn, isNoData, numberFormatOf } from "../figure";
import { type Answers, Interview, listed, type Reading, TableProblem } from "../interview";
import { isCalendarYear } from "../spans";
import { type AgeUnit, type Entry, readAges } from "./ages";
import { findSeries, type Series } from "./series";
import { readShares } from "./values";

export interface ResidualTable {
  /** Ages, each with the share of cost kept. */
  readonly points: CurvePoint[];
  /** Undefined if the table does not say, and its ages could be either. */
  readonly ages: AgeUnit | undefined;
}

/** A curve changes at a constant rate, so it never reaches 0. */
const NEXT_TO_NOTHING = 0.001;

function chosenSeries(all: readonly Series[], interview: Interview): Series | undefined {
  if (all.length === 1) return all[0];
  const names = all.map(({ name }, index) => name || `Series ${index + 1}`);
  const index = interview.choose({
    key: "series",
    label: "Values to use",
    doubt: `The table has ${all.length} series of values.`,
    choices: names.map((name, at) => [String(at), name] as const),
  });
  if (index === undefined) return undefined;
  interview.note(`The values are those of "${names[Number(index)]}".`);
  return all[Number(index)];
}

function entriesOf({ rows }: Series, interview: Interview): Entry[] {
  const mark = decimalMarkOf(rows.map(({ cell }) => cell));
  const gaps = rows
    .filter(({ cell }) => isNoData(cell))
    .map(({ age }) => (isCalendarYear(age.value) ? age.label : `age ${age.label}`));
  if (gaps.length === rows.length) throw new TableProblem("there are no values beside the ages");
  if (gaps.length > 0)
    interview.note(`There is no value at ${listed(gaps)}, so the curve skips ${gaps.length > 1 ? "them" : "it"}.`);
  return rows.flatMap(({ age, cell }) => {
    if (isNoData(cell)) return [];
    const share = figureIn(cell, "share");
    const figure = share?.stated ? share : figureIn(cell, "money", mark);
    if (!figure) throw new TableProblem(`the value at age ${age.label} is ${show(contentOf(cell))}, not a number`);
    return [{ age, value: figure.value, isPercent: figure.stated === "percent" }];
  });
}

function withoutZeros(entries: readonly Entry[], shares: readonly number[], interview: Interview): CurvePoint[] {
  const end = shares.findIndex((share) => share <= 0);
  if (end < 0) return entries.map(({ age }, index) => [age.value, shares[index]]);
  const { label } = entries[end].age;
  if (end === 0 || shares.slice(end).some((share) => share !== 0))
    throw new TableProblem(`nothing is kept at age ${label}; if that value is unknown, leave its cell blank`);
  interview.note(`Nothing is kept at age ${label}, which is taken as 0.1%.`);
  return entries.slice(0, end + 1).map(({ age }, index) => [age.value, shares[index] || NEXT_TO_NOTHING]);
}

/** Age 0 is 100% unless it is given, so a table that starts later at 100% would lose nothing until then. */
function fromItsStart(points: CurvePoint[], interview: Interview): CurvePoint[] | undefined {
  const [[age, share], next] = points;
  if (age === 0) return points;
  if (share < 0.9995) {
    if (next && age > next[0] - age) interview.note(`From 100% when new to age ${age}, the rate of loss is constant.`);
    return points;
  }
  const start = interview.choose({
    key: "start",
    label: "The loan starts",
    doubt: `The table starts at age ${age} with nothing lost, so its values may be shares of the value at that age.`,
    choices: [
      ["there", `At age ${age}: count from there`],
      ["new", `At age 0: no loss until age ${age}`],
    ],
    guess: "there",
  });
  if (start !== "there") return start && points;
  interview.note(`Ages count from the table's age ${age}, so leave the asset's age at 0 for a loan that starts there.`);
  return points.map(([later, kept]) => [tidy(later - age), tidy(kept / share)]);
}

function read(cells: Cells, interview: Interview): ResidualTable | undefined {
  const series = chosenSeries(findSeries(cells), interview);
  const aged = series && readAges(entriesOf(series, interview), series.ageHeader, interview);
  if (!series || !aged) return undefined;
  const clues = {
    header: series.name,
    title: series.title,
    hasCurrency: series.rows.some(({ cell }) => currencyIn(cell) ?? /\p{Sc}(?!-)/u.test(numberFormatOf(cell) ?? "")),
    hasGaps: aged.entries.length < series.rows.length,
  };
  const shares = readShares(aged.entries, clues, interview);
  const points = shares && fromItsStart(withoutZeros(aged.entries, shares, interview), interview);
  if (!points) return undefined;
  const problem = points[points.length - 1][0] === 0 ? "it has no value after age 0" : curveProblem(points);
  if (problem) throw new TableProblem(problem);
  return { points, ages: aged.unit };
}

export function readResidualTable(cells: Cells, answers: Answers = {}): Reading<ResidualTable> {
  return Interview.run(answers, (interview) => read(cells, interview));
}
