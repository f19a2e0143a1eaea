// The package's library. Whatever it exports is promised for good, and its types name nothing outside this file.
import { balanceShare } from "./balance";
import { criticalGrowth, highestDepreciation, highestLtv, longestTerm, touchPeriod } from "./limits";
import { ALL, NONE, scaled, valueShare } from "./model";
import { finite, Parameters } from "./parameters";
import { annualRange, RANGES } from "./ranges";
import { BASES, growthOf, RATE_KINDS, rateOf, toAnnual, toPeriodic } from "./rates";
import { findUnderwater } from "./underwater";

/** The cell functions' options and curve. A function ignores those that do not concern it. */
export interface Assumptions {
  /** Residual values: rising periods, each with the share of cost kept. */
  curve?: readonly (readonly [period: number, share: number])[];
  /** Share of value lost at once. */
  haircut?: number;
  /** Share of the loan left to pay at the end. */
  balloon?: number;
  /** Whole periods with no payment at the start. */
  deferral?: number;
  /** The whole period from which cover is demanded. */
  coveredFrom?: number;
  /** Shortfall that is accepted, as a share of cost. */
  allowedShortfall?: number;
  /** The asset's age in periods when the loan starts. It matters only with a curve. */
  assetAge?: number;
  /** "payments" looks only at periods 1, 2, … term, just after each payment, and "due" just before. Default "continuous". */
  check?: "continuous" | "payments" | "due";
  /** For annual rates. Default 12. */
  periodsPerYear?: number;
  /** The critical rate's ceiling, in the basis asked for. Default 1. */
  cap?: number;
}

/** "all": covered even at the cap. "none": not covered at any rate. `period` is when the curves touch. */
export type CriticalRate = { kind: "rate"; rate: number; period: number } | { kind: "all" } | { kind: "none" };

/** The highest rate at which the loan is covered, as CRITRATE and CRITPERIOD. Depreciation is per period. */
export function criticalRate(
  loan: { ltv: number; depreciation: number; term: number; basis?: "effective" | "apr" | "periodic" } & Assumptions,
): CriticalRate {
  const given = new Parameters(loan, ["ltv", "depreciation", "term", "basis"]);
  const [ltv, depreciation, term] = [given.number("ltv"), given.number("depreciation"), given.term()];
  const [basis, periodsPerYear, model] = [given.choice("basis", BASES), given.option("periodsPerYear"), given.model()];
  const capGrowth = growthOf(model.cap, basis, periodsPerYear);
  const growth = criticalGrowth(ltv, depreciation, term, capGrowth, model);
  if (growth === NONE) return { kind: "none" };
  if (growth === ALL) return { kind: "all" };
  const rate = finite(rateOf(growth, basis, periodsPerYear));
  return { kind: "rate", rate, period: finite(touchPeriod(ltv, growth, depreciation, term, model)) };
}

/** The highest covered ltv, 5 at most, as MAXLTV. Rates are per period. */
export function maxLtv(loan: { rate: number; depreciation: number; term: number } & Assumptions): number {
  const given = new Parameters(loan, ["rate", "depreciation", "term"]);
  return finite(highestLtv(given.number("rate"), given.number("depreciation"), given.term(), given.model()));
}

/** The longest term that is covered with every shorter one, 3,000 at most, as MAXTERM. Rates are per period. */
export function maxTerm(
  loan: { ltv: number; rate: number; depreciation: number } & Assumptions,
): { kind: "term"; term: number } | { kind: "none" } {
  const given = new Parameters(loan, ["ltv", "rate", "depreciation"]);
  const term = longestTerm(given.number("ltv"), given.number("rate"), given.number("depreciation"), given.model());
  return term === NONE ? { kind: "none" } : { kind: "term", term };
}

/** The highest covered depreciation per period, as MAXDEPR. The rate is per period. */
export function maxDepreciation(
  loan: { ltv: number; rate: number; term: number } & Assumptions,
): { kind: "depreciation"; depreciation: number } | { kind: "none" } {
  const given = new Parameters(loan, ["ltv", "rate", "term"]);
  const depreciation = highestDepreciation(given.number("ltv"), given.number("rate"), given.term(), given.model());
  return depreciation === NONE ? { kind: "none" } : { kind: "depreciation", depreciation: finite(depreciation) };
}

/** When the balance exceeds the value, as UNDERWATER. Rates are per period; `shortfall` is a share of cost. */
export function underwater(
  loan: { ltv: number; rate: number; depreciation: number; term: number } & Assumptions,
):
  | { kind: "underwater"; start: number; end: number; length: number; shortfall: number; worst: number }
  | { kind: "never" } {
  const given = new Parameters(loan, ["ltv", "rate", "depreciation", "term"]);
  const [ltv, rate, depreciation] = [given.number("ltv"), given.number("rate"), given.number("depreciation")];
  const found = findUnderwater(ltv, rate, depreciation, given.term(), given.model());
  if (!found) return { kind: "never" };
  const { start, end, length, shortfall, worst } = found;
  return { kind: "underwater", start, end, length, shortfall: finite(shortfall), worst };
}

/** The balance after `period` periods, as REMPRINCIPAL. The rate is per period. */
export function remainingPrincipal(
  loan: { principal: number; rate: number; term: number; period: number } & Assumptions,
): number {
  const given = new Parameters(loan, ["principal", "rate", "term", "period"]);
  const share = balanceShare(given.number("rate"), given.term(), given.number("period"), given.model());
  return finite(scaled(given.number("principal"), share));
}

/** The asset's value after `period` periods, as COLLATVAL. Depreciation is per period. */
export function collateralValue(asset: { cost: number; depreciation: number; period: number } & Assumptions): number {
  const given = new Parameters(asset, ["cost", "depreciation", "period"]);
  const share = valueShare(given.number("depreciation"), given.number("period"), given.model());
  return finite(scaled(given.number("cost"), share));
}

/** An annual rate from a rate per period, as ANNUALRATE. */
export function annualRate(conversion: {
  rate: number;
  kind?: "effective" | "apr" | "depreciation";
  periodsPerYear?: number;
}): number {
  const given = new Parameters(conversion, ["rate", "kind"]);
  const kind = given.choice("kind", RATE_KINDS);
  const rate = given.within("rate", kind === "depreciation" ? RANGES.depreciation : RANGES.rate);
  return finite(toAnnual(rate, kind, given.option("periodsPerYear")));
}

/** A rate per period from an annual rate, as PERIODRATE. */
export function periodRate(conversion: {
  annualRate: number;
  kind?: "effective" | "apr" | "depreciation";
  periodsPerYear?: number;
}): number {
  const given = new Parameters(conversion, ["annualRate", "kind"]);
  const [kind, periodsPerYear] = [given.choice("kind", RATE_KINDS), given.option("periodsPerYear")];
  return finite(toPeriodic(given.within("annualRate", annualRange(kind, periodsPerYear)), kind, periodsPerYear));
}
