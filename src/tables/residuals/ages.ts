// What a residual table's ages mean.
import { tidy } from "../../core/ranges";
import { type Interview, TableProblem } from "../interview";
import { isCalendarYear, spanNamed, SPANS } from "../spans";
import { anyOf, wordsOf } from "../words";
import type { Age } from "./series";

export type AgeUnit = "months" | "years";

export interface Entry {
  readonly age: Age;
  readonly value: number;
  readonly isPercent: boolean;
}

/** By rising age. The unit is undefined if the table does not say. */
export interface Aged {
  readonly entries: readonly Entry[];
  readonly unit: AgeUnit | undefined;
}

const OLDEST_MONTHS = 1200;
const STARTING_AGES = [0, 1, 2, 3, 4, 5];
const namesUse = anyOf("km, kms, kilometres, kilometers, miles, mileage, odometer, hours, hrs");

const withAge = (entry: Entry, value: number): Entry => ({ ...entry, age: { ...entry.age, value: tidy(value) } });

/** Calendar years age forwards and model years backwards. The end that is at 100% is new. */
function fromYears(entries: readonly Entry[], interview: Interview): Aged | undefined {
  const ends = [entries[0], entries[entries.length - 1]];
  const whole = ends.map(({ value }) => value === 1 || value === 100);
  const origin = interview.choose({
    key: "origin",
    label: "Its years count from",
    doubt: "These are calendar or model years. Say how old the asset is at the young end of the table.",
    choices: ends.flatMap(({ age }, end) =>
      STARTING_AGES.map((years) => [`${end} ${years}`, `${age.label} is age ${years}`] as const),
    ),
    settled: whole[0] === whole[1] ? undefined : `${whole.indexOf(true)} 0`,
  });
  if (!origin) return undefined;
  const [end, years] = origin.split(" ").map(Number);
  interview.note(`${ends[end].age.label} is taken as age ${years}.`);
  const months = (entry: Entry) => Math.round(12 * (Math.abs(entry.age.value - ends[end].age.value) + years));
  const inOrder = end === 0 ? entries : [...entries].reverse();
  return entries.every((entry) => months(entry) % 12 === 0)
    ? { entries: inOrder.map((entry) => withAge(entry, months(entry) / 12)), unit: "years" }
    : { entries: inOrder.map((entry) => withAge(entry, months(entry))), unit: "months" };
}

function inUnits(entries: readonly Entry[], header: string): Aged {
  const named = spanNamed(wordsOf(header));
  const spans = entries.map(({ age }) => (age.stated && age.stated !== "percent" ? age.stated : named));
  const stated = spans.filter((_, index) => entries[index].age.value > 0);
  const oldest = entries[entries.length - 1].age.value;
  const inSteps = (step: number) => oldest >= 24 && entries.every(({ age }) => age.value % step === 0);
  if (stated.every((span) => !span)) return { entries, unit: inSteps(6) || oldest > 100 ? "months" : undefined };
  if (stated.some((span) => !span)) throw new TableProblem("some ages have a unit and some have none; give all alike");
  // A name counts only if the figures bear it out: nobody tables years by the dozen, or just the first few months.
  if (stated.every((span) => span === "years")) return { entries, unit: inSteps(12) ? undefined : "years" };
  if (stated.every((span) => span === "months")) return { entries, unit: oldest < 12 ? undefined : "months" };
  const months = entries.map((entry, index) => withAge(entry, entry.age.value * SPANS[spans[index] ?? "days"].months));
  return { entries: months, unit: "months" };
}

export function readAges(entries: readonly Entry[], header: string, interview: Interview): Aged | undefined {
  if (namesUse(wordsOf(header))) throw new TableProblem(`"${header}" measures use; the values must go by age`);
  const isInDays = spanNamed(wordsOf(header)) === "days";
  if (!isInDays && entries.every(({ age }) => isCalendarYear(age.value))) return fromYears(entries, interview);
  const aged = inUnits(entries, header);
  const { age } = aged.entries[entries.length - 1];
  if (age.value * (aged.unit === "years" ? 12 : 1) > OLDEST_MONTHS)
    throw new TableProblem(`an age of ${age.label} is over 100 years; give ages in months or years`);
  return aged;
}
