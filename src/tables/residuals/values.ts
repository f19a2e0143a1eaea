// What a residual table's values mean: shares or money, kept or lost.
import { RANGES, tidy } from "../../core/ranges";
import { fieldQuestion } from "../asking";
import { numberIn } from "../cell/number";
import { says } from "../names/name";
import { type Unit, unitText, wordsFor } from "../units";
import type { Entry } from "./ages";
import { OpenQuestion, type Progress, settleUnit, unreadable } from "./progress";
import { residualName } from "./series";

/** What the names and formats around the values say. */
export interface Clues {
  readonly header: string;
  readonly title: string;
  readonly hasCurrency: boolean;
  readonly hasGaps: boolean;
}

const running = (losses: readonly number[], next: (kept: number, loss: number) => number) => {
  let kept = 1;
  return losses.map((loss) => (kept = next(kept, loss)));
};

type ValueMeaning = NonNullable<Unit["meaning"]>;

/** Each turns the table's shares into the shares kept. */
const TO_KEPT: Record<ValueMeaning, (shares: readonly number[]) => readonly number[]> = {
  kept: (shares) => shares,
  lost: (losses) => losses.map((loss) => 1 - loss),
  "step-of-value": (losses) => running(losses, (kept, loss) => kept * (1 - loss)),
  "step-kept": (shares) => running(shares, (kept, share) => kept * share),
  "step-of-cost": (losses) => running(losses, (kept, loss) => kept - loss),
};

const keptUnder = (meaning: ValueMeaning, shares: readonly number[]) =>
  TO_KEPT[meaning](shares).map((share) => Number(share.toFixed(12)));

function isMoney(entries: readonly Entry[], clues: Clues, progress: Progress): boolean {
  if (entries.some(({ isPercent }) => isPercent)) return false;
  if (clues.hasCurrency || entries.some(({ value }) => value > 150)) return true;
  const [{ age, value }] = entries;
  const startsWhole = age.value === 0 && (value === 1 || value === 100);
  const startsOddly = age.value === 0 && value > 1;
  const isNamed =
    says(residualName(clues.title), "price", "amount", "thousands", "lakhs") ||
    /\p{Sc}|\b(usd|eur|gbp)\b/iu.test(clues.title);
  const saysShare = /%|percent|pct|share/i.test(clues.header);
  const worth = settleUnit(progress, "worth", {
    text: `${value} could be a share of cost, or money in thousands.`,
    offered: [["shares"], ["money"]],
    shown: startsWhole || saysShare || !(isNamed || startsOddly) ? "shares" : undefined,
  });
  return worth === "money";
}

function asShares(entries: readonly Entry[]): number[] {
  const bare = entries.filter(({ isPercent }) => !isPercent).map(({ value }) => value);
  const inPercent = bare.some((value) => value > 2);
  const mixed = inPercent ? bare.find((value) => value > 0 && value < 1) : undefined;
  if (mixed) throw unreadable(`the value ${mixed} stands among percents; type all values the same way`);
  return entries.map(({ value, isPercent }) => (inPercent && !isPercent ? tidy(value / 100) : value));
}

/** `shares` is undefined for money. */
function meaningOf(entries: readonly Entry[], shares: number[] | undefined, clues: Clues, progress: Progress) {
  const name = residualName(clues.header);
  const saysKept = says(name, "kept", "residual", "remaining");
  const [first, last] = [entries[0].value, entries[entries.length - 1].value];
  const falls = entries.length === 1 || last < first;
  // A year's losses fall too, but start small.
  const startsHigh = shares ? shares[0] <= 1.25 && (shares[0] >= 0.5 || saysKept) : true;
  const saysLoss = says(name, "lost", "depreciation") || /deprec|verlust|abschr/i.test(clues.header);
  const isDoubted =
    saysLoss ||
    says(name, "change") ||
    /annual|yearly|monthly|per (year|month)/i.test(clues.header) ||
    (says(name, "rate") && !saysKept);
  const offered = (wordsFor("meaning") as ValueMeaning[]).flatMap((meaning): [ValueMeaning, string?][] => {
    if (meaning !== "kept" && meaning !== "lost" && (clues.hasGaps || entries.length === 1)) return [];
    if (!shares) return meaning === "step-of-value" || meaning === "step-kept" ? [] : [[meaning]];
    const kept = keptUnder(meaning, shares);
    if (kept.some((share) => share < 0 || share > RANGES.curveShare.max)) return [];
    const start = kept.slice(0, 3).map((share) => `${Math.round(share * 100)}%`);
    return [[meaning, `: leaves ${start.join(", ")}`]];
  });
  if (offered.length === 0) throw unreadable("its values are neither shares of cost nor losses");
  // Figures that rise are most likely losses.
  const guess = falls ? undefined : offered.find(([meaning]) => meaning === "lost");
  return settleUnit(progress, "meaning", {
    text: "The table does not make plain whether these are values kept or losses.",
    offered: guess ? [guess, ...offered.filter((each) => each !== guess)] : offered,
    shown: falls && startsHigh && !isDoubted ? "kept" : undefined,
    hasGuess: guess !== undefined,
  });
}

/** Money kept at age 0 is the cost. */
function costOf([first]: readonly Entry[], meaning: ValueMeaning, { answered, lines }: Progress): number {
  if (meaning === "kept" && first.age.value === 0) return first.value;
  const typed = answered.fields.cost;
  const cost = numberIn(typed, "money")?.value ?? 0;
  const hint = meaning === "kept" ? ` If the loan starts at age ${first.age.label}, enter ${first.value}.` : "";
  if (cost <= 0)
    throw new OpenQuestion(fieldQuestion("cost", `Enter the cost at age 0, in the table's own money.${hint}`, []));
  lines.push({ topic: "cost", field: "cost", text: `${cost.toLocaleString("en-US")}, as you chose` });
  return cost;
}

/** The share of cost kept at each entry. */
export function readShares(signed: readonly Entry[], clues: Clues, progress: Progress): number[] {
  const areNegative = signed.some(({ value }) => value < 0);
  if (areNegative && signed.some(({ value }) => value > 0))
    throw unreadable("some values are negative and some are not; give the value kept at each age");
  const entries = signed.map((entry) => ({ ...entry, value: Math.abs(entry.value) }));
  const inMoney = isMoney(entries, clues, progress);
  const shares = inMoney ? undefined : asShares(entries);
  const meaning = meaningOf(entries, shares, areNegative ? { ...clues, header: "loss" } : clues, progress);
  if (meaning !== "kept")
    progress.notes.push(`The figures are read as: ${unitText("meaning", meaning).toLowerCase()}.`);
  if (shares) return keptUnder(meaning, shares);
  const cost = costOf(entries, meaning, progress);
  if (cost === 0) throw unreadable("the value at age 0 is 0; it must be the cost");
  progress.notes.push(`The amounts are taken as shares of ${cost.toLocaleString("en-US")}.`);
  const ofCost = entries.map(({ value }) => value / cost);
  return keptUnder(meaning, ofCost);
}
