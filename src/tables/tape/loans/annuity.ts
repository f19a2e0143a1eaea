// The level payment on a loan of 1, and the rate that a payment implies.
import { findRoot } from "../../../core/root";

/** `balloon` is left to pay after the last of the payments. */
export function paymentOn(rate: number, payments: number, balloon: number): number {
  if (rate === 0) return (1 - balloon) / payments;
  return (rate * (1 - balloon)) / -Math.expm1(-payments * Math.log1p(rate)) + rate * balloon;
}

/** A payment that is rounded down at 0% falls this far short at most. */
const ROUNDING = 0.002;

/** The rate per period. -1 if the payments do not even repay the loan. */
export function rateFrom(payment: number, payments: number, balloon: number): number {
  const excess = (rate: number) => paymentOn(rate, payments, balloon) - payment;
  const atZero = excess(0);
  if (atZero >= 0) return atZero <= ROUNDING * payment ? 0 : -1;
  // The interest alone is at most the payment.
  const atMost = excess(payment);
  return atMost <= 0 ? payment : findRoot(excess, 0, atZero, payment, atMost);
}

/** What is left after `made` of the payments that would repay the loan in `payments`. */
export function leftAfter(made: number, rate: number, payments: number): number {
  return paymentOn(rate, payments, 0) / paymentOn(rate, payments - made, 0);
}

export const paymentsIn = (loan: { readonly frequency: number }, term: number): number =>
  Math.max(1, Math.round((term * loan.frequency) / 12));
