// The paper's Figure 3. A grid's few columns, most of them "all" or "none", would draw false lines, so each line is
// traced the other way round: the highest depreciation at each rate, which is the same curve. Its rates run from 0 to
// the critical rate with no depreciation, where it meets the axis.
import { critRate, maxDepr } from "../../cells/formulas";
import { DEPRECIATION_UNITS, MONTHS, RATE_UNITS } from "../units";
import { type Grid, solveWith } from "./grid";

export const MOST_CHARTS = 8;
export const MOST_CHART_LINES = 20;
export const RATE_STEPS = 40;
/** At the critical rate itself, rounding could leave no depreciation covered. */
export const JUST_UNDER = 0.999999999;

/** The paper's own terms if the grid has them, or else its shortest and its longest. */
export function defaultChartTerms(terms: readonly number[]): number[] {
  if (terms.includes(36) && terms.includes(72)) return [36, 72];
  const sorted = [...terms].sort((a, b) => a - b);
  return [...new Set([...sorted.slice(0, 1), ...sorted.slice(-1)])];
}

export interface Figure3 {
  /** Those that have a line: some rate above 0 covers them. */
  readonly ltvs: readonly number[];
  /** For each line, the rate at which it meets the axis. */
  readonly ends: readonly number[];
  /** A row for each step, and a column for each line. */
  readonly rates: readonly number[][];
  readonly depreciations: readonly number[][];
}

export function traceFigure3({ assumptions, values, basis, depreciationUnit }: Grid, months: number): Figure3 {
  const { periodsPerYear } = assumptions;
  const term = [[MONTHS.toPeriod(months, periodsPerYear)]];
  const [allEnds] = solveWith(assumptions, undefined, (options, curve) =>
    critRate([values.ltv], [[0]], term, [[basis]], options, curve),
  );
  const [ltvs, ends] = [values.ltv, allEnds].map((list) => list.filter((_, line) => allEnds[line] > 0));
  if (ltvs.length === 0) return { ltvs, ends, rates: [], depreciations: [] };
  const rates = Array.from({ length: RATE_STEPS + 1 }, (_, step) =>
    ends.map((end) => (step / RATE_STEPS) * JUST_UNDER * end),
  );
  const perPeriod = rates.map((row) => row.map((rate) => RATE_UNITS[basis].toPeriod(rate, periodsPerYear)));
  const depreciations = solveWith(assumptions, DEPRECIATION_UNITS[depreciationUnit], (options, curve) =>
    maxDepr([ltvs], perPeriod, term, options, curve),
  );
  return { ltvs, ends, rates, depreciations };
}
