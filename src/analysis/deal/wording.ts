// A deal's figures in words.
import { hasConfidence } from "../../core/options";
import { MONTHS_PER_YEAR } from "../../core/rates";
import type { Assumptions } from "../assumptions";
import { numberText, percentText } from "../text";
import { type Quoted, RATE_UNITS, type RateUnit } from "../units";

const PERIOD_NAMES: Record<number, string> = {
  1: "year",
  2: "half-year",
  4: "quarter",
  12: "month",
  26: "fortnight",
  52: "week",
};

/** "a month", "a quarter". */
export const aPeriod = (periodsPerYear: number): string => `a ${PERIOD_NAMES[periodsPerYear] ?? "period"}`;

/** " at 95% confidence", or nothing at the median. */
export const confidenceText = (assumptions: Assumptions): string =>
  hasConfidence(assumptions) ? ` at ${percentText(assumptions.confidence)} confidence` : "";

/** Rounded up to a whole amount. */
export const shortfallText = (amount: number): string => numberText(Math.ceil(amount - 1e-6));

/** "7.25% APR". A limit is rounded to its safe side with `round`. */
export function rateText(rate: number, unit: RateUnit, round: (value: number) => number = Math.round): string {
  const { isMonthly, label } = RATE_UNITS[unit];
  const decimals = isMonthly ? 3 : 2;
  const scale = 100 * 10 ** decimals;
  return `${rate > 10 ? "over 1,000%" : percentText(round(rate * scale) / scale, decimals)} ${label}`;
}

/** The rate in the units that it was not typed in: a period's, and the APR. */
export function sameRateText({ value, unit }: Quoted<RateUnit>, periodsPerYear: number): string {
  const perPeriod = RATE_UNITS[unit].toPeriod(value, periodsPerYear);
  const isPerPeriod = unit === "month" && periodsPerYear === MONTHS_PER_YEAR;
  const forms = [
    !isPerPeriod && `${percentText(perPeriod, 3)} ${aPeriod(periodsPerYear)}`,
    unit !== "apr" && `${percentText(perPeriod * periodsPerYear, 3)} APR`,
  ];
  return forms.filter(Boolean).join(", or ");
}
