// The part of a grid that the pane shows while it is typed.
import { workProblem } from "../../cells/workload";
import { modelOf } from "../assumptions";
import { MONTHS } from "../units";
import { axesOf, cellCount, type Grid } from "./grid";
import { kindOf } from "./kinds";

/** What fits a narrow pane. */
const [MOST_PANELS, MOST_ROWS, MOST_COLUMNS] = [8, 12, 10];
/** A preview may take this share of the work that one function call may: about 50 ms. */
const PREVIEW_SHARE = 1 / 40;
/** The term, in periods, by which the work is estimated where the grid solves for the term. */
const USUAL_TERM = 120;

/** Why the function would refuse the grid as too much work, if it would. `share` is how much of its limit may be used. */
export function overwork(grid: Grid, share = 1): string | undefined {
  const { term } = grid.values;
  const months = term.reduce((sum, value) => sum + value, 0) / term.length;
  const periods = term.length > 0 ? MONTHS.toPeriod(months, grid.assumptions.periodsPerYear) : USUAL_TERM;
  return workProblem(kindOf(grid.kind).functionName, cellCount(grid) / share, periods, modelOf(grid.assumptions));
}

function thinned(values: readonly number[], most: number): readonly number[] {
  if (values.length <= most) return values;
  return Array.from({ length: most }, (_, index) => values[Math.round((index * (values.length - 1)) / (most - 1))]);
}

/** Each axis is thinned evenly, and keeps both its ends. */
export function previewOf(grid: Grid): Grid {
  const [{ down, across }, { inputs }] = [axesOf(grid), kindOf(grid.kind)];
  const values = { ...grid.values, [across]: thinned(grid.values[across], MOST_COLUMNS) };
  const most = [[MOST_ROWS], [MOST_PANELS, MOST_ROWS], [2, MOST_PANELS / 2, MOST_ROWS]][down.length - 1];
  down.forEach((input, position) => (values[input] = thinned(values[input], most[position])));
  while (overwork({ ...grid, values }, PREVIEW_SHARE)) {
    const longest = inputs.reduce((a, b) => (values[b].length > values[a].length ? b : a));
    if (values[longest].length <= 2) break;
    values[longest] = thinned(grid.values[longest], values[longest].length - 1);
  }
  return { ...grid, values };
}
