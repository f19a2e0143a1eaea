// How a loan's figures look, on either sheet.
import type { ColumnKind } from "../../analysis/book/columns";
import type { ScreenedLoan } from "../../analysis/book/loan";
import { CRITICAL_RATE, MONEY, PERCENT } from "../look";

/** A kind that is not here is text. */
export const NUMBER_FORMATS: Partial<Record<ColumnKind, string>> = {
  count: "0",
  months: "0.0",
  ratio: PERCENT,
  limit: CRITICAL_RATE,
  headroom: `[<=-1]"none";[<0]-${PERCENT};${PERCENT}`,
  money: MONEY,
};

/** Numeric ids keep their look: leading zeros, or all the digits of a long number. */
export function idFormatOf({ id, idFormat }: ScreenedLoan): string {
  return idFormat ?? (Number.isInteger(id) || typeof id !== "number" ? "0" : "General");
}

/** About what a character of ordinary text takes, in points. */
export const CHARACTER = 5.4;

export function textWidth(characters: number, least: number, most: number): number {
  return Math.round(Math.min(most, Math.max(least, (characters + 2) * (CHARACTER + 0.4))));
}
