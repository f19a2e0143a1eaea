// Knows the rows of a table that hold words in place of a loan or a sale: totals, and headers.
import { contentOf } from "../../../cells/cell";
import { textOf, textsOf } from "../../cell/text";
import { Column } from "../../column";
import type { TableKind } from "../../fields/fields";
import { fitOf, namedFields, namesOf } from "../../names/name";
import { anyOf, wordsOf } from "../../names/words";
import { hasFigure } from "./header";

const TOTAL_WORD =
  "(grand |sub-? ?|weighted |wtd\\.? )?(totals?|totale?s|totaux|totais|total g[eé]n[eé]ral|total geral|sum|suma|soma|" +
  "somme|average|avg|mean|median|promedio|moyenne|(zwischen|gesamt)?summe|gesamt|insgesamt|durchschnitt)";
export const TOTAL = new RegExp(`^${TOTAL_WORD}( ?[/&] ?${TOTAL_WORD})?\\W*$`, "i");
export const MENTIONS_TOTAL = new RegExp(`^${TOTAL_WORD}[ :(]| totals?:?$`, "i");

const AVERAGE = /^(average|avg|mean|promedio|moyenne|durchschnitt)\W*$/i;
const namesGrades = anyOf("condition, grade, rating, quality, estado, etat, zustand");
const isGrade = anyOf(
  "excellent, very good, good, fair, poor, rough, clean, bad, above average, below average, bueno, malo, bon, bonne, gut",
);

/** The columns in which "Average" is a grade, like "Good" and "Poor". */
export function gradeColumnsOf(columns: readonly Column[]): number[] {
  const holdsGrades = ({ header, cells }: Column) =>
    namesGrades(wordsOf(header)) || cells.some((cell) => textOf(cell).length < 15 && isGrade(wordsOf(textOf(cell))));
  return columns.filter(holdsGrades).map(({ index }) => index);
}

/** The row's first text that is no grade. */
export function labelOf(row: readonly unknown[], gradeColumns: readonly number[]): string {
  for (let column = 0; column < row.length; column++) {
    const content = contentOf(row[column]);
    if (typeof content === "string" && !(gradeColumns.includes(column) && AVERAGE.test(content))) return content;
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
export function headerKind(
  kind: TableKind,
  row: readonly unknown[],
  names: readonly string[],
): "header" | "another table" | undefined {
  if (row.some(isPlainlyFigure) || row.some(hasFigure)) return undefined;
  const texts = textsOf(row);
  const isOurs = (text: string, column: number) => {
    const [name, part] = [textOf(names[column]).toLowerCase(), text.toLowerCase()];
    return name.startsWith(part) || name.endsWith(part);
  };
  if (texts.filter(Boolean).length >= 2 && texts.every(isOurs)) return "header";
  const namesSums = namesOf(texts, kind).some((name) => SUMS.some((field) => fitOf(name, field) > 0));
  return namesSums && namedFields(texts, kind) >= 3 ? "another table" : undefined;
}
