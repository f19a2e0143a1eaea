// What a residual table's ages mean.
import { tidy } from "../../core/ranges";
import { allAnswer, choice, generalQuestion, unitAnswer } from "../asking";
import { isCalendarYear } from "../cell/dates";
import { says } from "../names/name";
import { timeNamed, unitOf, wordsFor } from "../units";
import { type Progress, settle, unreadable } from "./progress";
import { type Age, monthsIn, residualName } from "./series";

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

const withAge = (entry: Entry, value: number): Entry => ({ ...entry, age: { ...entry.age, value: tidy(value) } });

/** Calendar years age forwards and model years backwards. The end that is at 100% is new. */
function fromYears(entries: readonly Entry[], progress: Progress): Aged {
  const ends = [entries[0], entries[entries.length - 1]];
  const whole = ends.map(({ value }) => value === 1 || value === 100);
  const { column, answered, lines, notes } = progress;
  const orders = wordsFor("years");
  const origins = [0, 1].flatMap((end) => STARTING_AGES.map((years) => ({ end, years })));
  const choices = origins.map(({ end, years }) =>
    choice(
      `${ends[end].age.label} is age ${years}`,
      unitAnswer(column, orders[end]),
      allAnswer("first-age", String(years)),
    ),
  );
  const order = unitOf("residual", answered.units.get(column) ?? []).years;
  const end = order ? orders.indexOf(order) : whole[0] === whole[1] ? -1 : whole.indexOf(true);
  const years = order ? Number(answered.fields["first-age"]) : 0;
  const text = "These are calendar or model years. Say how old the asset is at the young end of the table.";
  const chosen = origins.findIndex((each) => each.end === end && each.years === years);
  settle(lines, generalQuestion("years", text, choices), chosen);
  notes.push(`${ends[end].age.label} is taken as age ${years}.`);
  const months = (entry: Entry) => Math.round(12 * (Math.abs(entry.age.value - ends[end].age.value) + years));
  const inOrder = end === 0 ? entries : [...entries].reverse();
  return entries.every((entry) => months(entry) % 12 === 0)
    ? { entries: inOrder.map((entry) => withAge(entry, months(entry) / 12)), unit: "years" }
    : { entries: inOrder.map((entry) => withAge(entry, months(entry))), unit: "months" };
}

function inUnits(entries: readonly Entry[], named: ReturnType<typeof timeNamed>): Aged {
  const spans = entries.map(({ age }) => (age.stated && age.stated !== "percent" ? age.stated : named));
  const stated = spans.filter((_, index) => entries[index].age.value > 0);
  const oldest = entries[entries.length - 1].age.value;
  const inSteps = (step: number) => oldest >= 24 && entries.every(({ age }) => age.value % step === 0);
  if (stated.every((span) => !span)) return { entries, unit: inSteps(6) || oldest > 100 ? "months" : undefined };
  if (stated.some((span) => !span)) throw unreadable("some ages have a unit and some have none; give all alike");
  // A name counts only if the figures bear it out: nobody tables years by the dozen, or just the first few months.
  if (stated.every((span) => span === "years")) return { entries, unit: inSteps(12) ? undefined : "years" };
  if (stated.every((span) => span === "months")) return { entries, unit: oldest < 12 ? undefined : "months" };
  const months = entries.map((entry, index) => withAge(entry, monthsIn(entry.age.value, spans[index])));
  return { entries: months, unit: "months" };
}

export function readAges(entries: readonly Entry[], header: string, progress: Progress): Aged {
  const name = residualName(header);
  // "Miles" is also the Spanish for thousands.
  if (says(name, "usage", "thousands")) throw unreadable(`"${header}" measures use; the values must go by age`);
  // A header that names two units names none.
  const unit =
    says(name, "month") && says(name, "year") ? undefined : says(name, "modelYear") ? "years" : timeNamed(name);
  const isInDays = unit === "days";
  if (!isInDays && entries.every(({ age }) => isCalendarYear(age.value))) return fromYears(entries, progress);
  const aged = inUnits(entries, unit);
  const { age } = aged.entries[entries.length - 1];
  if (age.value * (aged.unit === "years" ? 12 : 1) > OLDEST_MONTHS)
    throw unreadable(`an age of ${age.label} is over 100 years; give ages in months or years`);
  return aged;
}
