// The loans as CSV. The columns are the same for every tape, so that a program can rely on them.
import { appliesTo, LOAN_COLUMNS } from "../../analysis/book/columns";
import type { ScreenedLoan, Views } from "../../analysis/book/loan";

export const CSV_HEADER = `${LOAN_COLUMNS.map(({ key }) => key).join(",")}\n`;

/** A spreadsheet may pass over spaces, and in East Asia it takes the full-width signs too. */
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Where the list separator is a semicolon or a tab, an unquoted one would start a new cell. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function textField(text: string): string {
  const inert = STARTS_FORMULA.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A number that the tape shows with leading zeros is an id with those zeros. */
function idText({ id, idFormat = "" }: ScreenedLoan): string {
  if (typeof id !== "number") return id === null ? "" : textField(String(id));
  return /^0+$/.test(idFormat) && id >= 0 ? String(id).padStart(idFormat.length, "0") : String(id);
}

export function csvLineOf(views: Views): (loan: ScreenedLoan) => string {
  const fields = LOAN_COLUMNS.map((column) => {
    if (column.kind === "id") return idText;
    if (!appliesTo(views, column)) return () => "";
    return (loan: ScreenedLoan) => {
      const cell = column.of(loan) ?? "";
      return typeof cell === "string" ? textField(cell) : String(cell);
    };
  });
  return (loan) => `${fields.map((field) => field(loan)).join(",")}\n`;
}
