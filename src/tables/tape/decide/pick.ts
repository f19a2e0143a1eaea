// Gives each field the column whose name clearly says it and whose figures bear it out.
import { contentOf } from "../../../cells/cell";
import { figureIn } from "../../figure";
import type { Column } from "../column";
import { type Field, FIELD_KEYS, fieldOf } from "../fields";
import { says, WEAK } from "../names/name";
import type { Tape } from "../survey";
import type { Context } from "../types";
import { type Doubt, doubtOf, listed, useColumn } from "./doubt";
import type { Given } from "./given";

export type Picks = Partial<Record<Field, Column | string>>;

export interface Picked {
  readonly picks: Picks;
  /** The columns that nothing has taken, and that the user has not left out. */
  readonly free: readonly Column[];
  /** Where several columns are clear. They matter only if the field is used. */
  readonly rivals: readonly Doubt[];
  /** The tape says how its loans stand today. */
  readonly isSeasoned: boolean;
}

const MOST_RIVALS = 4;
const shareOf = <T>(items: readonly T[], test: (item: T) => boolean) => items.filter(test).length / items.length;

/** Terms are mostly whole half-years, in months or in weeks. */
export const looksLikeTerms = (column: Column): boolean =>
  shareOf(column.sizes("time"), (term) => term >= 12 && term <= 520 && (term % 6 === 0 || term % 13 === 0)) > 0.6;

function isMostlyBelow({ sample }: Tape, column: Column, other: Picks[Field]): boolean {
  const at = (row: readonly unknown[], { index }: Column) => figureIn(row[index], "time")?.value ?? NaN;
  return typeof other === "object" && shareOf(sample, (row) => at(row, column) < at(row, other)) > 0.6;
}

/** "Principal" is often what is still owed, and so is an "Amount" that lies far below the value. */
function mayBeBalance({ columns }: Tape, column: Column): boolean {
  if (columns.some((other) => other.fit("balance") > WEAK)) return false;
  const value = columns.find((other) => other.fit("value") > WEAK);
  return says(column.name, "principal") || column.typical("money") < 0.7 * (value?.typical("money") ?? 0);
}

/** A name can be clear on one tape and not on another. */
function fitOn(tape: Tape, column: Column, field: Field, picks: Picks, isSeasoned: boolean): number {
  const { name } = column;
  const fit = column.fit(field);
  if (fit === WEAK && field === "remaining" && says(name, "current") && !name.hasUnknownWords) {
    return isMostlyBelow(tape, column, picks.term) ? WEAK + 1 : WEAK;
  }
  // In German, a "Rate" that is too large for a rate is the instalment.
  if (fit === WEAK && field === "payment" && says(name, "rate") && !name.hasUnknownWords) {
    return column.holds("rate") || !picks.apr ? WEAK : WEAK + 1;
  }
  if (fit <= WEAK) return fit;
  const mayBeCurrent = isSeasoned && !says(name, "original");
  const isUnclear: Partial<Record<Field, () => boolean>> = {
    amount: () => mayBeCurrent && !says(name, "financed", "loan", "approved") && mayBeBalance(tape, column),
    value: () => mayBeCurrent && says(name, "market"),
    ltv: () => mayBeCurrent && !picks.amount,
    term: () =>
      !says(name, "term") &&
      !(says(name, "payments") && says(name, "number", "count")) &&
      !says(name, "end") &&
      !(says(name, "loan") && !says(name, "payment")) &&
      !looksLikeTerms(column),
    balance: () =>
      says(name, "balance", "principal", "amount")
        ? !says(name, "current", "remaining", "report", "end") && !picks.amount && Boolean(picks.term ?? picks.value)
        : column.typical("money") < 600,
  };
  return isUnclear[field]?.() ? WEAK : fit;
}

function isWanted(field: Field, tape: Tape, context: Context): boolean {
  const { needs } = fieldOf(field);
  const has = (each: Field) => tape.columns.some((column) => column.fit(each) > WEAK);
  return !needs || Boolean(context[needs]) || (needs === "risk" && has("default-rate") && has("sale-discount"));
}

const areAlike = ({ sample }: Tape, a: Column, b: Column) =>
  sample.every((row) => contentOf(row[a.index]) === contentOf(row[b.index]));

export function pickColumns(tape: Tape, given: Given, context: Context): Picked {
  const { columns, keys } = tape;
  const answered = Object.values(given.fields);
  let free = columns.filter((column) => !given.ignored.has(column) && !answered.includes(column));
  const isSeasoned = columns.some(
    (column) =>
      column.fit("age") > WEAK ||
      column.fit("remaining") > WEAK ||
      (column.fit("balance") > WEAK && says(column.name, "current", "remaining")),
  );
  const picks: Picks = {};
  const rivals: Doubt[] = [];
  for (const field of FIELD_KEYS) {
    const answer = given.fields[field];
    if (answer) picks[field] = answer;
    if (answer !== undefined || !isWanted(field, tape, context)) continue;
    // A user who names the LTV wants it used.
    if (field === "value" && given.fields.ltv && picks.amount) continue;

    const isKey = field === "id" || field === "report-date";
    const pool = field === "price" && typeof picks.value === "object" ? [picks.value, ...free] : free;
    const fit = (column: Column) =>
      isKey ? 2 * Number(column.index === keys[field]) : fitOn(tape, column, field, picks, isSeasoned);
    const [best, ...others] = pool.filter((column) => fit(column) > WEAK).sort((a, b) => fit(b) - fit(a));
    if (!best) continue;
    picks[field] = best;
    free = free.filter((column) => column !== best);

    // Beside "Original cost", a plain "Value" may be today's.
    const isOriginal = (other: Column) =>
      says(other.name, "original") && !says(best.name, "original") && fit(other) > 0;
    const unlike = [...new Set([...free.filter(isOriginal), ...others])].filter(
      (other) => !areAlike(tape, best, other),
    );
    const tied = [best, ...unlike.filter((other) => fit(other) === fit(best) || isOriginal(other))];
    const isQuiet = tied.length === 1 || field === "payment" || fieldOf(field).kind === "date";
    if (unlike.length === 0) continue;
    const text = `${listed(tied.map(({ shown }) => shown))} fit equally. Which is it?`;
    const choices = [best, ...unlike].slice(0, MOST_RIVALS).map((column) => useColumn(field, column));
    rivals.push(doubtOf(field, text, choices, { evidence: "agrees", isQuiet, hasGuess: false }));
  }
  return { picks, free, rivals, isSeasoned };
}
