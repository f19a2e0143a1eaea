import type { OptionName } from "../cells/options";
import { type CurvePoint, makeCurve } from "../core/curve";
import { makeModel, type Model } from "../core/model";
import { MONTHS } from "./units";

export interface Residuals {
  /** What the figures are and where they come from. */
  readonly source: string;
  /** Ages in months, each with the share of cost kept. */
  readonly points: readonly CurvePoint[];
}

/** What every tab and every inserted sheet shares. */
export interface Assumptions {
  readonly periodsPerYear: number;
  readonly check: "continuous" | "payments";
  readonly haircut: number;
  readonly balloon: number;
  /** In periods, as is `coveredFrom`. */
  readonly deferral: number;
  readonly coveredFrom: number;
  readonly allowedShortfall: number;
  readonly residuals?: Residuals;
}

export const PAPER_ASSUMPTIONS: Assumptions = {
  periodsPerYear: 12,
  check: "continuous",
  haircut: 0,
  balloon: 0,
  deferral: 0,
  coveredFrom: 0,
  allowedShortfall: 0,
};

/** The `curve` argument. */
export function curveOf({ residuals, periodsPerYear }: Assumptions): CurvePoint[] | undefined {
  return residuals?.points.map(([months, share]) => [MONTHS.toPeriod(months, periodsPerYear), share]);
}

/** The `options` argument. */
export function optionsOf(assumptions: Assumptions): [OptionName, number | string][] {
  return [
    ["periods per year", assumptions.periodsPerYear],
    ["check", assumptions.check],
    ["haircut", assumptions.haircut],
    ["balloon", assumptions.balloon],
    ["deferral", assumptions.deferral],
    ["covered from", assumptions.coveredFrom],
    ["allowed shortfall", assumptions.allowedShortfall],
  ];
}

/** The options that a sheet shows as percents. */
export const SHARE_OPTIONS: readonly OptionName[] = ["haircut", "balloon", "allowed shortfall"];

export function modelOf(assumptions: Assumptions): Model {
  const points = curveOf(assumptions);
  return makeModel({
    ...assumptions,
    curve: points && makeCurve(points),
    paymentsOnly: assumptions.check === "payments",
  });
}

/** With residual values, a depreciation rate comes on top of them. */
export function depreciationName({ residuals }: Pick<Assumptions, "residuals">): string {
  return residuals ? "Extra depreciation" : "Depreciation";
}
