// A grid's axes and numbers, for the sheet and the preview alike.
import { type Argument, Failure } from "../../cells/cell";
import { type Results, toRows } from "../../cells/results";
import { NONE } from "../../core/model";
import { type Assumptions, curveOf, depreciationName, optionsOf } from "../assumptions";
import {
  DEPRECIATION_UNITS,
  type DepreciationUnit,
  MONTHS,
  type Quoted,
  RATE_UNITS,
  type RateUnit,
  type Unit,
} from "../units";
import { type Input, type KindKey, kindOf } from "./kinds";

export const MOST_GRID_CELLS = 100_000;

export interface Grid {
  readonly kind: KindKey;
  /** Terms are in months. The input that is solved for is not read. */
  readonly values: Readonly<Record<Input, readonly number[]>>;
  readonly rateUnit: RateUnit;
  readonly depreciationUnit: DepreciationUnit;
  readonly basis: "effective" | "apr";
  readonly planned: Quoted<RateUnit>;
  /** In months. Each gets the paper's Figure 3. */
  readonly chartTerms: readonly number[];
  readonly live: boolean;
  readonly assumptions: Assumptions;
}

export interface Axis {
  readonly input: Input;
  readonly label: string;
  readonly values: readonly number[];
  /** An LTV has none. */
  readonly unit?: Unit;
}

export function axisOf(grid: Grid, input: Input): Axis {
  const values = grid.values[input];
  if (input === "term") return { input, values, label: "Term (months)", unit: MONTHS };
  if (input === "ltv") return { input, values, label: "LTV" };
  if (input === "rate") {
    const unit = RATE_UNITS[grid.rateUnit];
    return { input, values, label: grid.rateUnit === "apr" ? "APR" : `Rate ${unit.label}`, unit };
  }
  const unit = DEPRECIATION_UNITS[grid.depreciationUnit];
  return { input, values, label: `${depreciationName(grid.assumptions)} ${unit.label}`, unit };
}

export function cellCount({ kind, values }: Pick<Grid, "kind" | "values">): number {
  return kindOf(kind).inputs.reduce((count, input) => count * values[input].length, 1);
}

/** Every combination of the axes' values, the last changing fastest. */
export function combinations(axes: readonly Axis[]): number[][] {
  return axes.reduce<number[][]>(
    (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

export function resultUnit(grid: Grid): Unit | undefined {
  const { measuredAs } = kindOf(grid.kind);
  return measuredAs && axisOf(grid, measuredAs).unit;
}

/** What a cell of the grid holds. */
export function resultLabel(grid: Grid): string {
  if (grid.kind === "criticalRate") return `Critical rate, ${RATE_UNITS[grid.basis].label}`;
  if (grid.kind === "highestDepreciation") return `Highest ${axisOf(grid, "depreciation").label.toLowerCase()}`;
  if (grid.kind === "highestLtv") return "Highest covered loan, as a share of cost";
  if (grid.kind === "longestTerm") return "Longest term in months";
  return grid.kind === "peakShortfall" ? "Peak shortfall as a share of cost" : kindOf(grid.kind).label;
}

export function plannedInBasis({ planned, basis, assumptions: { periodsPerYear } }: Grid): number {
  if (planned.unit === basis) return planned.value;
  return RATE_UNITS[basis].fromPeriod(RATE_UNITS[planned.unit].toPeriod(planned.value, periodsPerYear), periodsPerYear);
}

/** Runs a function on the assumptions, as the sheet would, and gives its results in `unit` with NONE for none. */
export function solveWith(
  assumptions: Assumptions,
  unit: Unit | undefined,
  calculate: (options: Argument, curve: Argument) => Results,
): number[][] {
  const results = calculate([...optionsOf(assumptions), ["if none", NONE]], curveOf(assumptions));
  const rows = toRows(results, (result) => {
    throw new RangeError(result instanceof Failure ? result.message : "the result is not a number");
  });
  const inUnit = (value: number) =>
    unit && value !== NONE ? unit.fromPeriod(value, assumptions.periodsPerYear) : value;
  return rows.map((row) => row.map(inUnit));
}

export function solveGrid(grid: Grid): number[][] {
  const kind = kindOf(grid.kind);
  const rows = combinations(kind.down.map((input) => axisOf(grid, input)));
  const args: Argument[] = kind.inputs.map((input) => {
    const { values, unit } = axisOf(grid, input);
    const perPeriod = (value: number) => unit?.toPeriod(value, grid.assumptions.periodsPerYear) ?? value;
    const position = kind.down.indexOf(input);
    return input === kind.across ? [values.map(perPeriod)] : rows.map((row) => [perPeriod(row[position])]);
  });
  if (kind.word) args.push([[kind.word === "basis" ? grid.basis : kind.word]]);
  return solveWith(grid.assumptions, resultUnit(grid), (options, curve) => kind.calculate(...args, options, curve));
}
