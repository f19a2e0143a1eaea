// The columns of a table of sales: what each is called, and what it holds.
import { type Cells, contentOf, transpose } from "../../cells/cell";
import { dateIn } from "../dates";
import { decimalMarkOf, type Figure, figureIn, isNoData, median, numberFormatOf } from "../figure";
import { isCalendarYear } from "../spans";
import { textOf } from "../tape/headers";
import { anyOf, wordsOf } from "../words";

export interface Column {
  /** The answer that chooses it. */
  readonly key: string;
  readonly label: string;
  readonly words: string;
  /** One for each row under the header. */
  readonly cells: readonly unknown[];
  /** What most of its cells hold. Years are numbers too, and numbers may be dates in a column of that name. */
  readonly holds: "numbers" | "percents" | "years" | "dates" | "text";
  readonly median: number;
  readonly figure: (cell: unknown) => Figure | undefined;
}

export interface Columns {
  readonly columns: readonly Column[];
  /** How many rows stand above the first sale. */
  readonly top: number;
}

const HEADER_WITHIN = 50;
const SAMPLED = 1000;
const namesDate = anyOf("date, dt, fecha, data, datum, kaufdatum, verkaufsdatum, erstzulassung, originated");

const isText = (cell: unknown) => typeof contentOf(cell) === "string";
const isFigure = (cell: unknown) =>
  Boolean(figureIn(cell, "money") ?? figureIn(cell, "share") ?? figureIn(cell, "time") ?? dateIn(cell, "dmy"));

/** The widest row of names alone, among the first. */
function headerRow(cells: Cells): number {
  const widths = cells.slice(0, HEADER_WITHIN).map((row) => (row.some(isFigure) ? 0 : row.filter(isText).length));
  const widest = Math.max(...widths);
  return widest > 1 ? widths.indexOf(widest) : -1;
}

function columnOf(cells: readonly unknown[], index: number, name: string, letter: string): Column {
  const step = Math.ceil(cells.length / SAMPLED);
  const sample = cells.filter((cell, row) => row % step === 0 && !isNoData(cell));
  const mostly = (test: (cell: unknown) => unknown) => sample.filter(test).length > sample.length / 2;
  const [words, mark] = [wordsOf(name), decimalMarkOf(sample)];
  const figure = (cell: unknown) => {
    const share = figureIn(cell, "share");
    return share?.stated ? share : (figureIn(cell, "money", mark) ?? figureIn(cell, "time"));
  };
  const isDate = (cell: unknown) =>
    (dateIn(cell, "dmy") ?? dateIn(cell, "mdy")) &&
    (!figure(cell) || namesDate(words) || /yy/i.test(numberFormatOf(cell) ?? ""));
  const values = sample.flatMap((cell) => figure(cell)?.value ?? []);
  const kinds = {
    dates: mostly(isDate),
    text: !mostly(figure),
    percents: mostly((cell) => figure(cell)?.stated === "percent"),
    years: values.filter((value) => Number.isInteger(value) && isCalendarYear(value)).length > 0.9 * values.length,
  };
  const holds = (Object.keys(kinds) as (keyof typeof kinds)[]).find((kind) => kinds[kind]) ?? "numbers";
  const label = name ? `${letter}: ${name}` : `Column ${letter}`;
  return { key: String(index), label, words, cells, holds, median: median(values), figure };
}

/** `letterOf` names a column of the table as the sheet does. */
export function findColumns(cells: Cells, letterOf: (column: number) => string): Columns {
  const header = headerRow(cells);
  const columns = transpose(cells.slice(header + 1)).map((body, at) =>
    columnOf(body, at, textOf(cells[header]?.[at]), letterOf(at)),
  );
  return { columns: columns.filter(({ holds }) => holds !== "text"), top: header + 1 };
}

/** The one that fits, if there is just one. */
export function only(columns: readonly Column[], fits: (words: string) => boolean): Column | undefined {
  const found = columns.filter(({ words }) => fits(words));
  return found.length === 1 ? found[0] : undefined;
}

export const choicesOf = (columns: readonly Column[]): (readonly [string, string])[] =>
  columns.map(({ key, label }) => [key, label]);
