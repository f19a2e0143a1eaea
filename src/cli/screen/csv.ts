// The loans as CSV. The columns are the same for every tape, so that a program can rely on them.
import Papa from "papaparse";
import { appliesTo, LOAN_COLUMNS } from "../../analysis/book/columns";
import type { ScreenedLoan, Views } from "../../analysis/book/loan";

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

export const csvLines = (rows: unknown[][]): string => `${Papa.unparse(rows, FORMAT)}\n`;
