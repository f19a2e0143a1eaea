// The procedure in the Appendix of Fleischer, Dessouky and Ng, step by step and in the paper's notation.
// It checks the fast solver, so it shares no search and no formula with it.
import { ALL, NONE } from "./model";

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The paper's ε, in periods. */
const EPSILON = 1e-10;
/** At 100% LTV the tangency is at 0, and an error in n passes straight to the rate, so ε shrinks there. */
const toleranceAt = (n: number) => EPSILON * Math.min(1, n + 1e-3);
/** Relative: what the fast solver reaches. */
const RATE_TOLERANCE = 1e-12;

/** The n in (0, N) at which a convex `g` is least. */
function goldenSection(g: (n: number) => number, N: number): number {
  let a = 0;
  let b = N;
  let left = b - GOLDEN * (b - a);
  let right = a + GOLDEN * (b - a);
  let atLeft = g(left);
  let atRight = g(right);
  while (b - a > toleranceAt(b)) {
    if (atLeft < atRight) {
      b = right;
      right = left;
      atRight = atLeft;
      left = b - GOLDEN * (b - a);
      atLeft = g(left);
    } else {
      a = left;
      left = right;
      atLeft = atRight;
      right = a + GOLDEN * (b - a);
      atRight = g(right);
    }
  }
  return (a + b) / 2;
}

/** The i in [0, upper] at which a falling `g` is 0. It stays at `upper` if `g` is not negative there. */
function bisection(g: (i: number) => number, upper: number): number {
  let lower = 0;
  while (upper - lower > RATE_TOLERANCE * upper + 1e-16) {
    const middle = (lower + upper) / 2;
    if (g(middle) >= 0) lower = middle;
    else upper = middle;
  }
  return upper;
}

/** The critical rate per period for loan-to-value ratio rho, depreciation d and N payments: NONE, or ALL from I up. */
export function appendixRate(rho: number, d: number, N: number, I: number): number {
  const logKept = Math.log1p(-d);

  /** Equation A1, (F1 - F2) / C, in powers that cannot overflow. */
  function G(n: number, i: number): number {
    const r = Math.log1p(i);
    if (n * logKept < -0.5) {
      const owed = i === 0 ? (N - n) / N : Math.expm1(r * (n - N)) / Math.expm1(-r * N);
      return Math.exp(n * logKept) - rho * owed;
    }
    // While both terms are near 1, what each has lost keeps more digits than what it has left.
    const repaid = i === 0 ? n / N : (Math.exp(r * (n - N)) * Math.expm1(-r * n)) / Math.expm1(-r * N);
    return 1 - rho + Math.expm1(n * logKept) + rho * repaid;
  }
  const minimumAt = (i: number) => goldenSection((n) => G(n, i), N);

  // Step 0: can any rate be charged? The paper stops at G = 0 too, but such a loan is covered at 0%.
  const delta = I / 10;
  if (G(minimumAt(0), 0) < 0) return NONE;

  // Step 1: raise the rate by delta until the loan is not covered, for an upper bound.
  let i = 0;
  let n: number;
  do {
    if (i >= I) return ALL;
    i = Math.min(i + delta, I);
    n = minimumAt(i);
  } while (G(n, i) >= 0);

  // Step 2: cyclic coordinates. Find the rate that closes the gap at n, then the worst n at that rate.
  for (;;) {
    const fixedN = n;
    const nextI = bisection((rate) => G(fixedN, rate), i);
    const nextN = minimumAt(nextI);
    // A minimum is flat, so n jitters by more than ε. A rate that no longer moves is the same tangency.
    const settled = i - nextI <= RATE_TOLERANCE * i;
    const close = Math.hypot(nextN - n, nextI - i) < toleranceAt(nextN);
    // Step 3: the tangency point gives the critical rate.
    if (settled || close) return nextI;
    i = nextI;
    n = nextN;
  }
}
