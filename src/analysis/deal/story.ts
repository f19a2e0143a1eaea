// What happens to a loan, in a sentence or two.
import { isCovered } from "../../core/limits";
import { valueShare, withOptions } from "../../core/model";
import { findUnderwater, type Spell } from "../../core/underwater";
import type { Verdict } from "../../core/verdict";
import { OPTIONS } from "../../core/options";
import { capitalised, moneyText } from "../text";
import { type Deal, type Loan, owedBefore } from "./loan";
import { confidenceText, shortfallText } from "./wording";

/** Paid in advance, payment n + 1 falls at period n, so those loans are told in periods. */
function paymentsText(spells: readonly Spell[], { isInAdvance }: Loan): string {
  const shown = spells.slice(0, 3).map(({ start, end }) => (start === end ? `${start}` : `${start} to ${end}`));
  const single = spells.length === 1 && spells[0].start === spells[0].end;
  const noun = isInAdvance ? "period" : "payment";
  return `${noun}${single ? "" : "s"} ${shown.join(" and ")}${spells.length > 3 ? " and later" : ""}`;
}

function whenCovered({ assumptions: { check } }: Deal, { isInAdvance }: Loan): string {
  if (check === "due" || (isInAdvance && check === "payments")) return ", even just before a payment";
  return check === "payments" ? " just after a payment" : "";
}

export function sentenceOf(verdict: Verdict, deal: Deal, loan: Loan): string {
  const { ltv, rate, depreciation, term, isInAdvance, model } = loan;
  const found = findUnderwater(ltv, rate, depreciation, term, model);
  const opening = capitalised(verdict.replace("covered", `covered${confidenceText(deal.assumptions)}`));
  if (!found) {
    if (verdict !== "covered") return `${opening}, by a hair.`;
    // The smooth curve is not what is owed between payments.
    const owed = model.check === "continuous" && dueWarning(verdict, deal, loan) ? "smooth balance" : "balance";
    return `${opening}: the ${owed} never exceeds the collateral's value${whenCovered(deal, loan)}.`;
  }
  const atPayments = model.paymentsOnly
    ? found
    : findUnderwater(ltv, rate, depreciation, term, withOptions(model, { check: "payments" }));
  const between = found.start === 0 && !isInAdvance ? "before the first payment" : "between two payments";
  const at = model.check === "due" ? "just before" : "at";
  const when = atPayments ? `${at} ${paymentsText(atPayments.spells, loan)}` : between;
  const story = `under water ${when}, by up to ${shortfallText(found.shortfall * deal.cost)}.`;
  return verdict === "covered" ? `${opening} as the policy allows, though ${story}` : `${opening}: ${story}`;
}

/** For a covered loan that the check "due" would fail: by how much, at the worst payment that the policy looks at. */
export function dueWarning(verdict: Verdict, { cost }: Deal, loan: Loan): string | undefined {
  const { ltv, rate, depreciation, term, isInAdvance, model } = loan;
  if (verdict !== "covered" || isInAdvance) return undefined;
  if (isCovered(ltv, rate, depreciation, term, withOptions(model, { check: "due" }))) return undefined;
  let [worst, shortfall] = [0, -Infinity];
  for (let period = Math.max(1, model.coveredFrom); period <= term; period++) {
    const gap = ltv * owedBefore(loan, period) - valueShare(depreciation, period, model);
    if (gap > shortfall) [worst, shortfall] = [period, gap];
  }
  return (
    `On the day of payment ${worst}, before it is made, the lender is short by ${shortfallText(shortfall * cost)}. ` +
    `With "${OPTIONS.check.label}" set to "${OPTIONS.check.words.due}", the loan is not covered.`
  );
}

/** The most that the lender is short at a payment, to the cent, as a schedule shows it. */
export function peakText(
  { cost }: Deal,
  { ltv, rate, depreciation, term, isInAdvance, model }: Loan,
): string | undefined {
  const found = findUnderwater(
    ltv,
    rate,
    depreciation,
    term,
    model.paymentsOnly ? model : withOptions(model, { check: "payments" }),
  );
  if (!found) return undefined;
  const payment = `${model.check === "due" ? "before" : "after"} payment ${found.worst}`;
  return `${moneyText(found.shortfall * cost)}, ${isInAdvance ? `at period ${found.worst}` : payment}`;
}
