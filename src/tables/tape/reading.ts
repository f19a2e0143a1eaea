// Decides how a tape is read. A reading is used unasked only if the names clearly say it and the figures bear it out,
// or if the tape's own payments or LTVs prove it. Anything less is a question.
import { withAnswers } from "./answers";
import { unexplainedBlanks } from "./decide/blanks";
import { conflicts } from "./decide/conflicts";
import { columnAnswer, type Doubt, plainDoubt } from "./decide/doubt";
import { type Draft, draftOf } from "./decide/draft";
import { fitsOf, isExact, settledByEvidence } from "./decide/evidence";
import { linesOf } from "./decide/lines";
import { missingFigures } from "./decide/missing";
import { passedOver } from "./decide/passedOver";
import { qualifiedUnits } from "./decide/qualifiers";
import { repeatedRows } from "./decide/repeated";
import { senseless } from "./decide/sense";
import { isField } from "./fields";
import { LoanReader } from "./loans/loan";
import { TapeReader } from "./loans/reader";
import type { Tape } from "./survey";
import type { Answer, Context, Gives, Question, Reading } from "./types";

const ACROSS = plainDoubt(
  "Layout",
  "The loans run across, a column for each. Transpose the table, so that each loan is a row: " +
    "in Excel, copy it and use Paste Special > Transpose.",
);
/** An answer can raise new doubts, such as the unit of the column that it picks. */
const ROUNDS = 4;

function doubtsOf(draft: Draft, context: Context): Doubt[] {
  const missing = missingFigures(draft);
  const isWhole = draft.plan.origination || draft.plan.today;
  // Until the needed columns are known, any other could be one of them.
  const others = isWhole || missing.every(({ evidence }) => evidence) ? passedOver(draft, context) : [];
  return [...missing, ...draft.doubts, ...others];
}

/** The draft, with the answers that the tape itself gives. */
function settle(tape: Tape, own: readonly Answer[], context: Context) {
  let answers = own;
  const planWith = (more: readonly Answer[]) => draftOf(tape, withAnswers(answers, more), context).plan;
  const first = draftOf(tape, own, context);

  // A payment with a weak name is a check only if some reading agrees with it.
  const mayCheck = first.given.fields.payment === undefined && !first.picks.payment && first.picks.apr;
  const weak = first.free
    .filter((column) => mayCheck && column.fit("payment") > 0)
    .map((column) => columnAnswer("payment", column));
  const agreeing = weak.find((answer) => fitsOf(planWith([answer]), tape.sample).payment?.agrees);
  if (agreeing) answers = [...answers, agreeing];

  // The evidence never overrules a user who has said that a figure has no column.
  const isUndeclined = ({ field }: Doubt) => !isField(field) || first.given.fields[field] !== null;
  for (let round = 0; ; round++) {
    const draft = answers === own ? first : draftOf(tape, answers, context);
    const doubts = doubtsOf(draft, context);
    const hasWitness = draft.picks.payment ?? draft.picks.ltv;
    const found =
      hasWitness && round < ROUNDS ? settledByEvidence(doubts.filter(isUndeclined), tape.sample, planWith) : [];
    if (found.length === 0)
      return { user: first.given, draft, planWith, doubts: doubts.filter(({ isQuiet }) => !isQuiet) };
    answers = withAnswers(answers, found);
  }
}

function givesOf({ plan, given }: Draft): Gives {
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
    group: given.group?.header,
  };
}

function questionsOf(doubts: readonly Doubt[]): Question[] {
  // One answer on the decimal mark, or on dates, serves every column.
  const offers = doubts.map(({ label, text, choices }) => JSON.stringify([label, choices.length > 0 ? choices : text]));
  return doubts
    .filter((_, index) => offers.indexOf(offers[index]) === index)
    .map(({ label, text, choices, hasGuess, field, example }) => ({ label, text, choices, hasGuess, field, example }));
}

export function readTape(tape: Tape, answers: readonly Answer[], context: Context): Reading {
  const { user, draft, doubts, planWith } = settle(tape, answers, context);
  const { plan } = draft;
  const reading = { headers: tape.columns.map(({ header }) => header), gives: givesOf(draft), firstLoans: [] };
  if (tape.runsAcross) return { ...reading, lines: [], questions: [ACROSS] };

  const fits = fitsOf(plan, tape.sample);
  let open = user.refusals.length > 0 ? user.refusals : doubts;
  if (open.length === 0 && !isExact("payment", fits.payment)) open = qualifiedUnits(draft);
  if (open.length === 0) open = senseless(draft, fits);
  if (open.length === 0) open = conflicts(draft, user, planWith);
  if (open.length === 0) open = unexplainedBlanks(draft);
  const repeated = repeatedRows(draft);
  const questions = questionsOf([...open, ...(repeated.doubt ? [repeated.doubt] : [])]);

  // A guess is not shown as if it had been read.
  const isAsked = (label: string) => questions.some((question) => question.label === label);
  const lines = [...linesOf(draft, user, fits), ...(repeated.line ? [repeated.line] : [])].filter(
    ({ label }) => !isAsked(label),
  );
  const reader = () => new TapeReader(tape, plan, user.group?.index, repeated.rows);
  if (questions.length > 0) return { ...reading, lines, questions };
  const loans = new LoanReader(plan, undefined);
  return { ...reading, lines, questions, reader, firstLoans: tape.firstRows.map((row) => loans.read(row)) };
}
