// What a residual table's values mean: shares or money, kept or lost.
import { RANGES, tidy } from "../../core/ranges";
import { type Choices, type Interview, TableProblem } from "../interview";
import { anyOf, wordsOf } from "../words";
import type { Entry } from "./ages";

/** What the names and formats around the values say. */
export interface Clues {
  readonly header: string;
  readonly title: string;
  readonly hasCurrency: boolean;
  readonly hasGaps: boolean;
}

const namesKept = anyOf(
  "residual, residuals, residuelle, rv, kept, retained, retention, remaining, resale, restwert, percent good",
);
const namesLoss = (words: string) => /deprec|depr\b|loss|lost|declin|drop|perd|perte|decote|verlust|abschr/.test(words);
const namesRate = anyOf("rate, change, tasa, taxa, taux, satz");
const namesStep = anyOf("annual, yearly, monthly, yoy, previous, prior, per year, per month, year on year");
const namesMoney = anyOf("price, amount, usd, eur, gbp, k, 000, 000s, thousands, lakh, precio, preco, prix, preis");

const running = (losses: readonly number[], next: (kept: number, loss: number) => number) => {
  let kept = 1;
  return losses.map((loss) => (kept = next(kept, loss)));
};

/** Each turns shares into the shares kept. */
const MEANINGS = {
  kept: { text: "Value kept", kept: (shares: readonly number[]) => shares },
  lost: { text: "Loss since new", kept: (losses: readonly number[]) => losses.map((loss) => 1 - loss) },
  stepOfValue: {
    text: "Each step's loss, of the value then",
    kept: (losses: readonly number[]) => running(losses, (kept, loss) => kept * (1 - loss)),
  },
  stepKept: {
    text: "Kept in each step, of the value then",
    kept: (shares: readonly number[]) => running(shares, (kept, share) => kept * share),
  },
  stepOfCost: {
    text: "Each step's loss, of the cost",
    kept: (losses: readonly number[]) => running(losses, (kept, loss) => kept - loss),
  },
};
type Meaning = keyof typeof MEANINGS;

const keptUnder = (meaning: Meaning, shares: readonly number[]) =>
  MEANINGS[meaning].kept(shares).map((share) => Number(share.toFixed(12)));

function isMoney(entries: readonly Entry[], clues: Clues, interview: Interview): boolean | undefined {
  if (entries.some(({ isPercent }) => isPercent)) return false;
  if (clues.hasCurrency || entries.some(({ value }) => value > 150)) return true;
  const [{ age, value }] = entries;
  const startsWhole = age.value === 0 && (value === 1 || value === 100);
  const startsOddly = age.value === 0 && value > 1;
  const isNamed = namesMoney(wordsOf(clues.title)) || /\p{Sc}/u.test(clues.title);
  const saysShare = /%|percent|pct|share/i.test(clues.header);
  const scale = interview.choose({
    key: "scale",
    label: "Its values are in",
    doubt: `${value} could be a share of cost, or money in thousands.`,
    choices: [
      ["shares", "Shares of cost"],
      ["money", "Money"],
    ],
    settled: startsWhole || saysShare || !(isNamed || startsOddly) ? "shares" : undefined,
  });
  return scale && scale === "money";
}

function asShares(entries: readonly Entry[]): number[] {
  const bare = entries.filter(({ isPercent }) => !isPercent).map(({ value }) => value);
  const inPercent = bare.some((value) => value > 2);
  const mixed = inPercent ? bare.find((value) => value > 0 && value < 1) : undefined;
  if (mixed) throw new TableProblem(`the value ${mixed} stands among percents; type all values the same way`);
  return entries.map(({ value, isPercent }) => (inPercent && !isPercent ? tidy(value / 100) : value));
}

/** `shares` is undefined for money. */
function meaningOf(entries: readonly Entry[], shares: number[] | undefined, clues: Clues, interview: Interview) {
  const words = wordsOf(clues.header);
  const [first, last] = [entries[0].value, entries[entries.length - 1].value];
  const falls = entries.length === 1 || last < first;
  // A year's losses fall too, but start small.
  const startsHigh = shares ? shares[0] <= 1.25 && (shares[0] >= 0.5 || namesKept(words)) : true;
  const isDoubted = namesLoss(words) || namesStep(words) || (namesRate(words) && !namesKept(words));
  const choices = (Object.keys(MEANINGS) as Meaning[]).flatMap((meaning): Choices<Meaning> => {
    if (meaning.startsWith("step") && (clues.hasGaps || entries.length === 1)) return [];
    if (!shares) return meaning === "stepOfValue" || meaning === "stepKept" ? [] : [[meaning, MEANINGS[meaning].text]];
    const kept = keptUnder(meaning, shares);
    if (kept.some((share) => share < 0 || share > RANGES.curveShare.max)) return [];
    const start = kept.slice(0, 3).map((share) => `${Math.round(share * 100)}%`);
    return [[meaning, `${MEANINGS[meaning].text}: leaves ${start.join(", ")}`]];
  });
  if (choices.length === 0) throw new TableProblem("its values are neither shares of cost nor losses");
  return interview.choose({
    key: "meaning",
    label: "Its values are",
    doubt: "The table does not make plain whether these are values kept or losses.",
    choices,
    settled: falls && startsHigh && !isDoubted ? "kept" : undefined,
    guess: falls ? undefined : "lost",
  });
}

/** Money kept at age 0 is the cost. */
function costOf([first]: readonly Entry[], meaning: Meaning, interview: Interview): number | undefined {
  if (meaning === "kept" && first.age.value === 0) return first.value;
  const doubt = `Enter the cost at age 0, in the table's own money.${
    meaning === "kept" ? ` If the loan starts at age ${first.age.label}, enter ${first.value}.` : ""
  }`;
  return interview.amount({ key: "cost", label: "The cost was", doubt });
}

/** The share of cost kept at each entry. */
export function readShares(given: readonly Entry[], clues: Clues, interview: Interview): number[] | undefined {
  const areNegative = given.some(({ value }) => value < 0);
  if (areNegative && given.some(({ value }) => value > 0))
    throw new TableProblem("some values are negative and some are not; give the value kept at each age");
  const entries = given.map((entry) => ({ ...entry, value: Math.abs(entry.value) }));
  const inMoney = isMoney(entries, clues, interview);
  if (inMoney === undefined) return undefined;
  const shares = inMoney ? undefined : asShares(entries);
  const meaning = meaningOf(entries, shares, areNegative ? { ...clues, header: "loss" } : clues, interview);
  if (!meaning) return undefined;
  if (meaning !== "kept") interview.note(`The figures are read as: ${MEANINGS[meaning].text.toLowerCase()}.`);
  if (shares) return keptUnder(meaning, shares);
  const cost = costOf(entries, meaning, interview);
  if (cost === undefined) return undefined;
  if (cost === 0) throw new TableProblem("the value at age 0 is 0; it must be the cost");
  interview.note(`The amounts are taken as shares of ${cost.toLocaleString("en-US")}.`);
  return keptUnder(
    meaning,
    entries.map(({ value }) => value / cost),
  );
}
