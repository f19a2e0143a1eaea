// One reading of a tape under a set of answers, with its best guesses filled in so that it can be tried.
import { type Field, isField } from "../fields";
import { type Plan, planOf } from "../plan";
import type { Tape } from "../survey";
import type { Answer, Context } from "../types";
import type { Doubt } from "./doubt";
import { type Given, givenOf } from "./given";
import { type Picked, pickColumns } from "./pick";
import { sourcesOf } from "./sources";

export interface Draft extends Picked {
  readonly tape: Tape;
  readonly given: Given;
  readonly plan: Plan;
  /** About the columns and units that it uses. */
  readonly doubts: readonly Doubt[];
}

export function draftOf(tape: Tape, answers: readonly Answer[], context: Context): Draft {
  const given = givenOf(tape.columns, answers);
  const picked = pickColumns(tape, given, context);
  const { sources, doubts, perYear } = sourcesOf(tape, given, picked);
  let plan = planOf(sources, perYear, context.periodsPerYear);
  // The value is the amount plus the down payment only if the user says so.
  if (!sources.value && !given.fields["down-payment"] && sources.amount) {
    delete sources["down-payment"];
    plan = planOf(sources, perYear, context.periodsPerYear);
  }
  const matters = (field: Field) => plan.inputs.includes(field);
  const rivals = picked.rivals.filter(({ field }) => isField(field) && (matters(field) || field === "payment"));
  // The unit of a column is asked about once the column is settled.
  const isSettled = (field: Field) => !rivals.some((rival) => rival.field === field && !rival.isQuiet);
  const ofSources = doubts.filter(([field]) => matters(field) && isSettled(field)).map(([, doubt]) => doubt);
  return { ...picked, tape, given, plan, doubts: [...rivals, ...ofSources] };
}
