// Lets the tape check itself: its payments against amount, rate, term and balloon, and its LTVs against amount and value.
import type { Cells } from "../../../cells/cell";
import { median } from "../../figure";
import { workerOf } from "../loans/figures";
import { ratioOf, type Witness } from "../loans/witness";
import type { Plan } from "../plan";
import type { Answer, Choice } from "../types";
import type { Doubt } from "./doubt";

export const WITNESSES: readonly Witness[] = ["payment", "ltv"];

export interface Fit {
  /** The share of the loans that are out of line. */
  readonly off: number;
  readonly agrees: boolean;
  /** The typical distance between the stated figure and the implied one, as a share. */
  readonly error: number;
}
export type Fits = Partial<Record<Witness, Fit>>;

/** Real payments run 1% to 3% above the formula, and one in advance a little below it. An LTV may be rounded. */
const IN_LINE: Record<Witness, readonly [number, number]> = { payment: [0.975, 1.05], ltv: [0.988, 1.012] };
const EXACT: Record<Witness, number> = { payment: 0.002, ltv: 0.006 };
const MOST_OFF = 0.25;
const CHECKED_ROWS = 300;
const MOST_TRIALS = 120;

export function fitsOf(plan: Plan, sample: Cells): Fits {
  const stride = Math.ceil(sample.length / CHECKED_ROWS);
  const rows = sample.filter((_, index) => index % stride === 0);
  const fits: Fits = {};
  for (const witness of WITNESSES) {
    const ratio = ratioOf(witness, plan);
    if (!ratio) continue;
    const work = workerOf(plan);
    const ratios = rows.map((row) => ratio(row, work(row).figures)).filter((each) => each > 0);
    if (ratios.length === 0) continue;
    const [low, high] = IN_LINE[witness];
    const off = ratios.filter((each) => each < low || each > high).length / ratios.length;
    fits[witness] = { off, agrees: off <= MOST_OFF, error: median(ratios.map((each) => Math.abs(Math.log(each)))) };
  }
  return fits;
}

export const isExact = (witness: Witness, fit: Fit | undefined): boolean =>
  Boolean(fit?.agrees && fit.error < EXACT[witness]);

const costOf = (fits: Fits) =>
  WITNESSES.reduce((cost, witness) => {
    const fit = fits[witness];
    return cost + (!fit ? 0.5 : fit.agrees ? fit.error + fit.off / 10 : 1 + fit.off);
  }, 0);

function figuresUnder(plan: Plan, rows: Cells): string {
  const work = workerOf(plan);
  return rows.map((row) => Object.values(work(row).figures).join()).join("\n");
}

function beats(ours: Fits, theirs: Fits, mustBeExact: boolean): boolean {
  const wins = (witness: Witness) => {
    const [our, their] = [ours[witness], theirs[witness]];
    if (!our?.agrees) return false;
    if (!isExact(witness, our)) return !mustBeExact && their?.agrees === false;
    return !their?.agrees || their.error > 2 * our.error + EXACT[witness] / 2;
  };
  return WITNESSES.some(wins) && !WITNESSES.some((each) => theirs[each]?.agrees && ours[each]?.agrees === false);
}

/**
 * The answers to those doubts that the checks settle. Doubts bear on each other, so their choices are tried together.
 * `planWith` reads the tape under some more answers.
 */
export function settledByEvidence(
  doubts: readonly Doubt[],
  sample: Cells,
  planWith: (answers: Answer[]) => Plan,
): Answer[] {
  const open = doubts.filter((doubt) => doubt.evidence && doubt.choices.length > 0);
  const planOf = (choices: readonly (Choice | undefined)[]) => planWith(choices.flatMap((each) => each?.answers ?? []));

  let trials: Choice[][] = [[]];
  for (const { choices } of open) {
    const tried = trials.length * choices.length <= MOST_TRIALS ? choices : choices.slice(0, 1);
    trials = trials.flatMap((trial) => tried.map((each) => [...trial, each]));
  }
  const costs = trials.map((trial) => costOf(fitsOf(planOf(trial), sample)));
  const best = trials[costs.indexOf(Math.min(...costs))];

  return open.flatMap(({ choices: offered, rows = sample, evidence }, index) => {
    // With one choice, the rival is to leave the question open.
    const choices = offered.length > 1 ? offered : [...offered, undefined];
    const plans = choices.map((each) => planOf(best.map((other, at) => (at === index ? each : other))));
    const fits = plans.map((plan) => fitsOf(plan, rows));
    // Five years and five annual payments are one reading.
    const areSame = (a: number, b: number) =>
      WITNESSES.some((witness) => isExact(witness, fits[a][witness])) &&
      figuresUnder(plans[a], rows) === figuresUnder(plans[b], rows);
    const winner = fits.findIndex((ours, our) =>
      fits.every((theirs, their) => our === their || beats(ours, theirs, evidence === "exact") || areSame(our, their)),
    );
    return choices[winner]?.answers ?? [];
  });
}
