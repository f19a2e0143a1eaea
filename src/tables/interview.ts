// How a small table's reader decides: the evidence settles a point, or a person does. A guess is never applied.
import { figureIn } from "./figure";

export type Answers = Readonly<Partial<Record<string, string>>>;
export type Choices<T extends string = string> = readonly (readonly [value: T, text: string])[];

interface Point {
  readonly key: string;
  readonly label: string;
  /** What to say while it is open. */
  readonly doubt: string;
}

export interface Question extends Point {
  /** Without them, the answer is typed. */
  readonly choices?: Choices;
  readonly guess?: string;
  /** What was chosen, typed or settled, or else "". */
  readonly answer: string;
  /** The evidence did not settle it. A settled point is listed too, so that it can be overruled. */
  readonly isAsked: boolean;
  readonly isOpen: boolean;
}

/** What became of a table. There is a result only if no question is open and there is no problem. */
export interface Reading<T> {
  readonly result?: T;
  readonly problem?: string;
  readonly questions: readonly Question[];
  /** What was skipped or taken for granted. */
  readonly notes: readonly string[];
}

/** Why a table cannot be read, whatever the answers to come. */
export class TableProblem extends Error {}

export class Interview {
  private readonly questions: Question[] = [];
  private readonly notes: string[] = [];

  private constructor(private readonly answers: Answers) {}

  /** `read` returns undefined if it met an open question. */
  static run<T>(answers: Answers, read: (interview: Interview) => T | undefined): Reading<T> {
    const interview = new Interview(answers);
    const { questions, notes } = interview;
    try {
      return { result: read(interview), questions, notes };
    } catch (error) {
      if (!(error instanceof TableProblem)) throw error;
      return { problem: error.message, questions, notes };
    }
  }

  choose<T extends string>(point: Point & { choices: Choices<T>; settled?: T; guess?: T }): T | undefined {
    const { settled, ...asked } = point;
    const answer = point.choices.find(([value]) => value === this.answers[point.key])?.[0] ?? settled;
    const isAsked = settled === undefined;
    this.questions.push({ ...asked, answer: answer ?? "", isAsked, isOpen: answer === undefined });
    return answer;
  }

  typed<T>(point: Point, read: (text: string) => T | undefined): T | undefined {
    const answer = this.answers[point.key] ?? "";
    const value = read(answer);
    this.questions.push({ ...point, answer, isAsked: true, isOpen: value === undefined });
    return value;
  }

  /** Money above 0. */
  amount(point: Point): number | undefined {
    return this.typed(point, (text) => {
      const amount = figureIn(text, "money")?.value;
      return amount !== undefined && amount > 0 ? amount : undefined;
    });
  }

  note(sentence: string): void {
    this.notes.push(sentence);
  }
}

/** "3, 5 and 8", or the first few and how many more. */
export function listed(items: readonly (string | number)[], most = 5): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}` : shown.join("");
}
