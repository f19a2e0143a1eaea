// Chooses the knots that the sales can bear: a knot stays only if it pays for itself, by the Bayesian information criterion.
import { type CurvePoint, makeCurve } from "../../core/curve";
import { fitCurve } from "../../core/fit";
import type { Sale } from "../../tables/sales";
import { likeliestSpreads, type Spreads } from "./spreads";

export interface Fitted extends Spreads {
  /** Ages in months, each with the share of cost kept. */
  readonly points: readonly CurvePoint[];
}

const MOST_STRETCHES = 6;
const SALES_PER_STRETCH = 25;
const MONTHS_PER_STRETCH = 6;
/** Its rate is carried past the oldest sale. */
const LAST_STRETCH = 12;
/** Fewer cannot tell a drop at the start from chance. */
const SALES_FOR_A_START = 10;

/** For each number of stretches that the sales allow, knots that share the sales out evenly. */
function knotSets(ages: readonly number[]): number[][] {
  const [youngest, oldest] = [ages[0], Math.max(1, Math.ceil(ages[ages.length - 1]))];
  const most = Math.max(1, Math.min(MOST_STRETCHES, Math.floor(ages.length / SALES_PER_STRETCH)));
  return Array.from({ length: most }, (_, inner) => {
    const knots: number[] = [];
    for (let index = 1; index <= inner; index++) {
      const knot = Math.round(ages[Math.floor((ages.length * index) / (inner + 1))]);
      const before = knots[knots.length - 1] ?? youngest;
      if (knot - before >= MONTHS_PER_STRETCH && oldest - knot >= LAST_STRETCH) knots.push(knot);
    }
    return [...knots, oldest];
  });
}

/** The best curve, or why there is none. */
export function bestCurve(sales: readonly Sale[]): Fitted | string {
  const pairs = sales.map(({ months, share }): CurvePoint => [months, share]);
  const ages = sales.map(({ months }) => months).sort((a, b) => a - b);
  const youngest = Math.floor(ages[0]);

  /** A line through older sales may start above the cost. The curve then joins it from 100%, as early as it can. */
  function withFreeStart(knots: readonly number[]): CurvePoint[] | string {
    const starts = [0, ...[0, 1, 2].map((stretches) => youngest + stretches * MONTHS_PER_STRETCH)];
    for (const start of starts.filter((months) => months < knots[0])) {
      const points = fitCurve(pairs, [start, ...knots]);
      if (typeof points !== "string" && points[0][1] <= 1) return points;
    }
    return fitCurve(pairs, [youngest, ...knots]);
  }

  const hasStart = sales.length >= SALES_FOR_A_START && ages[ages.length - 1] - ages[0] >= MONTHS_PER_STRETCH;
  const fits = knotSets(ages).flatMap((knots) => [fitCurve(pairs, knots), ...(hasStart ? [withFreeStart(knots)] : [])]);
  const scored = fits.flatMap((points) => {
    if (typeof points === "string") return [];
    const { scatter, annualDepreciationSpread, misfit } = likeliestSpreads(sales, points);
    return [{ points, scatter, annualDepreciationSpread, score: misfit + points.length * Math.log(sales.length) }];
  });
  if (scored.length === 0) return fits[0] as string;
  // The last rate goes on for ever, so the curve ends on a rise only if every curve does.
  const falling = scored.filter(({ points }) => makeCurve(points).decays.slice(-1)[0] >= 0);
  return (falling.length > 0 ? falling : scored).reduce((a, b) => (b.score < a.score ? b : a));
}
