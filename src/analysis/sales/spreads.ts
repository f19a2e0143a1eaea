// How far sales lie from a curve. A miss in log value at t years is normal, with variance scatter² + (spread · t)².
import { type CurvePoint, logShareAt, makeCurve } from "../../core/curve";
import { MONTHS_PER_YEAR } from "../../core/rates";
import type { Sale } from "../../tables/sales";

export interface Spreads {
  readonly scatter: number;
  readonly annualDepreciationSpread: number;
}

/** Sales that lie exactly on a curve would have no likelihood. */
const LEAST_VARIANCE = 1e-10;
const STEPS = 20;

export const spreadAt = ({ scatter, annualDepreciationSpread }: Spreads, months: number): number =>
  Math.hypot(scatter, (annualDepreciationSpread * months) / MONTHS_PER_YEAR);

export function missesOf(sales: readonly Sale[], points: readonly CurvePoint[]): number[] {
  const curve = makeCurve(points);
  return sales.map(({ months, share }) => Math.log(share) - logShareAt(curve, months));
}

/**
 * The likeliest spreads, with -2 ln(likelihood) less a constant. They are the two sides of a right angle, whose length
 * has a closed form, so only the angle is searched for.
 */
export function likeliestSpreads(sales: readonly Sale[], points: readonly CurvePoint[]): Spreads & { misfit: number } {
  const byAge = new Map<number, { years: number; count: number; squares: number }>();
  missesOf(sales, points).forEach((miss, index) => {
    const years = Math.round(sales[index].months * 10) / (10 * MONTHS_PER_YEAR);
    const { count, squares } = byAge.get(years) ?? { count: 0, squares: 0 };
    byAge.set(years, { years, count: count + 1, squares: squares + miss * miss });
  });
  const groups = [...byAge.values()];
  // The curve has used up a sale for each of its points.
  const freedom = Math.max(1, sales.length - points.length);

  function at(angle: number) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let [squares, logs] = [0, 0];
    for (const group of groups) {
      const shape = cos ** 2 + (sin * group.years) ** 2;
      squares += group.squares / shape;
      logs += group.count * Math.log(shape);
    }
    const length = Math.sqrt(squares / freedom);
    const misfit = sales.length * Math.log(Math.max(LEAST_VARIANCE, squares / sales.length)) + logs;
    return { angle, scatter: length * cos, annualDepreciationSpread: length * sin, misfit };
  }

  // A grid, ever finer, since there may be two dips. A tie goes to scatter alone.
  let best = at(0);
  const isExact = best.scatter ** 2 < LEAST_VARIANCE;
  const widest = Math.atan(100);
  for (let reach = widest; reach > 1e-4 && !isExact; reach /= STEPS) {
    const centre = best.angle;
    for (let step = -STEPS; step <= STEPS; step++) {
      const angle = centre + (reach * step) / STEPS;
      const tried = angle > 0 && angle <= widest ? at(angle) : best;
      if (tried.misfit < best.misfit - 1e-7) best = tried;
    }
  }
  return best;
}
