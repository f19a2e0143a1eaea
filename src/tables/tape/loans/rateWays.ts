// From each kind of rate to the APR.
import { tidy } from "../../../core/ranges";
import type { Unit } from "../scales";
import { paymentsIn, rateFrom } from "./annuity";
import type { Figure, Figures, Way } from "./ways";

/** The APR at which each payment is this share of the amount. */
export function aprFrom(loan: Figures, payment: number): number {
  const { term, amortisation, "balloon-share": balloon } = loan;
  return (
    rateFrom(payment, paymentsIn(loan, balloon > 0 ? term : Math.max(term, amortisation)), balloon) * loan.frequency
  );
}

function flatApr(loan: Figures, flat: number): number {
  return aprFrom(loan, (1 - loan["balloon-share"] + (flat * loan.term) / 12) / paymentsIn(loan, loan.term));
}

function compounded(rate: number, perYear: number, { frequency }: Figures): number {
  return perYear === frequency
    ? tidy(rate * perYear)
    : Math.expm1((Math.log1p(rate) * perYear) / frequency) * frequency;
}

export const REPAYMENT: Figure[] = ["balloon-share", "amortisation"];

export function rateWays(field: "apr" | "current-apr"): Way[] {
  const way = (kind: Unit["rate"], needsTerm: boolean, work: (rate: number, loan: Figures) => number): Way => ({
    gives: field,
    from: needsTerm ? [field, "term"] : [field],
    also: needsTerm ? REPAYMENT : [],
    when: (sources) => sources[field]?.unit.rate === kind,
    work: (loan) => work(loan[field], loan),
  });
  return [
    way("effective", false, (rate, loan) => compounded(rate, 1, loan)),
    way("monthly", false, (rate, loan) => compounded(rate, 12, loan)),
    way("money-factor", false, (factor) => tidy(factor * 24)),
    way("flat", true, (rate, loan) => flatApr(loan, rate)),
    way("monthly-flat", true, (rate, loan) => flatApr(loan, rate * 12)),
    way("rate-factor", true, (factor, loan) => aprFrom(loan, factor)),
  ];
}
