// A column such as "Rate type" or "Term unit" says how another is to be read, and may say it loan by loan.

import type { Column } from "../column";
import type { Field } from "../fields";
import type { Meaning } from "../names/lexicon";
import { namesOf, says } from "../names/name";
import type { Side } from "../scales";
import { asText } from "../wordCells";
import { type Doubt, doubtOf, inUnit, leaveOut, listed, sentenceStart } from "./doubt";
import type { Draft } from "./draft";

interface Qualifier {
  readonly field: Field;
  readonly side: Side;
  /** What the qualifying column's name must say, and must not. */
  readonly named: readonly Meaning[];
  readonly unless: RegExp;
  /** The unit that each word in its cells stands for. */
  readonly words: Partial<Record<Meaning, string>>;
}

const QUALIFIERS: readonly Qualifier[] = [
  {
    field: "apr",
    side: "rate",
    named: ["rate", "interest", "interestRate"],
    unless: /index|reset|tenor|compound|accru|pay|AUTL/i,
    words: {
      flat: "flat",
      effective: "effective",
      moneyFactor: "money-factor",
      factor: "rate-factor",
      month: "monthly",
    },
  },
  {
    field: "term",
    side: "time",
    named: ["term", "period"],
    unless: /index|rate|warrant|employ|AUTL/i,
    words: { month: "months", year: "years", week: "weeks", fortnight: "fortnights", quarter: "quarters", day: "days" },
  },
];
const MOST_WORDS = 12;

function doubtFrom({ plan, given }: Draft, column: Column, { field, side, named, unless, words }: Qualifier): Doubt[] {
  const source = plan.sources[field];
  if (!source || source.cell !== undefined || given.units.has(source.column)) return [];
  if (!says(column.name, ...named) || unless.test(column.header)) return [];
  const texts = [...new Set(column.cells.map(asText))];
  if (texts.length > MOST_WORDS || texts.some((text) => /\d/.test(text))) return [];
  const meanings = Object.keys(words) as Meaning[];
  const units = namesOf(texts).map((name) => words[meanings.find((meaning) => says(name, meaning)) as Meaning]);
  const other = units.find((unit) => unit && unit !== source.unit[side]);
  if (!other) return [];
  const isAlike = units.every((unit) => unit === other);
  const advice = isAlike ? "Is that so?" : "A column is read in one unit, so screen each kind of loan by itself.";
  const text = `${sentenceStart(column)} says ${listed(
    texts.map((each) => `"${each}"`),
    "or",
  )} of ${source.column.shown}. ${advice}`;
  const choices = [...(isAlike ? [inUnit(source.column, side, other)] : []), leaveOut(column)];
  return [doubtOf(field, text, choices, { hasGuess: isAlike })];
}

export const qualifiedUnits = (draft: Draft): Doubt[] =>
  draft.free.flatMap((column) => QUALIFIERS.flatMap((qualifier) => doubtFrom(draft, column, qualifier)));
