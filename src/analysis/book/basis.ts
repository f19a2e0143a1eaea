// A book's assumptions in words, for the summary sheet and the command.
import { type AssumptionKey, optionOf } from "../../core/options";
import { type Line, titleOf } from "../../tables/reading";
import { type Assumptions, depreciationName, keysInUse } from "../assumptions";
import { numberText, percentText, present } from "../text";
import { optionText } from "../typedOptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../units";
import { type RiskFigures, RISK_FIGURES, WORST_YEAR } from "./assumed";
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

function riskText({ assumed, views }: Book, key: keyof RiskFigures): string {
  if (views.known.has(RISK_FIGURES[key].field)) return "each loan's own, from the tape";
  const text = (share: number) => `${percentText(share, 4)}${key === "annualDefault" ? " a year" : " of the value"}`;
  const groups = [...(assumed.riskByTier ?? [])].flatMap(([name, { [key]: share }]) =>
    share === undefined ? [] : `${text(share)} for ${name || "(blank)"}`,
  );
  const usual = assumed.assumptions.risk?.[key];
  if (usual !== undefined) groups.push(`${text(usual)}${groups.length > 0 ? " for the rest" : ""}`);
  return groups.join("; ");
}

function stressText({ assumed: { stress }, views }: Book): string {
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

/** What the headline figures rest on most. */
export function casesSentence(book: Book): string {
  const base = book.assumed.assumptions.residuals ? "residual values, with extra depreciation" : "depreciation";
  return `Base case: ${base} at ${depreciationText(book)}. Stress case: ${stressText(book)}.`;
}

function valueText({ assumed: { assumptions }, views }: Book): string {
  return present([
    views.known.has("current-value") ? "from the tape" : "the original value, depreciated to the loan's age",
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
    ["Options", optionsText(assumptions)],
    ["Stress case", stressText(book)],
  ];
  return lines.flatMap(([label, text]) => (text ? { label, text } : []));
}
