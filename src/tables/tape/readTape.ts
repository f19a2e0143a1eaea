// Decides how a tape is read. A reading is used unasked only if the names clearly say it and the figures bear it out,
// or if the tape's own payments or LTVs prove it. Anything less is a question.
import type { Answer } from "../answers";
import { runsAcross } from "../asking";
import { asking, firstQuestions, type Stage } from "../reading";
import type { SurveyedTable } from "../stages/find/survey";
import { unexplainedBlanks } from "./decide/blanks";
import { contradictions } from "./decide/contradictions";
import { type Draft, draftOf } from "./decide/draft";
import { columnDoubts, withProvenAnswers } from "./decide/evidence";
import { implausibleFigures } from "./decide/implausible";
import { linesOf } from "./decide/lines";
import { qualifiedUnits } from "./decide/qualifiers";
import { repeatedRows } from "./decide/repeated";
import { LoanReader } from "./loans/loan";
import { TapeReader } from "./loans/reader";
import type { Context, TapeReading } from "./types";

/** In the order in which they ask. An answer to one often settles those after it. */
const STAGES: readonly Stage<Draft>[] = [
  ({ refusals }) => refusals,
  (draft) => columnDoubts(draft).filter(({ isNeverAsked }) => !isNeverAsked),
  qualifiedUnits,
  implausibleFigures,
  contradictions,
  unexplainedBlanks,
];

export function readTape(tape: SurveyedTable, answers: readonly Answer[], context: Context): TapeReading {
  const draft = withProvenAnswers(draftOf(tape, answers, context));
  const { plan, user } = draft;
  const available = { known: plan.known, origination: plan.origination, today: plan.today, group: user.group?.header };
  const unread = { available, firstLoans: [] };
  if (tape.runsAcross) return { ...unread, ...asking([runsAcross(tape.kind)], []) };

  const repeated = repeatedRows(draft);
  const questions = [...firstQuestions(STAGES, draft), ...(repeated.question ? [repeated.question] : [])];
  const lines = [...linesOf(draft), ...(repeated.line ? [repeated.line] : [])];
  if (questions.length > 0) return { ...unread, ...asking(questions, lines) };

  const loans = new LoanReader(plan, undefined);
  const result = () => new TapeReader(tape, plan, user.group?.index, repeated.rows);
  return { available, lines, questions, result, firstLoans: tape.firstRows.map((row) => loans.read(row)) };
}
