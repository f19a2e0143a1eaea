// The lines of a deal's plot.
import { balanceOf } from "../../core/balance";
import { valueShare, withOptions } from "../../core/model";
import { normalQuantile } from "../../core/normal";
import { hasSpread, OPTIONS } from "../../core/options";
import { spreadAt } from "../../core/spread";
import { findUnderwater } from "../../core/underwater";
import { MONTHS } from "../units";
import { type Deal, type Loan, owedAfter, owedBefore } from "./loan";

/** The share of values that lie within the band. */
export const BAND = 0.9;
const STEPS = 120;

export interface DealPoint {
  readonly month: number;
  /** The value that cover is judged by: at the confidence, if there is one. */
  readonly value: number;
  readonly balance: number;
  /** The balance at the critical rate, if there is one. */
  readonly critical?: number;
  /** Where the value is uncertain. */
  readonly likely?: { readonly low: number; readonly median: number; readonly high: number };
}

/** A period, and what a loan owes then, as a share. */
type Moment = readonly [period: number, owed: (loan: Loan) => number];

/** Corners and crossings are drawn where they are, not where the even steps happen to fall. */
function smoothMoments({ ltv, rate, depreciation, term, model }: Loan): Moment[] {
  const spells = findUnderwater(ltv, rate, depreciation, term, withOptions(model, { check: "continuous" }))?.spells;
  const periods = [
    ...Array.from({ length: STEPS + 1 }, (_, step) => (term * step) / STEPS),
    ...model.curve.periods.filter((period) => period < term),
    ...(spells ?? []).flatMap(({ start, end }) => [start, end]),
    ...model.schedules.of(term).runs.map(({ end }) => end),
  ];
  return [...new Set(periods)]
    .sort((a, b) => a - b)
    .map((period) => [period, (loan) => balanceOf(loan.rate, term, model).at(period)]);
}

/** Interest builds up through each period, and the payment takes it off at once. */
function sawToothMoments({ term }: Loan): Moment[] {
  const steps = Math.ceil(STEPS / term);
  return Array.from({ length: term + 1 }).flatMap((_, n): Moment[] => [
    [n, (loan) => owedBefore(loan, n)],
    ...Array.from({ length: n < term ? steps : 1 }, (__, step): Moment => [
      n + step / steps,
      (loan) => owedAfter(loan, n) * (1 + loan.rate) ** (step / steps),
    ]),
  ]);
}

/** `critical` is the loan at its critical rate, and the period at which it touches the value. */
export function plotOf(
  { cost, amount, assumptions }: Deal,
  loan: Loan,
  critical?: { readonly loan: Loan; readonly period: number },
): { points: DealPoint[]; touch?: DealPoint } {
  const { depreciation, model } = loan;
  const atMedian = withOptions(model, { confidence: OPTIONS.confidence.default });
  const z = normalQuantile((1 + BAND) / 2);
  function likelyAt(period: number): DealPoint["likely"] {
    const [median, margin] = [cost * valueShare(depreciation, period, atMedian), z * spreadAt(period, model)];
    return { low: median * Math.exp(-margin), median, high: median * Math.exp(margin) };
  }
  const pointAt = ([period, owed]: Moment): DealPoint => ({
    month: MONTHS.fromPeriod(period, model.periodsPerYear),
    value: cost * valueShare(depreciation, period, model),
    balance: amount * owed(loan),
    critical: critical && amount * owed(critical.loan),
    likely: hasSpread(model) ? likelyAt(period) : undefined,
  });

  const isDue = assumptions.check === "due";
  const points = (isDue ? sawToothMoments : smoothMoments)(loan).map(pointAt);
  if (!critical) return { points };
  const { period } = critical;
  const isJustBefore = isDue && model.coveredFrom <= loan.term;
  const owed = (at: Loan) => (isJustBefore ? owedBefore(at, period) : balanceOf(at.rate, at.term, model).at(period));
  return { points, touch: pointAt([period, owed]) };
}
