// The answers that the folds of the Loans tab show and change.
import type { Answer, AnswerFlag } from "../../tables/answers";

export interface TapeAnswers {
  readonly answers: readonly Answer[];
  /** It does nothing while the pane is busy. */
  readonly setAnswers: (answers: readonly Answer[]) => void;
  readonly isBusy: boolean;
}

export const answerTo = (answers: readonly Answer[], flag: AnswerFlag): string | undefined =>
  answers.find((answer) => answer.flag === flag)?.value;

/** For flags with one value each. A blank takes the answer back. */
export function withValues(answers: readonly Answer[], values: Partial<Record<AnswerFlag, string>>): Answer[] {
  const given = Object.entries(values).map(([flag, value]) => ({ flag: flag as AnswerFlag, value }));
  return [...answers.filter(({ flag }) => !(flag in values)), ...given.filter(({ value }) => value !== "")];
}
