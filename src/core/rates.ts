export const BASES = ["effective", "apr", "periodic"] as const;
export type Basis = (typeof BASES)[number];

export const RATE_KINDS = ["effective", "apr", "depreciation"] as const;
export type RateKind = (typeof RATE_KINDS)[number];

export const MONTHS_PER_YEAR = 12;

/** Equations 4 and 5 of the paper, or the APR. */
export function toAnnual(rate: number, kind: RateKind, periodsPerYear: number): number {
  if (kind === "apr") return rate * periodsPerYear;
  if (kind === "effective") return Math.expm1(Math.log1p(rate) * periodsPerYear);
  return 0 - Math.expm1(Math.log1p(-rate) * periodsPerYear);
}

export function toPeriodic(annualRate: number, kind: RateKind, periodsPerYear: number): number {
  return kind === "apr" ? annualRate / periodsPerYear : toAnnual(annualRate, kind, 1 / periodsPerYear);
}

/** ln(1 + rate per period), for a rate in `basis`. */
export function growthOf(rate: number, basis: Basis, periodsPerYear: number): number {
  if (basis === "effective") return Math.log1p(rate) / periodsPerYear;
  return Math.log1p(basis === "apr" ? rate / periodsPerYear : rate);
}

/** The inverse of `growthOf`. */
export function rateOf(growth: number, basis: Basis, periodsPerYear: number): number {
  if (basis === "effective") return Math.expm1(growth * periodsPerYear);
  return Math.expm1(growth) * (basis === "apr" ? periodsPerYear : 1);
}
