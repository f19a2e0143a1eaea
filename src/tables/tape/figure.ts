import { RANGES } from "../../core/ranges";
import { contentOf } from "../../cells/cell";
import { parseNumber } from "../../cells/numberText";
import type { Role } from "./names";

export type NumberRole = Exclude<Role, "id">;

/** A number in a tape, with the unit if the cell itself states one. A percent is already a fraction. */
export interface Figure {
  readonly value: number;
  readonly stated?: "percent" | "months" | "years";
}

const TERM = /^(.*?\d)[\s-]*(?:(m|mo|mos|mth|mths|months?)|(y|yrs?|years?))\.?$/i;
const CURRENCY_CODE = /^(?:[A-Z]{1,2}(?=\p{Sc})|USD|EUR|GBP|CAD|AUD|CHF)\s*|\s*(?:USD|EUR|GBP|CAD|AUD|CHF)$/u;
const RATE_WORD = /\s*(?:apr|p\.?a\.?)$/i;

export function numberFormatOf(cell: unknown): string | undefined {
  return typeof cell === "object" ? (cell as { numberFormat?: string } | null)?.numberFormat : undefined;
}

function figureInText(text: string, role: NumberRole): Figure {
  if (role === "amount" || role === "value") {
    return { value: text.includes("%") ? NaN : parseNumber(text.replace(CURRENCY_CODE, ""), RANGES.principal) };
  }
  if (/\p{Sc}/u.test(text)) return { value: NaN };
  if (role !== "term") {
    const value = parseNumber(role === "apr" ? text.replace(RATE_WORD, "") : text, RANGES.rate);
    return { value, stated: /[%％]/.test(text) ? "percent" : undefined };
  }
  const [, number = text, months, years] = TERM.exec(text) ?? [];
  const value = text.includes("%") ? NaN : parseNumber(number, RANGES.rate);
  return { value, stated: months ? "months" : years ? "years" : undefined };
}

/** Undefined for a blank, an error or text that is no number. */
export function figureIn(cell: unknown, role: NumberRole): Figure | undefined {
  const content = contentOf(cell);
  if (typeof content === "string") {
    // An export may keep the apostrophe that marked the number as text.
    const figure = figureInText(content.replace(/^'/, ""), role);
    return Number.isNaN(figure.value) ? undefined : figure;
  }
  if (typeof content !== "number") return undefined;
  // A quoted or escaped % is only a label, and 6.9 formatted as 690% was not meant so.
  const isPercent = /%/.test(numberFormatOf(cell)?.replace(/"[^"]*"|\\./g, "") ?? "");
  return { value: content, stated: isPercent && content < (role === "ltv" ? 5 : 1) ? "percent" : undefined };
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}
