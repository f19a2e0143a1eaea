import { ANSWER_FLAGS, type Answer, type AnswerFlag } from "./types";

const hasKey = (flag: AnswerFlag) => flag === "column" || flag === "all" || flag === "unit";

/** From a flag and its argument, such as "all" and "apr=7.2%". The reading asks about one that makes no sense. */
export function answerOf(flag: AnswerFlag, argument: string): Answer {
  if (!hasKey(flag)) return { flag, value: argument.trim() };
  // A header may hold an equals sign of its own.
  const at = flag === "unit" ? argument.lastIndexOf("=") : argument.indexOf("=");
  if (at < 0) return { flag, key: argument.trim(), value: "" };
  return { flag, key: argument.slice(0, at).trim(), value: argument.slice(at + 1).trim() };
}

/** The inverse of `answerOf`. */
export const argumentOf = ({ key, value }: Answer): string => (key === undefined ? value : `${key}=${value}`);

export function isAnswer(stored: unknown): stored is Answer {
  const { flag, key, value } = (stored ?? {}) as Record<string, unknown>;
  const known = ANSWER_FLAGS.find((each) => each === flag);
  return known !== undefined && typeof value === "string" && typeof key === (hasKey(known) ? "string" : "undefined");
}

function subjectOf({ flag, key, value }: Answer): string {
  if (flag === "column" || flag === "all") return `field ${key}`;
  // A column's unit has several sides, and the last word on each holds.
  return flag === "ignore" || flag === "unit" ? `${flag} ${key} ${value}` : flag;
}

/** A later answer takes the place of an earlier one on the same matter. */
export function withAnswers(answers: readonly Answer[], later: readonly Answer[]): Answer[] {
  const all = [...answers, ...later];
  const subjects = all.map(subjectOf);
  return all.filter((_, index) => subjects.lastIndexOf(subjects[index]) === index);
}
