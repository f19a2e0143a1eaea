import { accept, RANGES, TOO_LARGE } from "../../core/ranges";
import { type Assumptions, PAPER_ASSUMPTIONS } from "../../analysis/assumptions";
import { analyseDeal, type DealAnalysis } from "../../analysis/deal/deal";
import type { Deal } from "../../analysis/deal/loan";
import { percentText } from "../../analysis/text";
import { readDepreciation } from "../assumptions/readAssumptions";
import { Form, type Problems, validTerm } from "../form";
import type { Settings } from "../settings";
import { AS_AMOUNT, AS_COUNT, checked } from "../../analysis/typed";

const aboveZero = (amount: number) =>
  checked(amount, { ...RANGES.cost, min: Number.MIN_VALUE, wanted: "an amount above 0" });

/** There is an analysis only if the deal and its assumptions are whole. */
export function readDeal(
  settings: Settings,
  given?: Assumptions,
): { deal: Deal; analysis?: DealAnalysis; problems: Problems } {
  const assumptions = given ?? PAPER_ASSUMPTIONS;
  const form = new Form(settings);
  const deal: Deal = {
    cost: form.figure("dealCost", AS_AMOUNT, aboveZero),
    amount: form.figure("dealAmount", AS_AMOUNT, aboveZero),
    rate: form.rate("dealRate", assumptions),
    months: form.figure("dealTerm", AS_COUNT, validTerm(assumptions)),
    timing: settings.dealTiming,
    depreciation: readDepreciation(form, settings, assumptions),
    assumptions,
  };
  const { problems } = form;
  const ltv = deal.amount / deal.cost;
  if (!Number.isNaN(ltv) && Number.isNaN(accept(RANGES.ltv, ltv))) {
    problems.dealAmount = `That is an LTV of ${percentText(ltv, 0)}. It can be 500% at most.`;
  }
  const analysis = form.isSound && given ? analyseDeal(deal) : undefined;
  if (form.isSound && given && !analysis) problems.dealTerm = `Over this term, ${TOO_LARGE}.`;
  return { deal, analysis, problems };
}
