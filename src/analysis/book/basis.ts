// A book's assumptions in words, for the summary sheet and the command.
import { type AssumptionKey, optionOf } from "../../core/options";
import { type Line, titleOf } from "../../tables/reading";
import { isLate } from "../../tables/tape/loans/standing";
import { type Assumptions, depreciationName, keysInUse } from "../assumptions";
import { PRESETS } from "../presets";
import { numberText, percentText, present } from "../text";
import { optionText } from "../typedOptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../units";
import { RISK_FIGURE_KEYS, RISK_FIGURES, type RiskFigures, WORST_YEAR } from "./assumed";
import type { Book } from "./screening";

/** A label with its text, as the summary and the command list it. */
export interface Fact {
  readonly label: string;
  readonly text: string;
}

export const readingFacts = (lines: readonly Line[]): Fact[] =>
  lines.map(({ topic, text }) => ({ label: titleOf(topic), text }));

const quoted = ({ value, unit }: Quoted<DepreciationUnit>) =>
  `${percentText(value, 4)} ${DEPRECIATION_UNITS[unit].label}`;

const riskFigureText = (key: keyof RiskFigures, share: number) =>
  `${percentText(share, 4)}${key === "annualDefault" ? " a year" : " of the value"}`;

const isOnTape = ({ views }: Book, key: keyof RiskFigures) => views.known.has(RISK_FIGURES[key].field);

function riskText(book: Book, key: keyof RiskFigures): string {
  if (isOnTape(book, key)) return "each loan's own, from the tape";
  const { riskByTier, assumptions } = book.assumed;
  const usual = assumptions.risk?.[key];
  const isByTier = [...(riskByTier?.values() ?? [])].some((tier) => tier[key] !== undefined);
  return present([
    isByTier && "by tier, as below",
    usual !== undefined && `${riskFigureText(key, usual)}${isByTier ? " for the rest" : ""}`,
  ]).join("; ");
}

/** The rates that each tier's loans were given, whether its own or the usual ones. */
function tierLines(book: Book): [label: string, text: string][] {
  const { riskByTier = [], assumptions } = book.assumed;
  return [...riskByTier].map(([name, own]) => {
    const figures = RISK_FIGURE_KEYS.filter((key) => !isOnTape(book, key)).map((key) => {
      const share = own[key] ?? assumptions.risk?.[key];
      return `${RISK_FIGURES[key].name} ${share === undefined ? "not given" : riskFigureText(key, share)}`;
    });
    return [`Tier ${name || "(blank)"}`, figures.join("; ")];
  });
}

function lateText({ assumed: { lateShares } }: Book): string {
  const [first, second] = lateShares.map((share) => percentText(share, 4));
  return `${first} of those 30 to 59 days late, and ${second} of those 60 to 89 days late, are taken to default now`;
}

export function stressText({ assumed: { stress }, views }: Book): string {
  const { depreciation, priceFall, defaultMultiple } = stress;
  const source = priceFall === WORST_YEAR.priceFall ? `, as in ${WORST_YEAR.source}` : "";
  const parts = present([
    depreciation.value > 0 && `depreciation is higher by ${quoted(depreciation)}`,
    priceFall > 0 && `prices fall by ${percentText(priceFall, 4)} at once${source}`,
    views.loss && defaultMultiple !== 1 && `the default rate is ${numberText(defaultMultiple, 4)} times as high`,
  ]);
  return parts.join("; ") || "the same as the base case";
}

const depreciationText = ({ views, assumed }: Book) =>
  views.known.has("depreciation") ? "each loan's own rate, from the tape" : quoted(assumed.depreciation);

function fallText({ assumed, views }: Book): string {
  const { residuals } = assumed.assumptions;
  const rate = views.known.has("depreciation") ? "each loan's own rate" : quoted(assumed.depreciation);
  if (!residuals) return `at ${rate}`;
  const preset = Object.values(PRESETS).find(({ source }) => source === residuals.source);
  const hasExtra = views.known.has("depreciation") || assumed.depreciation.value !== 0;
  return `${preset ? `as for "${preset.name}"` : "by your residual values"}${hasExtra ? `, and also at ${rate}` : ""}`;
}

export function collateralSentence(book: Book): string {
  const { known, today } = book.views;
  const { haircut } = book.assumed.assumptions;
  const start = today && known.has("current-value") ? "the tape's values" : "the original values";
  const cut = haircut > 0 ? `, less a haircut of ${percentText(haircut)}` : "";
  return `Collateral values are estimates: ${start}, depreciating ${fallText(book)}${cut}.`;
}

/** The policy bears only on the loans as written. */
export function policySentence({ assumed, views }: Book): string {
  if (!views.origination) return "Policy: any balance above the collateral's value counts as under water.";
  const { allowedShortfall, coveredFrom, confidence } = assumed.assumptions;
  return present([
    "Policy: a loan is covered if its scheduled balance never exceeds the collateral's value",
    allowedShortfall > 0 && ` by more than ${percentText(allowedShortfall)} of its cost`,
    coveredFrom > 0 && `, from month ${numberText(coveredFrom, 1)} on`,
    confidence !== 0.5 && `, with ${percentText(confidence)} confidence in each month`,
    ".",
  ]).join("");
}

function valueText({ assumed: { assumptions }, views: { known } }: Book): string {
  const ofTape = known.has("value-age")
    ? "from the tape, depreciated from the date of each valuation"
    : "from the tape";
  return present([
    known.has("current-value") ? ofTape : "the original value, depreciated to the loan's age",
    assumptions.haircut > 0 && ", less the haircut",
    assumptions.confidence !== 0.5 && ". It is the median: the confidence bears on verdicts and on the months ahead",
  ]).join("");
}

function optionsText(assumptions: Assumptions): string {
  const isStated = (key: AssumptionKey) =>
    key === "periodsPerYear" || key === "check" || assumptions[key] !== optionOf(key).default;
  const stated = keysInUse(assumptions).filter(isStated);
  const texts = stated.map((key) => optionText(optionOf(key), assumptions[key]));
  return [...texts, "all others at their defaults"].join("; ");
}

/** The assumptions behind the figures. */
export function assumptionLines(book: Book): Fact[] {
  const { assumed, views } = book;
  const { assumptions } = assumed;
  const { residuals } = assumptions;
  const kept = residuals?.points.map(([month, share]) => `${percentText(share)} at month ${numberText(month, 2)}`);
  const lines: [label: string, text: string | false | undefined][] = [
    ["Residual values", residuals && `${residuals.source} Kept: ${kept?.join(", ")}`],
    [depreciationName(assumptions), depreciationText(book)],
    ["Value today", views.today && valueText(book)],
    ["Default rate", views.loss && riskText(book, "annualDefault")],
    ["Sale discount", views.loss && riskText(book, "saleDiscount")],
    ...(views.loss ? tierLines(book) : []),
    ["Late loans", views.loss && book.standings.some(({ standing }) => isLate(standing)) && lateText(book)],
    ["Options", optionsText(assumptions)],
    ["Stress case", stressText(book)],
  ];
  return lines.flatMap(([label, text]) => (text ? { label, text } : []));
}
