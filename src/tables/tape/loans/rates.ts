// The APR: from a level payment, and from each other kind of rate.
import { levelPayment } from "../../../core/balance";
import { tidy } from "../../../core/ranges";
import { findRoot } from "../../../core/root";
import type { Unit } from "../../units";
import type { Derivation, Figure, Figures } from "./figure";

/** A payment that is rounded down at 0% falls this far short at most. */
const ROUNDING = 0.002;

/** The rate per period. -1 if the payments do not even repay the loan. */
export function rateFrom(payment: number, payments: number, balloon: number): number {
  const excess = (rate: number) => levelPayment(rate, payments, balloon) - payment;
  const atZero = excess(0);
  if (atZero >= 0) return atZero <= ROUNDING * payment ? 0 : -1;
  // The interest alone is at most the payment.
  const atMost = excess(payment);
  return atMost <= 0 ? payment : findRoot(excess, 0, atZero, payment, atMost);
}

/** What is left after `made` of the payments that would repay the loan in `payments`. */
export function leftAfter(made: number, rate: number, payments: number): number {
  return levelPayment(rate, payments, 0) / levelPayment(rate, payments - made, 0);
}

/** The nearest whole number of payments in a time in months. */
export const wholePayments = (loan: { readonly frequency: number }, term: number): number =>
  Math.max(1, Math.round((term * loan.frequency) / 12));

/** The APR at which each payment is this share of the amount. */
export function aprFrom(loan: Figures, payment: number): number {
  const { term, amortisation, "balloon-share": balloon } = loan;
  const payments = wholePayments(loan, balloon > 0 ? term : Math.max(term, amortisation));
  return rateFrom(payment, payments, balloon) * loan.frequency;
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

const RATE_KINDS: { kind: Unit["rate"]; needsTerm?: true; apr: (rate: number, loan: Figures) => number }[] = [
  { kind: "effective", apr: (rate, loan) => compounded(rate, 1, loan) },
  { kind: "monthly", apr: (rate, loan) => compounded(rate, 12, loan) },
  { kind: "money-factor", apr: (factor) => tidy(factor * 24) },
  { kind: "flat", needsTerm: true, apr: (rate, loan) => flatApr(loan, rate) },
  { kind: "monthly-flat", needsTerm: true, apr: (rate, loan) => flatApr(loan, rate * 12) },
  { kind: "rate-factor", needsTerm: true, apr: (factor, loan) => aprFrom(loan, factor) },
];

export const toApr = (field: "apr" | "current-apr"): Derivation[] =>
  RATE_KINDS.map(({ kind, needsTerm, apr }) => ({
    gives: field,
    from: needsTerm ? [field, "term"] : [field],
    also: needsTerm ? REPAYMENT : [],
    when: (sources) => sources[field]?.unit.rate === kind,
    work: (loan) => apr(loan[field], loan),
  }));
