// What is known of a residual table so far. Each point rests on the one before, so the first open question ends the reading.
import { choice, generalQuestion, unitAnswer } from "../asking";
import { Column } from "../column";
import { type Line, type Question, titleOf } from "../reading";
import type { Answered } from "../stages/answered";
import { type Unit, type UnitAspect, unitOf, unitText } from "../units";

export class OpenQuestion extends Error {
  constructor(readonly question: Question) {
    super(question.text);
  }
}

/** For a table that cannot be read, whatever the answers to come. */
export const unreadable = (problem: string): OpenQuestion =>
  new OpenQuestion(generalQuestion("layout", `This cannot be read as a residual table: ${problem}.`));

export interface Progress {
  /** The series that is read, and the user's answers. */
  readonly column: Column;
  readonly answered: Answered;
  readonly lines: Line[];
  /** What was skipped or taken for granted, in sentences that are kept with the curve. */
  readonly notes: string[];
}

/** `chosen` is the index of the choice that is answered or plain, or -1. The question is asked unless there is one. */
export function settle(lines: Line[], question: Question, chosen: number): void {
  if (chosen < 0) throw new OpenQuestion(question);
  const { topic, choices } = question;
  lines.push({ topic, text: choices[chosen].label, alternatives: [{ label: titleOf(topic), choices, chosen }] });
}

type Word<Aspect extends UnitAspect> = Unit[Aspect] & string;

interface UnitPoint<Aspect extends UnitAspect> {
  readonly text: string;
  /** The possible words, each with what it would come to, if that helps to choose. */
  readonly offered: readonly (readonly [word: Word<Aspect>, outcome?: string])[];
  /** The word that the table makes plain. */
  readonly shown?: Word<Aspect>;
  /** The first word is the best guess. */
  readonly hasGuess?: boolean;
}

/** One aspect of the series' unit: as the user has answered, or else as the table shows it. */
export function settleUnit<Aspect extends "worth" | "meaning" | "start">(
  { column, answered, lines }: Progress,
  aspect: Aspect,
  { text, offered, shown, hasGuess }: UnitPoint<Aspect>,
): Word<Aspect> {
  const words = offered.map(([word]) => word);
  const choices = offered.map(([word, outcome = ""]) =>
    choice(unitText(aspect, word) + outcome, unitAnswer(column, word)),
  );
  const own = unitOf("residual", answered.units.get(column) ?? [])[aspect];
  const chosen = words.findIndex((word) => word === (words.some((each) => each === own) ? own : shown));
  settle(lines, generalQuestion(aspect, text, choices, hasGuess), chosen);
  return words[chosen];
}
