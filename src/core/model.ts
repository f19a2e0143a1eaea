import { type Curve, FLAT_CURVE, logShareAt } from "./curve";

export const CHECKS = ["continuous", "payments"] as const;

/** All that describes a loan and its policy beyond ltv, rate, depreciation and term. */
export interface Model {
  readonly curve: Curve;
  readonly haircut: number;
  readonly balloon: number;
  readonly deferral: number;
  readonly coveredFrom: number;
  readonly allowedShortfall: number;
  /** Look only at periods 1, 2, … term. */
  readonly paymentsOnly: boolean;
  /** Nothing above departs from the paper, so its closed forms hold. */
  readonly isPaper: boolean;
}

export function makeModel({
  curve = FLAT_CURVE,
  haircut = 0,
  balloon = 0,
  deferral = 0,
  coveredFrom = 0,
  allowedShortfall = 0,
  paymentsOnly = false,
}: Partial<Omit<Model, "isPaper">> = {}): Model {
  const isPaper =
    curve === FLAT_CURVE && !paymentsOnly && haircut + balloon + deferral + coveredFrom + allowedShortfall === 0;
  return { curve, haircut, balloon, deferral, coveredFrom, allowedShortfall, paymentsOnly, isPaper };
}

/** A solver's answer when even the mildest value is not covered. No real limit is negative. */
export const NONE = -1;
/** The critical rate of a loan that is covered at the cap. */
export const ALL = Infinity;

/** Stands for a total loss at once. Finite, so that period 0 still has its full value. */
export const INSTANT_DECAY = 1e100;

/** k, such that (1 - depreciation)^n = e^(-kn). */
export function decayOf(depreciation: number): number {
  return depreciation === 1 ? INSTANT_DECAY : -Math.log1p(-depreciation);
}

/** v(n) = (1 - haircut) · curve(n) · (1 - depreciation)^n, as a share of cost. Equation 1 of the paper. */
export function valueShare(depreciation: number, period: number, model: Model): number {
  return (1 - model.haircut) * Math.exp(logShareAt(model.curve, period) - decayOf(depreciation) * period);
}

/** An amount times a share that may have overflowed. */
export function scaled(amount: number, share: number): number {
  return amount === 0 ? 0 : amount * share;
}
