// Months as a number of payments.
import type { NumberOption } from "../core/options";
import { MONTHS } from "./units";

/** A count this near to a whole number is whole, as it is for the functions. */
const NOISE = 1e-9;

/** The payments in `months`. A count that is whole but for noise comes out whole. */
export function paymentsIn(months: number, periodsPerYear: number): number {
  const payments = MONTHS.toPeriod(months, periodsPerYear);
  const nearest = Math.round(payments);
  return Math.abs(payments - nearest) <= NOISE * Math.max(1, nearest / 1e6) ? nearest : payments;
}

/** An option that is held in months, as the functions take it. */
export function inPeriods(option: NumberOption, months: number, periodsPerYear: number): number {
  // The payment whose period holds the start of that month.
  if (option.isOrdinal) return months === 0 ? 0 : Math.floor(paymentsIn(months - 1, periodsPerYear)) + 1;
  const payments = paymentsIn(months, periodsPerYear);
  return option.roundsUp ? Math.ceil(payments) : payments;
}
