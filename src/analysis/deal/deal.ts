// One loan: what happens to it, and what would mend it.
import { balanceShare } from "../../core/balance";
import { criticalGrowth, highestLtv, isCovered, longestTerm, touchPeriod } from "../../core/limits";
import { ALL, type Model, NONE, valueShare, withOptions } from "../../core/model";
import { LONGEST_TERM } from "../../core/ranges";
import { MONTHS_PER_YEAR } from "../../core/rates";
import { findUnderwater, type Spell } from "../../core/underwater";
import { type Verdict, verdictOf } from "../../core/verdict";
import { type Assumptions, modelOf } from "../assumptions";
import { capitalised, counted, numberText, percentText } from "../text";
import { DEPRECIATION_UNITS, type DepreciationUnit, MONTHS, type Quoted, RATE_UNITS, type RateUnit } from "../units";

export interface Deal {
  readonly cost: number;
  readonly amount: number;
  readonly rate: Quoted<RateUnit>;
  readonly months: number;
  readonly depreciation: Quoted<DepreciationUnit>;
  readonly assumptions: Assumptions;
}

export interface DealPoint {
  readonly month: number;
  readonly value: number;
  readonly balance: number;
  /** The balance at the critical rate, if there is one. */
  readonly critical?: number;
}

export interface DealAnalysis {
  readonly verdict: Verdict;
  readonly sentence: string;
  /** Each is rounded to the safe side. */
  readonly limits: readonly { readonly name: string; readonly value: string }[];
  readonly points: readonly DealPoint[];
  /** Where the balance at the critical rate touches the value. */
  readonly touch?: DealPoint;
}

interface Loan {
  readonly ltv: number;
  readonly rate: number;
  readonly depreciation: number;
  readonly term: number;
  readonly model: Model;
}

/** The deal per period. */
function loanOf({ cost, amount, rate, months, depreciation, assumptions }: Deal): Loan {
  const { periodsPerYear } = assumptions;
  return {
    ltv: amount / cost,
    rate: RATE_UNITS[rate.unit].toPeriod(rate.value, periodsPerYear),
    depreciation: DEPRECIATION_UNITS[depreciation.unit].toPeriod(depreciation.value, periodsPerYear),
    term: Math.round(MONTHS.toPeriod(months, periodsPerYear)),
    model: modelOf(assumptions),
  };
}

const roundedDown = (value: number, decimals: number) => Math.floor(value * 10 ** decimals) / 10 ** decimals;

function paymentsText(spells: readonly Spell[]): string {
  const shown = spells.slice(0, 3).map(({ start, end }) => (start === end ? `${start}` : `${start} to ${end}`));
  const single = spells.length === 1 && spells[0].start === spells[0].end;
  return `${single ? "payment" : "payments"} ${shown.join(" and ")}${spells.length > 3 ? " and later" : ""}`;
}

function sentenceOf(verdict: Verdict, cost: number, { ltv, rate, depreciation, term, model }: Loan): string {
  const found = findUnderwater(ltv, rate, depreciation, term, model);
  const opening = capitalised(verdict);
  if (!found) {
    if (verdict !== "covered") return `${opening}, by a hair.`;
    return `Covered: the balance never exceeds the collateral's value${model.paymentsOnly ? " at a payment" : ""}.`;
  }
  const atPayments = findUnderwater(ltv, rate, depreciation, term, withOptions(model, { check: "payments" }));
  const between = found.start === 0 ? "before the first payment" : "between two payments";
  const when = atPayments ? `at ${paymentsText(atPayments.spells)}` : between;
  const story = `under water ${when}, by up to ${numberText(Math.ceil(found.shortfall * cost - 1e-6))}.`;
  return verdict === "covered" ? `Covered as the policy allows, though ${story}` : `${opening}: ${story}`;
}

function rateLimit({ rate: { unit }, assumptions }: Deal, growth: number): string {
  if (growth === NONE) return "none, not even 0%";
  const rate = RATE_UNITS[unit].fromPeriod(Math.expm1(growth), assumptions.periodsPerYear);
  const decimals = RATE_UNITS[unit].isMonthly ? 3 : 2;
  if (growth === ALL) return "any";
  return `${rate > 10 ? "over 1,000%" : percentText(roundedDown(rate, decimals + 2), decimals)} ${RATE_UNITS[unit].label}`;
}

function termLimit({ assumptions: { periodsPerYear } }: Deal, { ltv, rate, depreciation, model }: Loan): string {
  const term = longestTerm(ltv, rate, depreciation, model);
  if (term === NONE) return "none";
  if (term === LONGEST_TERM) return "any";
  const months = counted(roundedDown(MONTHS.fromPeriod(term, periodsPerYear), 1), "month");
  return periodsPerYear === MONTHS_PER_YEAR ? months : `${counted(term, "payment")} (${months})`;
}

function amountLimits({ cost, amount }: Deal, loan: Loan, verdict: Verdict): DealAnalysis["limits"] {
  const { rate, depreciation, term, model } = loan;
  const highest = highestLtv(rate, depreciation, term, model);
  const covers = (ltv: number) => ltv > 0 && isCovered(ltv, rate, depreciation, term, model);
  // A limit that is a round figure but for its last bit keeps that figure.
  const nearestLtv = Math.round(highest * 1e4) / 1e4;
  const ltv = { name: "Highest LTV", value: percentText(covers(nearestLtv) ? nearestLtv : roundedDown(highest, 4)) };
  if (verdict === "covered") return [ltv];
  const needed = amount - highest * cost;
  const down = covers((amount - Math.round(needed)) / cost) ? Math.round(needed) : Math.ceil(needed);
  return [{ name: "Extra down payment", value: down < amount ? numberText(down) : "none is enough" }, ltv];
}

/** Undefined if its figures overflow. */
export function analyseDeal(deal: Deal): DealAnalysis | undefined {
  const loan = loanOf(deal);
  const { ltv, rate, depreciation, term, model } = loan;
  const verdict = verdictOf(ltv, rate, depreciation, term, model);
  // The cap is the highest rate that a loan can have: 100% a period.
  const growth = criticalGrowth(ltv, depreciation, term, Math.LN2, model);
  const hasRoot = growth >= 0 && growth !== ALL;
  const pointAt = (period: number): DealPoint => ({
    month: MONTHS.fromPeriod(period, deal.assumptions.periodsPerYear),
    value: deal.cost * valueShare(depreciation, period, model),
    balance: deal.amount * balanceShare(rate, term, period, model),
    critical: hasRoot ? deal.amount * balanceShare(Math.expm1(growth), term, period, model) : undefined,
  });

  // Corners and crossings are drawn where they are, not where the even steps happen to fall.
  const spells =
    findUnderwater(ltv, rate, depreciation, term, withOptions(model, { check: "continuous" }))?.spells ?? [];
  const periods = [
    ...Array.from({ length: 121 }, (_, step) => (term * step) / 120),
    ...model.curve.periods.filter((period) => period < term),
    ...spells.flatMap(({ start, end }) => [start, end]),
    model.deferral,
  ];
  const points = [...new Set(periods)].sort((a, b) => a - b).map(pointAt);
  if (!points.every(({ value, balance }) => Number.isFinite(value + balance))) return undefined;
  return {
    verdict,
    sentence: sentenceOf(verdict, deal.cost, loan),
    limits: [
      { name: "Highest rate", value: rateLimit(deal, growth) },
      { name: "Longest term", value: termLimit(deal, loan) },
      ...amountLimits(deal, loan, verdict),
    ],
    points,
    touch: hasRoot ? pointAt(touchPeriod(ltv, growth, depreciation, term, model)) : undefined,
  };
}
