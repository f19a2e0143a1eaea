// From each kind of rate to the APR.
import { tidy } from "../../../core/ranges";
import type { Unit } from "../../units";
import { rateFrom, wholePayments } from "./annuity";
import type { Derivation, Figure, Figures } from "./figure";

/** The APR at which each payment is this share of the amount. */
export function aprFrom(loan: Figures, payment: number): number {
  const { term, amortisation, "balloon-share": balloon } = loan;
  return (
    rateFrom(payment, wholePayments(loan, balloon > 0 ? term : Math.max(term, amortisation)), balloon) * loan.frequency
  );
}

function flatApr(loan: Figures, flat: number): number {
  return aprFrom(loan, (1 - loan["balloon-share"] + (flat * loan.term) / 12) / wholePayments(loan, loan.term));
}

function compounded(rate: number, perYear: number, { frequency }: Figures): number {
  return perYear === frequency
    ? tidy(rate * perYear)
    : Math.expm1((Math.log1p(rate) * perYear) / frequency) * frequency;
}

export const REPAYMENT: Figure[] = ["balloon-share", "amortisation"];

export function toApr(field: "apr" | "current-apr"): Derivation[] {
  const fromKind = (
    kind: Unit["rate"],
    needsTerm: boolean,
    work: (rate: number, loan: Figures) => number,
  ): Derivation => ({
    gives: field,
    from: needsTerm ? [field, "term"] : [field],
    also: needsTerm ? REPAYMENT : [],
    when: (sources) => sources[field]?.unit.rate === kind,
    work: (loan) => work(loan[field], loan),
  });
  return [
    fromKind("effective", false, (rate, loan) => compounded(rate, 1, loan)),
    fromKind("monthly", false, (rate, loan) => compounded(rate, 12, loan)),
    fromKind("money-factor", false, (factor) => tidy(factor * 24)),
    fromKind("flat", true, (rate, loan) => flatApr(loan, rate)),
    fromKind("monthly-flat", true, (rate, loan) => flatApr(loan, rate * 12)),
    fromKind("rate-factor", true, (factor, loan) => aprFrom(loan, factor)),
  ];
}
