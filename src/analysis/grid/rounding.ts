// How a matrix of highest LTVs is made fit to publish.
import { type Range, RANGES } from "../../core/ranges";

export const CEILING: Range = { ...RANGES.ltv, wanted: "an LTV above 0 and up to 500%, such as 125%" };
export const STEP: Range = { ...RANGES.ltv, min: 0.0001, max: 0.5, wanted: "a step from 0.01% to 50%, such as 5%" };

export interface Rounding {
  readonly ceiling?: number;
  readonly step?: number;
}

/** To a multiple of the step. Rounding error must not cost a whole step. */
export const toStep = (value: number, step: number, round: (steps: number) => number): number =>
  Number((round(Number((value / step).toFixed(9))) * step).toFixed(12));

/** Held to the ceiling, and then rounded down to the step. */
export function publishedLtv(limit: number, { ceiling = Infinity, step }: Rounding): number {
  const held = Math.min(limit, ceiling);
  return step ? toStep(held, step, Math.floor) : held;
}
