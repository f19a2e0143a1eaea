import type { CurvePoint } from "../core/curve";
import { makeModel, type Model } from "../core/model";
import { ASSUMPTION_KEYS, type AssumptionKey, forOptions, OPTIONS, type OptionValues } from "../core/options";
import { MONTHS } from "./units";

export interface Residuals {
  /** What the figures are and where they come from. */
  readonly source: string;
  /** Ages in months, each with the share of cost kept. */
  readonly points: readonly CurvePoint[];
}

/** What every tab and every inserted sheet shares. */
export interface Assumptions extends Pick<OptionValues, AssumptionKey> {
  readonly residuals?: Residuals;
}

export const PAPER_ASSUMPTIONS = forOptions(ASSUMPTION_KEYS, (option) => option.default) as Assumptions;

/** The `curve` argument. */
export function curveOf({ residuals, periodsPerYear }: Assumptions): CurvePoint[] | undefined {
  return residuals?.points.map(([months, share]) => [MONTHS.toPeriod(months, periodsPerYear), share]);
}

/** The `options` argument. */
export function optionsOf(assumptions: Assumptions): [name: string, value: number | string][] {
  return ASSUMPTION_KEYS.map((key) => [OPTIONS[key].name, assumptions[key]]);
}

export function modelOf(assumptions: Assumptions): Model {
  return makeModel(assumptions, curveOf(assumptions));
}

/** With residual values, a depreciation rate comes on top of them. */
export function depreciationName({ residuals }: Pick<Assumptions, "residuals">): string {
  return residuals ? "Extra depreciation" : "Depreciation";
}
