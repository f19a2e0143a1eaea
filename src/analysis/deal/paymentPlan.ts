// What the borrower pays, and when, in a few lines.
import { balanceOf } from "../../core/balance";
import type { Model } from "../../core/model";
import { MONTHS_PER_YEAR } from "../../core/rates";
import { capitalised, moneyText, present } from "../text";
import { type Deal, type Loan, paymentShare } from "./loan";
import { aPeriod } from "./wording";

export interface PaymentLine {
  readonly name: string;
  readonly value: string;
}

/** A loan that steps up for longer shows its first years and its last. */
const MOST_LINES = 9;

/** "months 4 to 9", for the payments after `start` up to `end`. Weeks make no whole months, so those are counted. */
function spanText(start: number, end: number, { periodsPerYear }: Model): string {
  const [noun, each] =
    MONTHS_PER_YEAR % periodsPerYear === 0 ? ["month", MONTHS_PER_YEAR / periodsPerYear] : ["payment", 1];
  const [first, last] = [start * each + 1, end * each];
  return first === last ? `${noun} ${first}` : `${noun}s ${first} to ${last}`;
}

function skippedText(model: Model): string {
  const { periodsPerYear, skipsAYear, skipFrom } = model;
  const end = skipFrom - 1 + skipsAYear;
  const wrapped = end > periodsPerYear ? ` and ${spanText(0, end - periodsPerYear, model)}` : "";
  return `${spanText(skipFrom - 1, Math.min(end, periodsPerYear), model)}${wrapped} of each year`;
}

export function paymentPlan({ amount }: Deal, loan: Loan): PaymentLine[] {
  const { rate, term, model } = loan;
  const balance = balanceOf(rate, term, model);
  const { runs, firstRepaying } = balance.schedule;
  const amountIn = (index: number) =>
    `${moneyText(amount * paymentShare(loan, balance, index))} ${aPeriod(model.periodsPerYear)}`;
  const balloon = model.balloon > 0 && moneyText(amount * model.balloon);
  if (runs.length === 1)
    return [{ name: "Payment", value: amountIn(0) + (balloon ? `, and a balloon of ${balloon}` : "") }];

  // Equal instalments on both sides of a skipped season make one line.
  const spans: { start: number; end: number; value: string }[] = [];
  runs.forEach(({ start, end, pays }, index) => {
    if (pays === "nothing" && index >= firstRepaying) return;
    const value = pays === "nothing" ? "nothing" : amountIn(index) + (pays === "interest" ? ", interest only" : "");
    if (spans[spans.length - 1]?.value === value) spans[spans.length - 1].end = end;
    else spans.push({ start, end, value });
  });
  const lines = spans.map(({ start, end, value }) => ({ name: capitalised(spanText(start, end, model)), value }));
  if (lines.length > MOST_LINES)
    lines.splice(MOST_LINES - 2, lines.length - MOST_LINES + 1, { name: "Then", value: "more each year" });
  const skipped = runs.slice(firstRepaying).some(({ pays }) => pays === "nothing");
  const endsInSeason = model.skipsAYear > (term - model.skipFrom + model.periodsPerYear) % model.periodsPerYear;
  return present([
    ...lines,
    skipped && { name: "Skipped", value: skippedText(model) + (endsInSeason ? ", but never the last payment" : "") },
    balloon && { name: "Balloon", value: `${balloon} at the end` },
  ]);
}
