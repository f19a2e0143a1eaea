// Asks where the payments or the LTVs contradict the reading, and looks for the reading that they would bear out.
import type { Cells } from "../../../cells/cell";
import type { Column } from "../column";
import { type Field, fieldOf } from "../fields";
import type { Witness } from "../loans/witness";
import type { Plan } from "../plan";
import { type Side, wordsFor } from "../scales";
import type { Answer, Choice } from "../types";
import { applies, FREQUENCIES, frequencyName } from "../wordCells";
import { choice, columnAnswer, type Doubt, doubtOf, inUnit, leaveOut, useColumn } from "./doubt";
import type { Draft } from "./draft";
import { type Fit, fitsOf } from "./evidence";
import type { Given } from "./given";

type PlanWith = (answers: readonly Answer[]) => Plan;

const MOST_COLUMNS = 10;
/** A reading that is in line, but this far off, yields to one that matches to the cent. */
const [LOOSE, TO_THE_CENT] = [0.003, 0.0004];

function otherColumns({ free }: Draft, field: Field): Choice[] {
  const mayBe = (column: Column) =>
    column.fit(field) > 0 || (column.name.hasUnknownWords && column.holds(fieldOf(field).kind));
  return free
    .filter(mayBe)
    .slice(0, MOST_COLUMNS)
    .map((column) => useColumn(field, column));
}

function otherUnits({ plan }: Draft, field: Field, side: Side): Choice[] {
  const source = plan.sources[field];
  if (!source?.unit[side] || source.cell !== undefined) return [];
  return wordsFor(side).flatMap((word) => (word === source.unit[side] ? [] : inUnit(source.column, side, word)));
}

function otherReadings(draft: Draft): Choice[] {
  const { balloon, frequency } = draft.plan.sources;
  const paid = FREQUENCIES.map(([perYear]) => frequencyName(perYear)).map((value) =>
    choice(`The loans are paid ${value}`, { flag: "all", key: "frequency", value }),
  );
  return [
    ...(["amount", "apr", "term", "balloon", "payment"] as const).flatMap((field) => otherColumns(draft, field)),
    ...otherUnits(draft, "apr", "rate"),
    ...otherUnits(draft, "term", "time"),
    ...otherUnits(draft, "amount", "size"),
    ...otherUnits(draft, "payment", "size"),
    ...otherUnits(draft, "balloon", "part"),
    ...(balloon && balloon.cell === undefined ? [leaveOut(balloon.column)] : []),
    ...(frequency ? [] : paid),
  ];
}

function borneOut(
  witness: Witness,
  choices: readonly Choice[],
  rows: Cells,
  planWith: PlanWith,
  within = Infinity,
): Choice[] {
  return choices
    .map((each) => ({ each, fit: fitsOf(planWith(each.answers), rows)[witness] }))
    .filter((tried): tried is { each: Choice; fit: Fit } => Boolean(tried.fit?.agrees && tried.fit.error < within))
    .sort((a, b) => a.fit.error - b.fit.error)
    .slice(0, 3)
    .map(({ each }) => each);
}

const ofLoans = ({ off }: Fit) => (off === 1 ? "every loan" : `${Math.round(off * 100)}% of the loans`);

function paymentConflict(draft: Draft, user: Given, planWith: PlanWith): Doubt[] {
  const { plan, tape } = draft;
  const { payment, apr, balloon } = plan.sources;
  const isUsers = (["apr", "term", "amount"] as const).some((field) => typeof user.fields[field] === "string");
  const fit = fitsOf(plan, tape.sample).payment;
  if (!payment || !apr || !fit || isUsers) return [];
  const keep = choice("Keep the reading: the payments are no check on it", columnAnswer("payment"));

  // A few balloons are lost among the other loans.
  const withBalloons = tape.sample.filter((row) => balloon && applies(row[balloon.column.index]));
  const ofBalloons = user.fields.balloon ? undefined : fitsOf(plan, withBalloons).payment;
  const [rows, worst] = fit.agrees && ofBalloons?.agrees === false ? [withBalloons, ofBalloons] : [tape.sample, fit];
  if (worst.agrees) {
    const kinds = fit.error > LOOSE && !user.units.has(apr.column) ? otherUnits(draft, "apr", "rate") : [];
    const exact = borneOut("payment", kinds, rows, planWith, TO_THE_CENT);
    const text = `The payments in ${payment.column.shown} match another kind of rate exactly. Which is it?`;
    return exact.length > 0 ? [doubtOf("apr", text, [...exact, keep])] : [];
  }
  const better = borneOut("payment", otherReadings(draft), rows, planWith);
  const text =
    `For ${ofLoans(worst)}${rows === withBalloons ? " with a balloon" : ""}, the payment in ${payment.column.shown} does not match ` +
    `the amount, rate and term. ${better.length > 0 ? "Which is right?" : "Is there a balloon, or do the payments include fees?"}`;
  const fromPayments = choice("Work the rate out from the payments", columnAnswer("apr"));
  return [
    doubtOf("balloon", text, [...better, keep, fromPayments], { label: "Payments", hasGuess: better.length > 0 }),
  ];
}

function ltvConflict(draft: Draft, user: Given, planWith: PlanWith): Doubt[] {
  const { plan, tape } = draft;
  const fit = fitsOf(plan, tape.sample).ltv;
  const { ltv, amount } = plan.sources;
  if (!ltv || !fit || fit.agrees || user.fields.value) return [];
  const others = [
    ...(["value", "amount"] as const).flatMap((field) => [
      ...otherColumns(draft, field),
      ...otherUnits(draft, field, "size"),
    ]),
  ];
  const better = borneOut("ltv", others, tape.sample, planWith);
  const text = `For ${ofLoans(fit)}, the LTV in ${ltv.column.shown} is not the amount over the value. Which is right?`;
  const choices = [
    choice("The amount and the value", columnAnswer("ltv")),
    choice(`The LTV in ${ltv.column.shown}`, amount ? columnAnswer("ltv", ltv.column) : columnAnswer("down-payment")),
  ];
  return [
    doubtOf("value", text, [...better, ...choices], { label: "LTV", hasGuess: better.length > 0, example: undefined }),
  ];
}

/** `user` is what the user has answered, without what the evidence has. */
export function conflicts(draft: Draft, user: Given, planWith: PlanWith): Doubt[] {
  return [...paymentConflict(draft, user, planWith), ...ltvConflict(draft, user, planWith)];
}
