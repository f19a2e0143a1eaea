// What a level payment implies: the rate, and what is left to pay.
import { levelPayment } from "../../../core/balance";
import { findRoot } from "../../../core/root";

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
