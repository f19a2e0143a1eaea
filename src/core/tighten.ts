import { NONE } from "./model";

/**
 * Lowers a limit from an upper bound until no period breaches it. The gap at every period rises with the limit, so
 * the value that just covers the worst period is a closer upper bound. Those close in quadratically.
 */
export function tighten(
  upperBound: number,
  breachAt: (limit: number) => number | undefined,
  limitFor: (period: number, current: number) => number,
): number {
  let limit = upperBound;
  let leastCut = Number.EPSILON;
  while (limit >= 0) {
    const period = breachAt(limit);
    if (period === undefined) return limit;
    if (Number.isNaN(period)) return NaN;
    if (limit === 0) return NONE;
    const stalled = Math.max(0, limit * (1 - leastCut));
    limit = limitFor(period, limit);
    // Rounding can leave a breach that solving for its period does not remove. Ever larger cuts then end the loop.
    if (!(limit < stalled)) {
      limit = stalled;
      leastCut *= 2;
    }
  }
  return NONE;
}
