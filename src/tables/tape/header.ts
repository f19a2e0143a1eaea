import { type Cells, contentOf } from "../../cells/cell";
import { nameScore, ROLES, wordsOf } from "./names";

/** Title rows may take this much of the top. */
export const HEADER_SEARCH_ROWS = 50;

export interface Header {
  /** The index of the first row below it: 0 if there is no header. */
  readonly firstRow: number;
  readonly names: readonly string[];
}

export function textsOf(row: readonly unknown[]): string[] {
  return row.map(contentOf).map((content) => (typeof content === "string" ? content.replace(/\s+/g, " ") : ""));
}

const hasFigure = (cell: unknown) => {
  const content = contentOf(cell);
  return typeof content === "number" || (typeof content === "string" && /^\W*\d[\d\W]*$/.test(content));
};

/** How many of a loan's parts the row names, in as many cells. */
export function namedRoles(row: readonly unknown[]): number {
  const words = textsOf(row).filter(Boolean).map(wordsOf);
  const cells = words.filter((name) => ROLES.some((role) => nameScore(role, name) > 0)).length;
  return Math.min(cells, ROLES.filter((role) => words.some((name) => nameScore(role, name) > 0)).length);
}

/** A second line of names or units, such as "(%)" or "months". */
function continuesHeader(row: readonly unknown[] | undefined): boolean {
  const contents = (row ?? []).map(contentOf).filter((content) => content !== null);
  const isWording = (content: unknown) => typeof content === "string" && !/[1-9]|^n\/?a$/i.test(content);
  return contents.length >= 2 && contents.every(isWording);
}

/** Finds the header under any title rows. */
export function findHeader(top: Cells): Header {
  const rows = top.slice(0, HEADER_SEARCH_ROWS);
  // Figures beside the names make it a summary line, not a header.
  const scores = rows.map((row) => namedRoles(row) - (row.some(hasFigure) ? 0.5 : 0));
  let index = scores.indexOf(Math.max(...scores));
  if (!(scores[index] >= 2)) {
    // Names that we do not know: the last full line of text above the first line of figures.
    index = rows.findIndex((row) => row.filter(hasFigure).length >= 3) - 1;
    if (index < 0 || textsOf(rows[index]).filter(Boolean).length < 3)
      return { firstRow: 0, names: (top[0] ?? []).map(() => "") };
  }
  const names = textsOf(rows[index]);
  if (!continuesHeader(top[index + 1])) return { firstRow: index + 1, names };
  const second = textsOf(top[index + 1]);
  return { firstRow: index + 2, names: names.map((name, column) => `${name} ${second[column]}`.trim()) };
}
