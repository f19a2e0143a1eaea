// MAXDEPR and MAXTERM in the paper's model, where each is the root of ln(paperMaxLtv / ltv). That is flat until the
// tangency leaves period 0, and concave after, with both derivatives in closed form. So each step solves its parabola,
// and the error is cubed. Undefined means that rounding could spoil the answer, which the general solver must then give.
import { decayOf, NONE } from "./model";
import { LONGEST_TERM } from "./ranges";

/** Nearer to 100% the root is almost a double one. */
const NEAR_FULL_LTV = 0.9999;
const MOST_STEPS = 12;

/** The step to the later root of a parabola that bends down. NaN if it has none. */
function parabolaStep(value: number, slope: number, bend: number): number {
  return (2 * value) / (Math.sqrt(slope * slope - 2 * value * bend) - slope);
}

/** With x = term · ln(1 + rate) as in closedForm.ts, it solves for K = term · decay. */
export function paperDepreciation(ltv: number, rate: number, term: number): number | undefined {
  if (ltv > 1 + 1e-12) return NONE;
  const x = Math.max(Math.log1p(rate) * term, 2 ** -300);
  if (x > 30 || (ltv > NEAR_FULL_LTV && ltv !== 1)) return undefined;
  let K = x / Math.expm1(x);
  // At this K, (K + x) · (1 - e^-x) / x is 1.
  const scale = 1 / ((K + x) * ltv);
  if (ltv === 1) return -Math.expm1(-K / term);
  K += parabolaStep(-Math.log(ltv), 0, -1 / (K * (K + x)));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const slope = Math.log1p(x / K) / x - 1;
    const step = parabolaStep(K * slope + Math.log((K + x) * scale), slope, -1 / (K * (K + x)));
    K += step;
    if (Math.abs(step) < 2e-5 * K) return -Math.expm1(-K / term);
  }
  return undefined;
}

function wholeTerm(term: number): number | undefined {
  if (Math.abs(term - Math.round(term)) < 1e-6 * term) return undefined;
  return term < 1 ? NONE : Math.min(Math.floor(term), LONGEST_TERM);
}

/** It finds the real term at which the limit is the ltv, and rounds that down. */
export function paperTerm(ltv: number, rate: number, depreciation: number): number | undefined {
  if (ltv > 1 + 1e-12) return NONE;
  if (ltv > NEAR_FULL_LTV && ltv !== 1) return undefined;
  if (depreciation <= 0) return LONGEST_TERM;
  const r = Math.max(Math.log1p(rate), 2 ** -300);
  const k = decayOf(depreciation);
  const shortest = Math.log1p(r / k) / r;
  if (shortest > LONGEST_TERM + 1) return LONGEST_TERM;
  const scale = (k + r) / (r * ltv);
  if (ltv === 1) return wholeTerm(shortest);
  let N = shortest + parabolaStep(-Math.log(ltv), 0, -k * (k + r));
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const paid = -Math.expm1(-r * N);
    const gain = (r * (1 - paid)) / paid;
    const step = parabolaStep(Math.log(paid * scale) - k * (N - shortest), gain - k, -gain * (gain + r));
    N += step;
    if (Math.abs(step) * (r + 1 / N) < 1e-3) return wholeTerm(N);
  }
  return undefined;
}
