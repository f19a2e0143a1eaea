// A question that is still open, before the tape's own checks have had their say.
import type { Cells } from "../../../cells/cell";
import type { Column } from "../column";
import { type Field, fieldOf, titleOf } from "../fields";
import { type Side, unitText } from "../scales";
import type { Answer, Choice, Question } from "../types";

export interface Doubt extends Question {
  /** The payments or the LTVs may settle it: by agreeing with one choice alone, or only by matching it exactly. */
  readonly evidence?: "agrees" | "exact";
  /** The loans that can tell its choices apart. */
  readonly rows?: Cells;
  /** It is never asked: the first choice stands, unless the evidence picks another. */
  readonly isQuiet?: boolean;
}

export const NONE = "none";

export const columnAnswer = (field: Field, column?: Column): Answer => ({
  flag: "column",
  key: field,
  value: column?.header ?? NONE,
});

export const choice = (label: string, ...answers: Answer[]): Choice => ({ label, answers });

export const useColumn = (field: Field, column: Column): Choice =>
  choice(`Use ${column.shown} as the ${fieldOf(field).label}`, columnAnswer(field, column));

export const leaveOut = (column: Column, label = `Leave ${column.shown} out`): Choice =>
  choice(label, { flag: "ignore", value: column.header });

export const inUnit = (column: Column, side: Side, word: string): Choice =>
  choice(`${sentenceStart(column)} is ${unitText(side, word)}`, { flag: "unit", key: column.header, value: word });

export const sentenceStart = ({ shown }: Column): string => shown.replace(/^c/, "C");

export function doubtOf(field: Field, text: string, choices: readonly Choice[], more: Partial<Doubt> = {}): Doubt {
  const { example } = fieldOf(field);
  return {
    label: titleOf(field),
    text,
    choices,
    hasGuess: choices.length > 0,
    field,
    example: example === undefined ? undefined : { flag: "all", key: field, value: example },
    ...more,
  };
}

/** A question that no column or single value would answer. */
export function plainDoubt(label: string, text: string, choices: readonly Choice[] = [], hasGuess = false): Doubt {
  return { label, text, choices, hasGuess };
}

export function listed(texts: readonly string[], last = "and"): string {
  return texts.length < 2 ? texts.join("") : `${texts.slice(0, -1).join(", ")} ${last} ${texts[texts.length - 1]}`;
}
