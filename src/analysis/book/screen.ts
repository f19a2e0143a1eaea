// What the user assumes for a screen, in the pane or after the command's flags.
import { BELOW_ONE, type Range, RANGES } from "../../core/ranges";
import type { Assumptions } from "../assumptions";
import { AS_SHARE, asRate, checked, readFigure } from "../typed";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../units";

export interface Stress {
  /** Points added to each loan's depreciation. */
  readonly depreciation: Quoted<DepreciationUnit>;
  /** The share of value that every asset loses at once. */
  readonly priceFall: number;
  readonly defaultMultiple: number;
}

export interface GroupRisk {
  readonly annualDefault?: number;
  readonly saleDiscount?: number;
}

export interface Screen {
  readonly assumptions: Assumptions;
  /** For every loan, unless the tape has a column of its own. */
  readonly depreciation: Quoted<DepreciationUnit>;
  readonly stress: Stress;
  /** By the group's name. A loan's own column comes before it, and the assumptions after. */
  readonly riskByGroup?: ReadonlyMap<string, GroupRisk>;
}

export const DEFAULT_STRESS: Stress = {
  depreciation: { value: 0.005, unit: "month" },
  priceFall: 0,
  defaultMultiple: 1,
};

export const WORST_YEAR = {
  priceFall: 0.136,
  source: "the worst 12 months of the US consumer price index for used cars, 1997 to 2023 (Bureau of Labor Statistics)",
};

const PRICE_FALL: Range = { ...RANGES.rate, max: BELOW_ONE, wanted: "a fall from 0 to below 100%, such as 10%" };
const DEFAULT_MULTIPLE: Range = {
  name: "default multiple",
  kind: "count",
  min: 1,
  max: 100,
  whole: false,
  wanted: "a multiple from 1 to 100, such as 2",
};

// Each of these throws a FieldProblem.

export function readStressDepreciation(text: string, unit: DepreciationUnit): number {
  const points = readFigure(text, asRate(DEPRECIATION_UNITS[unit]));
  return checked(points, RANGES.rate, points, "an addition from 0 to 100%");
}

export const readPriceFall = (text: string): number => checked(readFigure(text, AS_SHARE), PRICE_FALL);

export const readDefaultMultiple = (text: string): number =>
  checked(
    readFigure(text.replace(/\s*[x×]\s*$/i, ""), { kind: "ratio" }) / (/[%％]/.test(text) ? 100 : 1),
    DEFAULT_MULTIPLE,
  );
