// One loan: what happens to it, and what would mend it.
import { criticalGrowth, touchPeriod } from "../../core/limits";
import { ALL } from "../../core/model";
import { type Verdict, verdictOf } from "../../core/verdict";
import { type Limit, limitsOf } from "./limits";
import { type Deal, loanOf, paymentShare } from "./loan";
import { type DealPoint, plotOf } from "./points";
import { analyseRisk, type DealRisk } from "./risk";
import { dueWarning, sentenceOf } from "./story";
import { aPeriod } from "./wording";
import { moneyText } from "../text";

export interface DealAnalysis {
  readonly verdict: Verdict;
  readonly sentence: string;
  /** For a loan that is covered, but would not be under the check "due". */
  readonly warning?: string;
  /** "353.05 a month", and any balloon. */
  readonly payment: string;
  readonly limits: readonly Limit[];
  readonly points: readonly DealPoint[];
  /** Where the balance at the critical rate touches the value. */
  readonly touch?: DealPoint;
  /** Only while risk is on. */
  readonly risk?: DealRisk;
}

function paymentText({ amount, assumptions: { periodsPerYear, balloon } }: Deal, share: number): string {
  const level = `${moneyText(amount * share)} ${aPeriod(periodsPerYear)}`;
  return balloon > 0 ? `${level}, and a balloon of ${moneyText(amount * balloon)}` : level;
}

/** Undefined if its figures overflow. */
export function analyseDeal(deal: Deal): DealAnalysis | undefined {
  const loan = loanOf(deal);
  const { ltv, rate, depreciation, term, model } = loan;
  const verdict = verdictOf(ltv, rate, depreciation, term, model);
  // The cap is the highest rate that a loan can have: 100% a period.
  const growth = criticalGrowth(ltv, depreciation, term, Math.LN2, model);
  const critical =
    growth >= 0 && growth !== ALL
      ? { loan: { ...loan, rate: Math.expm1(growth) }, period: touchPeriod(ltv, growth, depreciation, term, model) }
      : undefined;
  const plot = plotOf(deal, loan, critical);
  if (!plot.points.every(({ value, balance }) => Number.isFinite(value + balance))) return undefined;
  return {
    verdict,
    sentence: sentenceOf(verdict, deal, loan),
    warning: dueWarning(verdict, deal, loan),
    payment: paymentText(deal, paymentShare(loan)),
    limits: limitsOf(deal, loan, growth),
    ...plot,
    risk: deal.assumptions.risk && analyseRisk(deal, loan, deal.assumptions.risk, growth),
  };
}
