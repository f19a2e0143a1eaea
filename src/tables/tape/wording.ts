// Knows the rows of a table that hold words in place of a loan.
import { contentOf } from "../../cells/cell";
import { hasFigure, textOf, textsOf } from "./headers";
import { fitOf, namedFields, namesOf } from "./names/name";

const TOTAL_WORD =
  "(grand |sub-? ?|weighted |wtd\\.? )?(totals?|totale?s|totaux|totais|total g[eé]n[eé]ral|total geral|sum|suma|soma|" +
  "somme|average|avg|mean|promedio|moyenne|(zwischen|gesamt)?summe|gesamt|insgesamt|durchschnitt)";
export const TOTAL = new RegExp(`^${TOTAL_WORD}( ?[/&] ?${TOTAL_WORD})?\\W*$`, "i");
export const MENTIONS_TOTAL = new RegExp(`^${TOTAL_WORD}[ :(]| totals?:?$`, "i");

/** The row's first text. */
export function labelOf(row: readonly unknown[]): string {
  for (const cell of row) {
    const content = contentOf(cell);
    if (typeof content === "string") return content;
  }
  return "";
}

/** How many cells hold something, counted up to 2. */
export function filledCells(row: readonly unknown[]): number {
  let filled = 0;
  for (let column = 0; column < row.length && filled < 2; column++) if (contentOf(row[column]) !== null) filled++;
  return filled;
}

const isPlainlyFigure = (cell: unknown) =>
  typeof cell === "number" || (typeof cell === "string" && /^[1-9][\d.,]*$/.test(cell));

/** A loan's own words, such as "New" and "Monthly", can read like names, but not like these. */
const SUMS = ["ltv", "apr", "value", "balance", "payment"] as const;

/** Whether a row is the header again, or the start of another table, whose columns must not be read as ours. */
export function headerKind(row: readonly unknown[], names: readonly string[]): "header" | "another table" | undefined {
  if (row.some(isPlainlyFigure) || row.some(hasFigure)) return undefined;
  const texts = textsOf(row);
  const isOurs = (text: string, column: number) => {
    const [name, part] = [textOf(names[column]).toLowerCase(), text.toLowerCase()];
    return name.startsWith(part) || name.endsWith(part);
  };
  if (texts.filter(Boolean).length >= 2 && texts.every(isOurs)) return "header";
  const namesSums = namesOf(texts).some((name) => SUMS.some((field) => fitOf(name, field) > 0));
  return namesSums && namedFields(texts) >= 3 ? "another table" : undefined;
}
