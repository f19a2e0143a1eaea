import type { Model } from "./model";
import { LONGEST_TERM } from "./ranges";

/** At this growth the formulas below round to their limits at rate 0, so 0 needs no branch. */
const LEAST_GROWTH = 2 ** -300;

/**
 * b(n), the balance as a share of the loan: equation 3 of the paper, with a deferral and a balloon.
 * It is written in negative exponents, because (1 + rate)^term overflows within our limits.
 * When `isDue` it is q · b(n - 1), what is owed just before payment n: the same curve a period later, and q times as high.
 */
export class Balance {
  /** r = ln(1 + rate). */
  readonly growth: number;
  readonly term: number;
  readonly deferral: number;
  private readonly isDue: boolean;
  private readonly balloon: number;
  /** What the level payments repay. */
  private readonly repaid: number;
  private readonly annuity: number;

  constructor(growth: number, term: number, { deferral, balloon }: Model, isDue = false) {
    this.growth = Math.max(growth, LEAST_GROWTH);
    const q = isDue ? Math.exp(this.growth) : 1;
    this.isDue = isDue;
    this.term = isDue ? term + 1 : term;
    this.deferral = isDue ? deferral + 1 : deferral;
    this.balloon = q * balloon;
    this.repaid = q * (1 - balloon + (deferral === 0 ? 0 : Math.expm1(this.growth * deferral)));
    this.annuity = -Math.expm1(-this.growth * (term - deferral));
  }

  at(period: number): number {
    if (period >= this.term) return period === this.term ? this.balloon : 0;
    if (period <= this.deferral) return period === 0 ? 1 : Math.exp(this.growth * period);
    return this.balloon - this.repaid * (Math.expm1(-this.growth * (this.term - period)) / this.annuity);
  }

  /** b(to) - b(from), precise however close they are. Both lie on the same side of the deferral's end. */
  change(from: number, to: number): number {
    const grown = Math.expm1(this.growth * (to - from));
    return Math.max(from, to) <= this.deferral
      ? Math.exp(this.growth * from) * grown
      : -this.repaid * Math.exp(-this.growth * (this.term - from)) * (grown / this.annuity);
  }

  /** db/dr at a period whose balance is `share`. It guides a search, so a few digits are enough. */
  sensitivity(period: number, share: number): number {
    if (period <= this.deferral) return period * share;
    const left = (share - this.balloon) / this.repaid;
    const span = this.term - this.deferral;
    const elapsed = period - this.deferral;
    // The plain form cancels to nothing at a tiny rate or just after the start, where its limits serve.
    let logSlope = ((this.term - period) / left - span) / this.annuity + elapsed;
    if (this.annuity < 1e-6) logSlope = elapsed / 2;
    else if (elapsed < 1e-6 * span)
      logSlope = elapsed * (1 / this.annuity - 1) * ((this.growth * span) / this.annuity - 1);
    const ofBalloon = this.isDue ? (1 - left) * this.balloon : 0;
    return left * (this.deferral * (this.repaid + this.balloon) + this.repaid * logSlope) + ofBalloon;
  }

  /** How fast the balance falls at the end of the term. It is e^r times slower for each period before. */
  finalSlope(): number {
    return this.repaid * (this.growth / this.annuity);
  }
}

/** The payment, in arrears, on a loan of 1 of which `balloon` is left to pay after the last of the `payments`. */
export function levelPayment(rate: number, payments: number, balloon: number): number {
  if (rate === 0) return (1 - balloon) / payments;
  return (rate * (1 - balloon)) / -Math.expm1(-payments * Math.log1p(rate)) + rate * balloon;
}

export function balanceShare(rate: number, term: number, period: number, model: Model): number {
  return new Balance(Math.log1p(rate), term, model).at(period);
}

/** q · b(period - 1): what is owed just before the payment at `period`, from 1 to the term. */
export function dueShare(rate: number, term: number, period: number, model: Model): number {
  return new Balance(Math.log1p(rate), term, model, true).at(period);
}

/** Whether the policy judges what is due. One that demands cover only after the term judges the balloon alone. */
export const judgesDue = (term: number, { check, coveredFrom }: Model): boolean =>
  check === "due" && coveredFrom <= term;

const WHOLE_BALANCES = new Float64Array(LONGEST_TERM + 1);

/**
 * b(0), b(1), … b(term), which the next call overwrites. After the deferral each is the next one and a payment,
 * discounted: run backwards like this, rounding errors shrink.
 */
export function wholeBalances(rate: number, term: number, { deferral, balloon }: Model): Float64Array {
  const b = WHOLE_BALANCES;
  b[0] = 1;
  for (let n = 1; n <= deferral; n++) b[n] = b[n - 1] * (1 + rate);
  const payment = b[deferral] * levelPayment(rate, term - deferral, balloon / b[deferral]);
  const discount = 1 / (1 + rate);
  b[term] = balloon;
  for (let n = term - 1; n > deferral; n--) b[n] = (b[n + 1] + payment) * discount;
  return b;
}
