// What a header says. It names a field clearly only if every one of its words belongs to that field.
import { CURRENCIES } from "../../figure";
import { wordsOf } from "../../words";
import { type Field, FIELD_KEYS, fieldOf, type Kind } from "../fields";
import { LEXICON, type Meaning } from "./lexicon";
import { templatesOf, withoutCode } from "./templates";

export interface Name {
  readonly meanings: ReadonlySet<Meaning>;
  readonly hasUnknownWords: boolean;
  /** Unit words that a template fixes. */
  readonly units?: string;
}

/** Phrases without their spaces, as they also stand in LOANTOVALUE. */
const MEANINGS = new Map<string, Meaning[]>();
for (const [meaning, list] of Object.entries(LEXICON) as [Meaning, string][]) {
  for (const key of list.replace(/ /g, "").split(",")) MEANINGS.set(key, [...(MEANINGS.get(key) ?? []), meaning]);
}
const CURRENCY_WORDS = new Set([...CURRENCIES.map(wordsOf), "r", "us"]);
const [LONGEST_PHRASE, LONGEST_WORD] = [5, 60];

/** "darlehensbetrag" and "originalloanterm", if they consist wholly of known words. */
function compound(word: string): Meaning[] | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const from: (Meaning[] | undefined)[] = [];
  from[word.length] = [];
  for (let start = word.length - 2; start >= 0; start--) {
    for (let end = word.length; end >= start + 2 && !from[start]; end--) {
      const part = word.slice(start, end);
      const meanings = part.length > 2 || /^(id|no|nr)$/.test(part) ? MEANINGS.get(part) : undefined;
      const rest = from[end] ?? (word[end] === "s" ? from[end + 1] : undefined);
      if (meanings && rest && (part.length > 3 || meanings[0] !== "filler")) from[start] = [...meanings, ...rest];
    }
  }
  return from[0];
}

function nameOf(text: string): Name {
  const words = wordsOf(text.replace(/%/g, " percent ")).split(" ").filter(Boolean);
  const meanings = new Set<Meaning>();
  let hasUnknownWords = false;
  for (let start = 0, end = 0; start < words.length; start = end) {
    end = Math.min(words.length, start + LONGEST_PHRASE);
    while (end > start + 1 && !MEANINGS.has(words.slice(start, end).join(""))) end--;
    const key = words.slice(start, end).join("");
    const found = MEANINGS.get(key) ?? (CURRENCY_WORDS.has(key) ? [] : compound(key));
    found?.forEach((meaning) => meanings.add(meaning));
    hasUnknownWords ||= !found;
  }
  meanings.delete("filler");
  return { meanings, hasUnknownWords };
}

export function namesOf(texts: readonly string[]): Name[] {
  return templatesOf(texts).map((template, index) => ({
    ...nameOf(template?.plain ?? withoutCode(texts[index])),
    units: template?.units,
  }));
}

export const says = ({ meanings }: Name, ...any: Meaning[]): boolean => any.some((meaning) => meanings.has(meaning));

const SIZES = "thousands lakhs millions cents m";
const UNIT_MEANINGS: Record<Kind, string> = {
  id: "",
  money: SIZES,
  part: `${SIZES} percent`,
  share: "percent",
  loss: "percent month year",
  rate: "percent basisPoints month year nominal effective flat",
  time: "month m year week fortnight quarter day payments number count period",
  frequency: "month code",
  date: "month",
  year: "",
  condition: "code",
};

type Patterns = readonly (readonly Meaning[])[];

const patternsOf = (list?: string): Patterns => list?.split(", ").map((each) => each.split(" ") as Meaning[]) ?? [];

const NAMINGS = Object.fromEntries(
  FIELD_KEYS.map((field) => {
    const { kind, clear, weak, allows } = fieldOf(field);
    const allowed = `${allows} ${UNIT_MEANINGS[kind]}`.split(" ");
    return [field, { clear: clear.map(patternsOf), weak: patternsOf(weak), allowed }];
  }),
);

function matches({ meanings }: Name, patterns: Patterns, allowed: readonly string[]): boolean {
  return patterns.some(
    (needed) =>
      needed.every((meaning) => meanings.has(meaning)) &&
      [...meanings].every((meaning) => needed.includes(meaning) || allowed.includes(meaning)),
  );
}

export const WEAK = 1;

/** 0 if the name does not suggest the field, WEAK if it only suggests it, and more the more clearly it says it. */
export function fitOf(name: Name, field: Field): number {
  const { clear, weak, allowed } = NAMINGS[field];
  const tier = clear.findIndex((patterns) => matches(name, patterns, allowed));
  if (tier < 0) return matches(name, weak, allowed) ? WEAK : 0;
  if (name.hasUnknownWords) return WEAK;
  return WEAK + 2 * (clear.length - tier) + (says(name, "original") ? 1 : 0) - (says(name, "effective") ? 0.5 : 0);
}

/** How many of a loan's parts the texts name, in as many cells. */
export function namedFields(texts: readonly string[]): number {
  const names = namesOf(texts.filter(Boolean));
  const named = names.map((name) => FIELD_KEYS.filter((field) => fitOf(name, field) > WEAK));
  return Math.min(named.filter((fields) => fields.length > 0).length, new Set(named.flat()).size);
}
