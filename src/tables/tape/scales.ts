// The units that a column can be in. Their words are stored in workbooks and typed in flags.
import { type Field, fieldOf, type Kind } from "./fields";

/** Each side of a unit, with its words as a list shows them. */
export const SIDES = {
  rate: {
    apr: "an APR",
    effective: "an effective annual rate",
    monthly: "a rate per month",
    flat: "a flat rate per year",
    "monthly-flat": "a flat rate per month",
    "rate-factor": "a rate factor",
    "money-factor": "a money factor",
  },
  period: { monthly: "a loss per month", yearly: "a loss per year" },
  part: { money: "in money", "of-amount": "a share of the amount", "of-value": "a share of the value" },
  scale: { percent: "in percent", fraction: "as fractions", "basis-points": "in basis points" },
  size: { ones: "in ones", thousands: "in thousands", lakhs: "in lakhs", millions: "in millions", cents: "in cents" },
  time: {
    months: "in months",
    years: "in years",
    weeks: "in weeks",
    fortnights: "in fortnights",
    quarters: "in quarters",
    days: "in days",
    payments: "in payments",
  },
  count: { "per-year": "payments a year", "months-apart": "months between payments", "abs-ee": "ABS-EE's codes" },
  when: { "at-origination": "at origination", today: "as of today" },
  blanks: { "blank-is-none": "a blank means none", "blank-is-unknown": "a blank is not known" },
} as const;

export type Side = keyof typeof SIDES;
export type Unit = { [Each in Side]?: keyof (typeof SIDES)[Each] };

export const SIDE_LABELS: Record<Side, string> = {
  rate: "Kind of rate",
  period: "Period",
  part: "Given as",
  scale: "Scale",
  size: "Size",
  time: "Unit",
  count: "Numbers are",
  when: "Measured",
  blanks: "Blanks",
};

const SIDES_OF: Partial<Record<Kind, readonly Side[]>> = {
  money: ["size"],
  part: ["part", "scale", "size"],
  share: ["scale"],
  loss: ["period", "scale"],
  rate: ["rate", "scale"],
  time: ["time"],
  frequency: ["count"],
};

/** An interest-only period that any loan has is a question of its own. */
export const asksOfBlanks = (field: Field): boolean => Boolean(fieldOf(field).mayBeBlank) && field !== "interest-only";

export function sidesOf(field: Field): readonly Side[] {
  const sides = field === "asset-age" ? (["time", "when"] as const) : (SIDES_OF[fieldOf(field).kind] ?? []);
  return asksOfBlanks(field) ? [...sides, "blanks"] : sides;
}

export const wordsFor = (side: Side): string[] => Object.keys(SIDES[side]);
export const unitText = (side: Side, word: string): string => (SIDES[side] as Record<string, string>)[word];

/** The sides that the words settle. The last word on each holds. */
export function unitOf(field: Field, words: readonly string[]): Unit {
  const sides = sidesOf(field);
  return Object.fromEntries(
    words.flatMap((word) => sides.filter((side) => wordsFor(side).includes(word)).map((side) => [side, word])),
  );
}

export const SIZES = { ones: 1, thousands: 1e3, lakhs: 1e5, millions: 1e6, cents: 0.01 };
export const PER_YEAR = { months: 12, years: 1, weeks: 52, fortnights: 26, quarters: 4, days: 365.25 };

/**
 * Where bare figures change their meaning. In a column of percents, one below the first bound is plainly a fraction,
 * and one below the second could be either. In a column of fractions, one from the third could be either, and one from
 * the fourth is plainly a percent.
 */
export type Bounds = readonly [number, number, number, number];

export function boundsOf(field: Field, unit: Unit): Bounds {
  if (field === "ltv" || field === "current-ltv") return [2, 5, 5, 10];
  if (unit.period === "yearly") return [0.6, 1, 0.9, 1];
  if (unit.period === "monthly") return [0.05, 0.1, 0.1, 1];
  if (unit.rate === "monthly" || unit.rate === "monthly-flat") return [0.05, 0.1, 0.1, 0.2];
  if (unit.rate === "money-factor") return [0.02, 0.02, 0.02, 0.02];
  if (unit.rate) return [0.2, 0.5, 0.5, 1];
  // Small percents are usual here.
  if (field === "default-rate") return [0, 0, 0.5, 1];
  return [0, 1, 1.000001, 1.000001];
}
