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
import { listedFields } from "./plan";
import type { AvailableFields, Context, TapeReading } from "./types";

/** In the order in which they ask. An answer to one often settles those after it. */
const STAGES: readonly Stage<Draft>[] = [
  ({ refusals }) => refusals,
  (draft) => columnDoubts(draft).filter(({ isNeverAsked }) => !isNeverAsked),
  qualifiedUnits,
  implausibleFigures,
  contradictions,
  unexplainedBlanks,
];

function availableIn({ plan, answered }: Draft): AvailableFields {
  const { sources, known } = plan;
  return {
    id: Boolean(sources.id),
    origination: plan.origination,
    today: plan.today,
    amounts: known.has("amount") || !plan.origination,
    balance: known.has("balance"),
    currentValue: known.has("current-value"),
    depreciation: known.has("depreciation"),
    defaultRate: known.has("default-rate"),
    saleDiscount: known.has("sale-discount"),
    group: answered.group?.header,
    listed: listedFields(plan),
  };
}

export function readTape(tape: SurveyedTable, answers: readonly Answer[], context: Context): TapeReading {
  const draft = withProvenAnswers(draftOf(tape, answers, context));
  const unread = { available: availableIn(draft), firstLoans: [] };
  if (tape.runsAcross) return { ...unread, ...asking([runsAcross(tape.kind)], []) };

  const repeated = repeatedRows(draft);
  const questions = [...firstQuestions(STAGES, draft), ...(repeated.question ? [repeated.question] : [])];
  const lines = [...linesOf(draft), ...(repeated.line ? [repeated.line] : [])];
  if (questions.length > 0) return { ...unread, ...asking(questions, lines) };

  const { plan, user } = draft;
  const loans = new LoanReader(plan, undefined);
  const result = () => new TapeReader(tape, plan, user.group?.index, repeated.rows);
  return { ...unread, lines, questions, result, firstLoans: tape.firstRows.map((row) => loans.read(row)) };
}
