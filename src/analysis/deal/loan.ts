import { type Balance, balanceOf } from "../../core/balance";
import { type Model, withOptions } from "../../core/model";
import { type Assumptions, modelOf } from "../assumptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, MONTHS, type Quoted, RATE_UNITS, type RateUnit } from "../units";

/** When in each period its payment falls. The keys are stored in workbooks. */
export const TIMINGS = { arrears: "in arrears", advance: "in advance" } as const;

export interface Deal {
  readonly cost: number;
  readonly amount: number;
  readonly rate: Quoted<RateUnit>;
  readonly months: number;
  readonly timing: keyof typeof TIMINGS;
  readonly depreciation: Quoted<DepreciationUnit>;
  readonly assumptions: Assumptions;
}

/** A deal as the core takes it: rates per period, and the term in periods. */
export interface Loan {
  readonly ltv: number;
  readonly rate: number;
  readonly depreciation: number;
  readonly term: number;
  readonly isInAdvance: boolean;
  readonly model: Model;
}

export function loanOf({ cost, amount, rate, months, timing, depreciation, assumptions }: Deal): Loan {
  const { periodsPerYear } = assumptions;
  const model = modelOf(assumptions);
  const isInAdvance = timing === "advance";
  return {
    ltv: amount / cost,
    rate: RATE_UNITS[rate.unit].toPeriod(rate.value, periodsPerYear),
    depreciation: DEPRECIATION_UNITS[depreciation.unit].toPeriod(depreciation.value, periodsPerYear),
    term: Math.round(MONTHS.toPeriod(months, periodsPerYear)),
    isInAdvance,
    // Paid in advance, a loan owes exactly b(n) just before each payment.
    model: isInAdvance && model.check === "due" ? withOptions(model, { check: "payments" }) : model,
  };
}

// The figures below are shares of the loan.

/** Each payment of the run at `index`. Any balloon comes on top of the last, at the end of the term. */
export const paymentShare = ({ rate, isInAdvance }: Loan, balance: Balance, index: number): number =>
  balance.paymentIn(index) / (isInAdvance ? 1 + rate : 1);

/** What is owed at a whole period, just before whatever is paid then. */
export function owedBefore({ rate, term, isInAdvance, model }: Loan, period: number): number {
  return balanceOf(rate, term, model, !isInAdvance).at(period);
}

/** What is owed at a whole period, just after whatever is paid then. */
export function owedAfter(loan: Loan, period: number): number {
  const { rate, term, isInAdvance, model } = loan;
  if (period === term) return 0;
  const balance = balanceOf(rate, term, model);
  const paid = isInAdvance ? paymentShare(loan, balance, balance.schedule.runAt(period + 1)) : 0;
  return Math.max(0, balance.at(period) - paid);
}
