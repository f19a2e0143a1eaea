import { balanceOf } from "./balance";
import { paperTerm } from "./closedLimits";
import { isCovered } from "./limits";
import { type Model, NONE } from "./model";
import { LONGEST_TERM } from "./ranges";
import { shortestTerm } from "./schedule";

/** The longest whole term that is covered, with every shorter one. */
export function longestTerm(ltv: number, rate: number, depreciation: number, model: Model): number {
  const closed = model.isPaper ? paperTerm(ltv, rate, depreciation) : undefined;
  return closed ?? generalTerm(ltv, rate, depreciation, model);
}

function generalTerm(ltv: number, rate: number, depreciation: number, model: Model): number {
  const covers = (term: number) => isCovered(ltv, rate, depreciation, term, model);
  let covered = shortestTerm(model);
  if (covered > LONGEST_TERM || !covers(covered)) return NONE;

  // A term up to `covered from` is judged by its balloon alone, which a rising curve can cover again later.
  const judgedAtEnd = Math.min(model.coveredFrom - (model.check === "due" ? 1 : 0), LONGEST_TERM);
  if (model.balloon === 0) covered = Math.max(covered, judgedAtEnd);
  for (; covered < judgedAtEnd; covered++) if (!covers(covered + 1)) return covered;

  // From here, with even payments, a longer term owes more at every period.
  const tried = covered;
  let uncovered = LONGEST_TERM + 1;
  while (uncovered - covered > 1) {
    const term = Math.min((covered + uncovered) >> 1, 2 * covered + 64);
    if (covers(term)) covered = term;
    else uncovered = term;
  }
  if (model.schedules.isEven) return covered;
  const firstUncovered = termsOwingMore(rate, covered, model).find((term) => term > tried && !covers(term));
  return firstUncovered === undefined ? covered : firstUncovered - 1;
}

/**
 * The shorter terms, rising, that may owe more at some period than a loan of this term does. One that ends in a skipped
 * season makes a payment there, and so pays less before it. The rest pay more, since this loan's instalments would
 * leave more than the balloon at their end.
 */
function termsOwingMore(rate: number, term: number, model: Model): number[] {
  const balance = balanceOf(rate, term, model);
  const { runs, firstRepaying } = balance.schedule;
  const terms: number[] = [];
  let nextInstalment = 0;
  for (let index = runs.length - 1; index >= firstRepaying; index--) {
    const { start, end, pays } = runs[index];
    if (pays === "instalment") nextInstalment = balance.paymentIn(index);
    for (let n = Math.min(end, term - 1); n > start; n--) {
      if (!(balance.at(n) - (pays === "nothing" ? nextInstalment : 0) >= model.balloon)) terms.push(n);
    }
  }
  return terms.reverse();
}
