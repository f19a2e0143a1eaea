import { LONGEST_TERM, type Range } from "../core/ranges";

const SHAPE = /^([-+]?)\s*(\p{Sc}?)\s*([-+]?)\s*([\d.,'’\s]*\d[.,]?)(?:e([-+]?\d+))?\s*(%|\p{Sc})?$/iu;
/** What an East Asian keyboard types. */
const FULL_WIDTH = /[！-～]/g;
/** 1,234,567 and the Indian 12,34,567, with one kind of separator. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{2,3}\1)*\d{3}$/;

/** Whether the only separator in text such as "1,200" marks thousands. */
function marksThousands(digits: string, { kind, whole }: Pick<Range, "kind" | "whole">): boolean {
  if (kind === "ratio" || !GROUPED.test(digits)) return false;
  if (kind === "amount") return true;
  // "1,200" is a possible term; "60.000" and the period "1.500" are decimals.
  return Number(digits.replace(/\D/, "")) <= LONGEST_TERM && (whole || digits.includes(","));
}

/**
 * Reads a number stored as text: spaces, percent and currency signs, decimal commas, thousands separators and
 * exponents. Anything else is NaN.
 */
export function parseNumber(text: string, style: Pick<Range, "kind" | "whole">): number {
  const plain = text.replace(/−/g, "-").replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"));
  const match = SHAPE.exec(plain.trim());
  if (!match) return NaN;
  const [, signBefore, currency, signAfter, body, exponent = "", suffix] = match;
  if ((signBefore && signAfter) || (currency && suffix)) return NaN;

  const digits = body.replace(/\s+/g, " ");
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  const repeated = last >= 0 && digits.indexOf(digits[last]) !== last;
  const hasDecimals =
    last >= 0 &&
    !repeated &&
    !(/^\d+\D\d+$/.test(digits) && suffix !== "%" && !exponent && marksThousands(digits, style));
  const units = hasDecimals ? digits.slice(0, last) : digits;
  const decimals = hasDecimals ? digits.slice(last + 1) : "";
  if (!/^\d*$/.test(decimals) || !(/^\d*$/.test(units) || GROUPED.test(units))) return NaN;

  // Shifting the exponent reads "6.9%" as exactly the number that 0.069 is.
  const power = Number(exponent) - (suffix === "%" ? 2 : 0);
  const value = Number(`${signBefore}${signAfter}0${units.replace(/\D/g, "")}.${decimals}0e${power}`);
  return Number.isFinite(value) ? value : NaN;
}
