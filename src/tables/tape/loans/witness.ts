// A tape's payment and LTV columns, set against what the rest of each row implies.

import type { Plan } from "../plan";
import { paymentOn, paymentsIn } from "./annuity";
import { cellReaderOf } from "./cells";
import type { Figures } from "./ways";

export type Witness = "payment" | "ltv";

/** The stated figure over the implied one. NaN where either is missing. */
export type Ratio = (row: readonly unknown[], loan: Figures) => number;

function impliedPayment(loan: Figures): number {
  const rate = loan.apr / loan.frequency;
  const deferred = Math.round(((loan.deferral || 0) * loan.frequency) / 12);
  const owed = (1 + rate) ** deferred;
  return loan.amount * owed * paymentOn(rate, paymentsIn(loan, loan.term) - deferred, loan["balloon-share"] / owed);
}

const IMPLIED: Record<Witness, (loan: Figures) => number> = { payment: impliedPayment, ltv: (loan) => loan.ltv };

/** Undefined if the tape lacks the column, or if the reading rests on it. */
export function ratioOf(witness: Witness, plan: Plan): Ratio | undefined {
  const source = plan.sources[witness];
  const isImplied = witness === "ltv" || (plan.origination && plan.known.has("amount"));
  if (!source || plan.inputs.includes(witness) || !isImplied) return undefined;
  const read = cellReaderOf(witness, source);
  return (row, loan) => {
    const stated = read(row, loan.frequency, []);
    // During an interest-only period the payment is another.
    return typeof stated === "number" && !(witness === "payment" && loan["interest-only"] > 0)
      ? stated / IMPLIED[witness](loan)
      : NaN;
  };
}
