// A residual table as an analyst keeps it. What its names and figures leave in doubt becomes a question.
import { type Cells, contentOf, show } from "../../cells/cell";
import type { CurvePoint } from "../../core/curve";
import { listedFirst } from "../../core/lists";
import { curveProblem, tidy } from "../../core/ranges";
import type { Answer } from "../answers";
import { choice, columnAnswer, generalQuestion } from "../asking";
import { currencyIn } from "../cell/currency";
import { isCalendarYear } from "../cell/dates";
import { decimalMarkOf, numberFormatOf, numberIn } from "../cell/number";
import { isNoData } from "../cell/text";
import { columnsOf } from "../column";
import { RESIDUALS } from "../fields/fields";
import { asking, type Line, type Reading } from "../reading";
import { answeredOn } from "../stages/answered";
import { type AgeUnit, type Entry, readAges } from "./ages";
import { OpenQuestion, type Progress, settle, settleUnit, unreadable } from "./progress";
import { findSeries, type Series } from "./series";
import { readShares } from "./values";

export interface ResidualTable {
  /** Ages, each with the share of cost kept. */
  readonly points: CurvePoint[];
  /** Undefined if the table does not say, and its ages could be either. */
  readonly ages: AgeUnit | undefined;
  /** What was skipped or taken for granted. */
  readonly notes: readonly string[];
}

/** A curve changes at a constant rate, so it never reaches 0. */
const NEXT_TO_NOTHING = 0.001;

function chosenSeries(all: readonly Series[], answers: readonly Answer[], lines: Line[]): [Series, Progress] {
  const names = all.map(({ name }, index) => name || `Series ${index + 1}`);
  const columns = columnsOf(RESIDUALS, names, [], 0);
  const answered = answeredOn({ kind: RESIDUALS, columns }, answers);
  if (all.length === 1) return [all[0], { column: columns[0], answered, lines, notes: [] }];
  const chosen = columns.findIndex((column) => column === answered.fields.residual);
  const choices = columns.map((column) => choice(column.header, columnAnswer("residual", column)));
  const text = `The table has ${all.length} series of values. Which should be used?`;
  settle(lines, generalQuestion("residual", text, choices), chosen);
  const column = columns[chosen];
  return [all[chosen], { column, answered, lines, notes: [`The values are those of ${column.shown}.`] }];
}

function entriesOf({ rows }: Series, progress: Progress): Entry[] {
  const mark = decimalMarkOf(rows.map(({ cell }) => cell));
  const gaps = rows
    .filter(({ cell }) => isNoData(cell))
    .map(({ age }) => (isCalendarYear(age.value) ? age.label : `age ${age.label}`));
  if (gaps.length === rows.length) throw unreadable("there are no values beside the ages");
  if (gaps.length > 0)
    progress.notes.push(
      `There is no value at ${listedFirst(gaps)}, so the curve skips ${gaps.length > 1 ? "them" : "it"}.`,
    );
  return rows.flatMap(({ age, cell }) => {
    if (isNoData(cell)) return [];
    const share = numberIn(cell, "share");
    const figure = share?.stated ? share : numberIn(cell, "money", mark);
    if (!figure) throw unreadable(`the value at age ${age.label} is ${show(contentOf(cell))}, not a number`);
    return [{ age, value: figure.value, isPercent: figure.stated === "percent" }];
  });
}

function withoutZeros(entries: readonly Entry[], shares: readonly number[], progress: Progress): CurvePoint[] {
  const end = shares.findIndex((share) => share <= 0);
  if (end < 0) return entries.map(({ age }, index) => [age.value, shares[index]]);
  const { label } = entries[end].age;
  if (end === 0 || shares.slice(end).some((share) => share !== 0))
    throw unreadable(`nothing is kept at age ${label}; if that value is unknown, leave its cell blank`);
  progress.notes.push(`Nothing is kept at age ${label}, which is taken as 0.1%.`);
  return entries.slice(0, end + 1).map(({ age }, index) => [age.value, shares[index] || NEXT_TO_NOTHING]);
}

/** Age 0 is 100% unless it is given, so a table that starts later at 100% would lose nothing until then. */
function fromItsStart(points: CurvePoint[], progress: Progress): CurvePoint[] {
  const [[age, share], next] = points;
  if (age === 0) return points;
  if (share < 0.9995) {
    if (next && age > next[0] - age)
      progress.notes.push(`From 100% when new to age ${age}, the rate of loss is constant.`);
    return points;
  }
  const start = settleUnit(progress, "start", {
    text: `The table starts at age ${age} with nothing lost, so its values may be shares of the value at that age.`,
    offered: [["from-first-age"], ["from-new"]],
    hasGuess: true,
  });
  if (start === "from-new") return points;
  progress.notes.push(
    `Ages count from the table's age ${age}, so leave the asset's age at 0 for a loan that starts there.`,
  );
  return points.map(([later, kept]) => [tidy(later - age), tidy(kept / share)]);
}

function read(series: Series, progress: Progress): ResidualTable {
  const aged = readAges(entriesOf(series, progress), series.ageHeader, progress);
  const clues = {
    header: series.name,
    title: series.title,
    hasCurrency: series.rows.some(({ cell }) => currencyIn(cell) ?? /\p{Sc}(?!-)/u.test(numberFormatOf(cell) ?? "")),
    hasGaps: aged.entries.length < series.rows.length,
  };
  const shares = readShares(aged.entries, clues, progress);
  const points = fromItsStart(withoutZeros(aged.entries, shares, progress), progress);
  const problem = points[points.length - 1][0] === 0 ? "it has no value after age 0" : curveProblem(points);
  if (problem) throw unreadable(problem);
  return { points, ages: aged.unit, notes: progress.notes };
}

export function readResidualTable(cells: Cells, answers: readonly Answer[] = []): Reading<ResidualTable> {
  const lines: Line[] = [];
  try {
    return { result: read(...chosenSeries(findSeries(cells), answers, lines)), lines, questions: [] };
  } catch (error) {
    if (error instanceof OpenQuestion) return asking([error.question], lines);
    throw error;
  }
}
