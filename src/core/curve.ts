/** Residual values. The share of cost changes at a constant rate from each point to the next. */
export interface Curve {
  /** Rising, from 0. */
  readonly periods: readonly number[];
  readonly logShares: readonly number[];
  /** The fall in log share per period after each point. The last one goes on for ever. */
  readonly decays: readonly number[];
}

export type CurvePoint = readonly [period: number, share: number];

export function isCurvePoints(value: unknown): value is CurvePoint[] {
  const isPoint = (point: unknown) =>
    Array.isArray(point) && point.length === 2 && point.every((part) => typeof part === "number");
  return Array.isArray(value) && value.every(isPoint);
}

/** Points must have passed `curveProblem`. */
export function makeCurve(points: readonly CurvePoint[]): Curve {
  const all: readonly CurvePoint[] = points[0]?.[0] === 0 ? points : [[0, 1], ...points];
  const periods = all.map(([period]) => period);
  const logShares = all.map(([, share]) => Math.log(share));
  const decays = periods.slice(1).map((period, i) => (logShares[i] - logShares[i + 1]) / (period - periods[i]));
  decays.push(decays[decays.length - 1] ?? 0);
  return { periods, logShares, decays };
}

export const FLAT_CURVE = makeCurve([]);

/** The index of the last point at or before `period`. */
export function pointBefore(curve: Pick<Curve, "periods">, period: number): number {
  let low = 0;
  let high = curve.periods.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (curve.periods[middle] <= period) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function logShareAt(curve: Curve, period: number, point = pointBefore(curve, period)): number {
  return curve.logShares[point] - curve.decays[point] * (period - curve.periods[point]);
}

/** curve(age + n) / curve(age): what a used asset keeps of its value at that age. */
export function agedCurve(curve: Curve, age: number): Curve {
  if (age === 0) return curve;
  const point = pointBefore(curve, age);
  const logShare = logShareAt(curve, age, point);
  return {
    periods: [0, ...curve.periods.slice(point + 1).map((period) => period - age)],
    logShares: [0, ...curve.logShares.slice(point + 1).map((later) => later - logShare)],
    decays: curve.decays.slice(point),
  };
}
