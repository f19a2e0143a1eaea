// A fit in sentences and tables, for the pane, its sheet and the command.
import { listedFirst } from "../../core/lists";
import { type Fact, fallOnTape, optionsText } from "../book/basis";
import { caveatText } from "../book/caveats";
import { notesText } from "../book/notes";
import { roundMoney } from "../book/roundMoney";
import { worthMention } from "../book/rows";
import { counted, nameOrBlank, numberText, percentText, present } from "../text";
import { annualRateOf, FEWEST_FOR_A_TIER, FEWEST_FOR_SEASONING } from "./estimate";
import type { HistoryFit } from "./fitting";
import type { Comparison } from "./unseen";

/** A loss's sampling error is about this share of it, over the square root of the defaults behind it. */
const ERROR_OF_ONE_DEFAULT = 1.3;

export const samplingError = (defaults: number): number | null =>
  defaults > 0 ? ERROR_OF_ONE_DEFAULT / Math.sqrt(defaults) : null;

export interface RateLine {
  readonly name: string;
  readonly loans: number;
  readonly defaults: number;
  readonly annualDefault: number;
  /** What it came to on these loans, whatever their LTVs and ages. */
  readonly seenDefault: number;
}

/** Each tier, and then all loans. */
export function rateLines({ tiers, estimate }: HistoryFit): RateLine[] {
  return [...tiers, { ...estimate.all, name: "All loans" }].map(({ name, loans, defaults, hazard, seenHazard }) => ({
    name,
    loans,
    defaults,
    annualDefault: annualRateOf(hazard),
    seenDefault: annualRateOf(seenHazard),
  }));
}

export const WHAT_RATES_ARE =
  "A default rate is for a year, on a loan at 100% LTV that is two years old. The rate seen is what these loans showed, at their own LTVs and ages.";

export const HOW_IT_IS_CHECKED =
  "The loans are split into two halves by alternate rows. Each half is predicted from figures that were fitted on the other half alone.";

/** The figures that all tiers share. */
export function sharedFigures({ estimate }: HistoryFit): Fact[] {
  const { all, seasoning, isSeasoningFitted, annualPrepayment, payoffs, saleDiscount, knownLosses } = estimate;
  return [
    {
      label: "Seasoning",
      text: isSeasoningFitted
        ? `${percentText(seasoning, 0)} a year, from ${counted(all.defaults, "default")}`
        : `not fitted, and taken as ${percentText(seasoning, 0)}`,
    },
    { label: "Prepayment", text: `${percentText(annualPrepayment, 1)} a year, from ${counted(payoffs, "payoff")}` },
    {
      label: "Sale discount",
      text:
        saleDiscount === undefined
          ? "not fitted"
          : `${percentText(saleDiscount, 1)}, from ${counted(knownLosses, "default")}`,
    },
  ];
}

export function givenFacts({ assumed, available }: HistoryFit): Fact[] {
  const { assumptions } = assumed;
  const { residuals } = assumptions;
  const fall = fallOnTape(assumed, available);
  const given = { ...assumptions, risk: {}, seasoning: 0, annualPrepayment: 0, loanAge: 0 };
  return [
    {
      label: "Collateral",
      text: `depreciating ${fall}.${residuals ? ` ${residuals.source}` : ""} The figures hold only for these values.`,
    },
    { label: "Options", text: optionsText(given, "EXPLOSS") },
  ];
}

/** Predicted over actual. Null where nothing happened to compare with. */
export const defaultsRatio = ({ defaults, predictedDefaults }: Comparison) =>
  defaults > 0 ? predictedDefaults / defaults : null;
export const lossRatio = ({ netLoss, predictedLoss }: Comparison) =>
  netLoss && predictedLoss !== null ? predictedLoss / netLoss : null;

export function fitAnswers({ estimate: { all, payoffs }, check }: HistoryFit): string[] {
  const error = samplingError(all.defaults);
  const { defaults, predictedDefaults, netLoss, predictedLoss } = check.all;
  const losses =
    netLoss !== null && predictedLoss !== null
      ? `, and a net loss of ${roundMoney(predictedLoss)} against ${roundMoney(netLoss)}`
      : "";
  return present([
    `Fitted to ${counted(all.loans, "loan")}: ${numberText(all.defaults)} in default, ${numberText(payoffs)} paid off and ${numberText(all.loans - all.defaults - payoffs)} open.`,
    `On loans that it had not seen, the fit predicted ${numberText(predictedDefaults)} defaults against ${numberText(defaults)} that happened${losses}.`,
    error &&
      `By chance alone, a loss from these figures may be off by about ${percentText(error, 0)} of itself. Later loans may do better or worse than that.`,
  ]);
}

