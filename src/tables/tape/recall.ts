// Keeps answers by header, so that next month's tape needs none, and another lender's gets none of them.
import { type Answer, withAnswers } from "../answers";
import { isField, TAPE } from "../fields/fields";
import { fitOf, namesOf } from "../names/name";

export interface AnsweredTape {
  readonly headers: readonly string[];
  readonly answers: readonly Answer[];
}

const MOST_TAPES = 20;
/** Two tapes are of one kind if they share this much of their headers. */
const ALIKE = 0.7;

function likeness(ours: readonly string[], theirs: readonly string[]): number {
  return ours.filter((header) => theirs.includes(header)).length / Math.max(ours.length, theirs.length);
}

function headerIn({ flag, key, value }: Answer): string | undefined {
  if (flag === "unit") return key;
  return flag === "ignore" || flag === "by" || (flag === "column" && value !== "none") ? value : undefined;
}

/** The answers to the most similar tape, as far as they hold for this one. */
export function recalled(tapes: readonly AnsweredTape[], headers: readonly string[]): Answer[] {
  const scores = tapes.map((tape) => likeness(headers, tape.headers));
  const best = Math.max(...scores);
  if (best < ALIKE) return [];
  const tape = tapes[scores.indexOf(best)];
  const added = namesOf(
    headers.filter((header) => !tape.headers.includes(header)),
    TAPE,
  );
  return withAnswers(tape.answers).filter((answer) => {
    const [header, { key }] = [headerIn(answer), answer];
    if (header !== undefined) return headers.includes(header);
    // One value for all loans must not hide a column that has since been added.
    return !isField(key) || added.every((name) => fitOf(name, key) === 0);
  });
}

/** The as-of date is not kept: next month it would be wrong. */
export function withAnswered(tapes: readonly AnsweredTape[], { headers, answers }: AnsweredTape): AnsweredTape[] {
  const kept = { headers, answers: answers.filter(({ flag }) => flag !== "as-of") };
  return [kept, ...tapes.filter((tape) => likeness(headers, tape.headers) < 1)].slice(0, MOST_TAPES);
}
