// A tape's payment and LTV columns, set against what the rest of each row implies.

import { levelPayment } from "../../../core/balance";
import { cellReaderOf } from "../../stages/readCell";
import type { Plan } from "../plan";
import { wholePayments } from "./annuity";
import type { Figures } from "./figure";

export type CrossCheck = "payment" | "ltv";

/** The stated figure over the implied one. NaN where either is missing. */
export type Ratio = (row: readonly unknown[], loan: Figures) => number;

function impliedPayment(loan: Figures): number {
  const rate = loan.apr / loan.frequency;
  const deferred = Math.round(((loan.deferral || 0) * loan.frequency) / 12);
  const owed = (1 + rate) ** deferred;
  return (
    loan.amount * owed * levelPayment(rate, wholePayments(loan, loan.term) - deferred, loan["balloon-share"] / owed)
  );
}

const IMPLIED: Record<CrossCheck, (loan: Figures) => number> = { payment: impliedPayment, ltv: (loan) => loan.ltv };

/** Undefined if the tape lacks the column, or if the reading rests on it. */
export function ratioOf(check: CrossCheck, plan: Plan): Ratio | undefined {
  const source = plan.sources[check];
  const isImplied = check === "ltv" || (plan.origination && plan.known.has("amount"));
  if (!source || plan.inputs.includes(check) || !isImplied) return undefined;
  const read = cellReaderOf(check, source);
  return (row, loan) => {
    const stated = read(row, loan.frequency, []);
    // During an interest-only period the payment is another.
    return typeof stated === "number" && !(check === "payment" && loan["interest-only"] > 0)
      ? stated / IMPLIED[check](loan)
      : NaN;
  };
}