function seasoningCaveat({ estimate: { all, isSeasoningFitted } }: HistoryFit): string | false {
  if (isSeasoningFitted) return false;
  const why =
    all.defaults < FEWEST_FOR_SEASONING
      ? `it takes ${FEWEST_FOR_SEASONING} defaults`
      : "no figure from -90% to 900% matches the ages at which loans defaulted";
  return `Seasoning is not fitted: ${why}.`;
}

function discountCaveat({
  estimate: { all, saleDiscount, knownLosses },
  available: { known },
}: HistoryFit): string | false {
  const unknown = all.defaults - knownLosses;
  if (saleDiscount !== undefined)
    return (
      unknown > 0 &&
      `With no loss on the tape, and taken to have lost as much as the others: ${counted(unknown, "default")}.`
    );
  const why =
    knownLosses > 0
      ? "no discount from 0 to 100% gives the losses that happened. Check the collateral, and that the losses are in the unit of the amounts"
      : `it needs each default's net loss, or its charge-off and its recovery${known.has("amount") ? "" : ", and each loan's amount"}`;
  return `The sale discount is not fitted: ${why}.`;
}

function exceptionCaveats({ exceptions, rows }: HistoryFit): string[] {
  const {
    unreadable,
    unreadableDefaults,
    firstUnreadable: first,
    neverAtRisk,
    defaultsNeverAtRisk,
    closed,
    lossWithoutDefault,
  } = exceptions;
  const inDefault = (count: number) =>
    count > 0 ? `, at least ${numberText(count)} of them in default, so the rates may be too low` : "";
  const [unmatched, ...more] = rows.unmatchedTotals;
  const { afterAsOf, quietMonths } = exceptions;
  return present([
    afterAsOf > 0 &&
      `Begun or ended after the as-of date, and so taken as they stood on it: ${counted(afterAsOf, "loan")}. Check that date.`,
    quietMonths >= 2 &&
      quietMonths < Infinity &&
      `No loan began or ended in the last ${counted(quietMonths, "month")} before the as-of date. If the records stop sooner, the rates are too low: check that date.`,
    first &&
      `Left out as unreadable: ${counted(unreadable, "loan")}${inDefault(unreadableDefaults)}. In row ${first.row}, ${notesText(first.causes)}.`,
    neverAtRisk > 0 &&
      `Left out, since they were not watched for a whole period: ${counted(neverAtRisk, "loan")}${inDefault(defaultsNeverAtRisk)}.`,
    closed > 0 && `Closed with no loss, and so counted as paid off: ${counted(closed, "loan")}.`,
    lossWithoutDefault > 0 &&
      `With a loss, but not in default by their status: ${counted(lossWithoutDefault, "loan")}. That loss is left out.`,
    unmatched && caveatText({ code: "unmatched-total", ...unmatched, more: more.length }),
    ...worthMention(rows).map((leftOut) => caveatText({ code: "left-out", ...leftOut })),
  ]);
}

export function fitCaveats(fit: HistoryFit): string[] {
  const { estimate, tiers, available } = fit;
  const thin = tiers.filter(({ defaults }) => defaults < FEWEST_FOR_A_TIER).map(({ name }) => `"${nameOrBlank(name)}"`);
  return present([
    estimate.all.defaults === 0 &&
      "No loan defaulted. A default rate of 0 shows only that the history is too short or too small.",
    available.hasOneValue && caveatText({ code: "one-value" }),
    ...exceptionCaveats(fit),
    thin.length > 0 &&
      `With fewer than ${FEWEST_FOR_A_TIER} defaults, and so given the whole book's rate: ${listedFirst(thin)}.`,
    seasoningCaveat(fit),
    discountCaveat(fit),
    estimate.payoffs === 0 &&
      "No loan is shown as paid off. If some were, and are missing or shown as open, every figure is off.",
    available.tier === undefined &&
      available.likelyTier !== undefined &&
      caveatText({ code: "one-rate", header: available.likelyTier }),
  ]);
}
