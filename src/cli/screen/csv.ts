// The loans as CSV. The columns are the same for every tape, so that a program can rely on them.
import Papa from "papaparse";
import { appliesTo, LOAN_COLUMNS } from "../../analysis/book/columns";
import type { ScreenedLoan, Views } from "../../analysis/book/loan";
import type { Id } from "../../tables/tape/types";

export const CSV_HEADER = `${LOAN_COLUMNS.map(({ key }) => key).join(",")}\n`;

const FORMAT: Papa.UnparseConfig = {
  newline: "\n",
  // A spreadsheet may pass over spaces, and in East Asia it takes the full-width signs too.
  escapeFormulae: /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/,
  // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
  quotes: (cell) => typeof cell === "string" && /[;\t]/.test(cell),
};

/** A number that the tape shows with leading zeros is an id with those zeros. */
function idAsShown({ id, idFormat = "" }: ScreenedLoan) {
  return typeof id === "number" && id >= 0 && /^0+$/.test(idFormat) ? String(id).padStart(idFormat.length, "0") : id;
}

/** A loan's cells in the order of LOAN_COLUMNS, with null for what is not known. */
export function cellsOf(views: Views) {
  const readers = LOAN_COLUMNS.map((column) =>
    column.kind === "id" ? idAsShown : appliesTo(views, column) ? column.of : undefined,
  );
  return (loan: ScreenedLoan) => readers.map((read) => read?.(loan) ?? null);
}

/** Text that no rule of FORMAT touches. Papa Parse is slow, so it gets only the rest. */
const PLAIN_TEXT = /^(\w([\w %.:/-]*[\w%])?)?$/;

function asField(cell: Id): Id {
  // The same digits as String gives, in under half the time: that also keeps each result in a cache.
  if (typeof cell === "number") return Number.isInteger(cell) ? cell : JSON.stringify(cell);
  return typeof cell === "string" && !PLAIN_TEXT.test(cell) ? Papa.unparse([[cell]], FORMAT) : cell;
}

export const csvLine = (cells: readonly Id[]): string => `${cells.map(asField).join(",")}\n`;
