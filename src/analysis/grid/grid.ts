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
import { type GridInput, type Kind, type KindKey, kindOf } from "./kinds";
import { publishedLtv, type Rounding } from "./rounding";

export const MOST_GRID_CELLS = 100_000;

export interface Grid extends Rounding {
  readonly kind: KindKey;
  /** Terms are in months. The input that is solved for is not read. */
  readonly values: Readonly<Record<GridInput, readonly number[]>>;
  readonly rateUnit: RateUnit;
  readonly depreciationUnit: DepreciationUnit;
  readonly basis: "effective" | "apr";
  /** The rate that critical rates are marked against. */
  readonly planned?: Quoted<RateUnit>;
  /** Otherwise the residual values stand alone, and the one value of depreciation is 0. */
  readonly hasDepreciationAxis: boolean;
  /** In months. Each gets the paper's Figure 3. */
  readonly chartTerms: readonly number[];
  readonly live: boolean;
  readonly assumptions: Assumptions;
}

export interface Axis {
  readonly input: GridInput;
  readonly label: string;
  readonly values: readonly number[];
  /** An LTV has none. */
  readonly unit?: Unit;
}

export function axisOf(grid: Grid, input: GridInput): Axis {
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

/** The inputs down the side, outermost first, and the one across the top. The terms take the place of a lost top axis. */
export function axesOf({ kind, hasDepreciationAxis }: Grid): Pick<Kind, "down" | "across"> {
  const { down, across } = kindOf(kind);
  if (hasDepreciationAxis) return { down, across };
  const top = across === "depreciation" ? "term" : across;
  return { down: down.filter((input) => input !== "depreciation" && input !== top), across: top };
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
  const { label, word } = kindOf(grid.kind);
  if (word === "basis") return `${label}, ${RATE_UNITS[grid.basis].label}`;
  if (grid.kind === "highestDepreciation") return `Highest ${axisOf(grid, "depreciation").label.toLowerCase()}`;
  const labels: Partial<Record<KindKey, string>> = {
    highestLtv: "Highest covered loan, as a share of cost",
    longestTerm: "Longest term in months",
    peakShortfall: "Peak shortfall as a share of cost",
    expectedLoss: "Expected loss as a share of the loan",
  };
  return labels[grid.kind] ?? label;
}

/** The planned rate or the target yield, if the grid has a use for one. */
export function benchmarkOf({ kind, planned, assumptions }: Grid): Quoted<RateUnit> | undefined {
  if (kindOf(kind).word !== "basis") return undefined;
  return kindOf(kind).riskFigures ? assumptions.risk?.target : planned;
}

export function benchmarkInBasis(grid: Grid): number | undefined {
  const [benchmark, { periodsPerYear }] = [benchmarkOf(grid), grid.assumptions];
  if (!benchmark || benchmark.unit === grid.basis) return benchmark?.value;
  const perPeriod = RATE_UNITS[benchmark.unit].toPeriod(benchmark.value, periodsPerYear);
  return RATE_UNITS[grid.basis].fromPeriod(perPeriod, periodsPerYear);
}

/** Runs a function on the assumptions, as the sheet would, and gives its results in `unit`. */
export function solveWith(
  assumptions: Assumptions,
  unit: Unit | undefined,
  calculate: (options: Argument, curve: Argument) => Results,
  none = NONE,
): number[][] {
  const results = calculate([...optionsOf(assumptions), ["if none", none]], curveOf(assumptions));
  const rows = toRows(results, (result) => {
    throw new RangeError(result instanceof Failure ? result.message : "the result is not a number");
  });
  const inUnit = (value: number) =>
    unit && value !== none ? unit.fromPeriod(value, assumptions.periodsPerYear) : value;
  return rows.map((row) => row.map(inUnit));
}

export function solveGrid(grid: Grid): number[][] {
  const kind = kindOf(grid.kind);
  const { down } = axesOf(grid);
  const rows = combinations(down.map((input) => axisOf(grid, input)));
  const args: Argument[] = kind.inputs.map((input) => {
    const { values, unit } = axisOf(grid, input);
    const perPeriod = (value: number) => unit?.toPeriod(value, grid.assumptions.periodsPerYear) ?? value;
    const position = down.indexOf(input);
    return position < 0 ? [values.map(perPeriod)] : rows.map((row) => [perPeriod(row[position])]);
  });
  for (const figure of kind.riskFigures ?? [])
    args.push([[figure === "target" ? benchmarkInBasis(grid) : grid.assumptions.risk?.[figure]]]);
  if (kind.word) args.push([[kind.word === "basis" ? grid.basis : kind.word]]);
  const calculate = (options: Argument, curve: Argument) => kind.calculate(...args, options, curve);
  const results = solveWith(grid.assumptions, resultUnit(grid), calculate, kind.none);
  return results.map((row) => row.map((result) => publishedLtv(result, grid)));
}
