// The curve that best fits sale prices, by least squares on the log of the share.
import { type CurvePoint, pointBefore } from "./curve";
import { accept, MOST_CURVE_POINTS, RANGES, tidy } from "./ranges";

/** A sale: the asset's age in periods, and the share of its cost that it brought. */
export type Sale = CurvePoint;

/** A pivot below this share of a knot's weight means that the sales cannot tell it from the knots before it. */
const LEAST_PIVOT = 1e-9;

function knotsProblem(knots: readonly number[]): string | undefined {
  if (knots.length > MOST_CURVE_POINTS) return `there are ${knots.length} knots; use 1,000 at most`;
  const fall = knots.findIndex((knot, index) => index > 0 && knot <= knots[index - 1]);
  return fall < 0
    ? undefined
    : `knot ${tidy(knots[fall])} comes after knot ${tidy(knots[fall - 1])}; the knots must rise`;
}

/**
 * The share at each knot, or why there is none. The default is one knot at the oldest age. Ages, shares and knots must
 * be in range. A sale bears only on the knots around it, so the normal equations are tridiagonal.
 */
export function fitCurve(sales: readonly Sale[], given: readonly number[] = []): CurvePoint[] | string {
  if (sales.length === 0) return "there are no sales to fit";
  const isDefault = given.length === 0 || (given.length === 1 && given[0] === 0);
  const knots = isDefault ? [sales.reduce((oldest, [age]) => Math.max(oldest, age), 0)] : given;
  if (knots.length === 1 && knots[0] === 0)
    return "every sale is at age 0, so no later knot can be fixed; add older sales";
  const problem = knotsProblem(knots);
  if (problem) return problem;

  // Unless 0 is a knot, the log share there is 0 and no unknown.
  const first = knots[0] === 0 ? 0 : 1;
  const periods = first === 0 ? knots : [0, ...knots];
  const [diagonal, beside, right] = [0, 0, 0].map(() => new Float64Array(periods.length));
  for (const [age, share] of sales) {
    const i = Math.min(pointBefore({ periods }, age), periods.length - 2);
    const along = (age - periods[i]) / (periods[i + 1] - periods[i]);
    const logShare = Math.log(share);
    diagonal[i] += (1 - along) * (1 - along);
    diagonal[i + 1] += along * along;
    beside[i] += (1 - along) * along;
    right[i] += (1 - along) * logShare;
    right[i + 1] += along * logShare;
  }

  for (let i = first; i < periods.length; i++) {
    const weight = diagonal[i];
    if (i > first) {
      const factor = beside[i - 1] / diagonal[i - 1];
      diagonal[i] -= factor * beside[i - 1];
      right[i] -= factor * right[i - 1];
    }
    if (!(diagonal[i] > LEAST_PIVOT * weight)) {
      return `too few sales to fix knot ${tidy(periods[i])}; remove it, or add sales of other ages near it`;
    }
  }
  const points: CurvePoint[] = [];
  for (let i = periods.length - 1, logShare = 0; i >= first; i--) {
    logShare = (right[i] - beside[i] * logShare) / diagonal[i];
    points.unshift([periods[i], Math.exp(logShare)]);
  }
  const wild = points.find(([, share]) => Number.isNaN(accept(RANGES.curveShare, share)));
  if (!wild) return points;
  return `the fit gives knot ${tidy(wild[0])} a share of ${wild[1] > 1 ? "over 500%" : "0"}, which is no valid curve; move it nearer the sales`;
}
