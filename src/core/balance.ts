import type { Model } from "./model";
import { LONGEST_TERM } from "./ranges";
import type { Run, Schedule } from "./schedule";

/** At this growth the formulas below round to their limits at rate 0, so 0 needs no branch. */
const LEAST_GROWTH = 2 ** -300;

/** For each run of one schedule, while its balances are worked out. */
const byRun = () => new Float64Array(LONGEST_TERM + 2);
const [PAID, DISCOUNT, WORTH, PAID_BY_END] = [byRun(), byRun(), byRun(), byRun()];

/**
 * b(n), the balance as a share of the loan. Within a run of instalments it is equation 3 of the paper, with the run's
 * last balance as a balloon. It is written in negative exponents, because (1 + rate)^term overflows within our limits.
 * On a schedule that `isDue` it is q · b(n - 1), what is owed just before payment n.
 */
export class Balance {
  /** r = ln(1 + rate). */
  readonly growth: number;
  /** b at the start of each run, and last the balloon. */
  private readonly owed = [1];
  /** For a run of instalments, b(n) is its last balance plus this times 1 - q^-(end - n). */
  private readonly scales: number[] = [];

  constructor(
    growth: number,
    readonly schedule: Schedule,
  ) {
    const r = (this.growth = Math.max(growth, LEAST_GROWTH));
    const { runs, firstRepaying, deferral, isDue } = schedule;
    for (let index = 0; index < firstRepaying; index++) {
      const { end, pays } = runs[index];
      this.addRun(pays === "nothing" ? Math.exp(r * end) : this.owed[index], 0);
    }
    const q = isDue ? Math.exp(r) : 1;
    const balloon = q * schedule.balloon;
    const toRepay = q * (1 - schedule.balloon + (deferral === 0 ? 0 : Math.expm1(r * deferral)));
    const { start, end } = runs[firstRepaying];
    if (schedule.isEven) this.addRun(balloon, toRepay / -Math.expm1(-r * (end - start)));
    else this.addUnevenRuns(toRepay, balloon);
  }

  private addRun(owedAtEnd: number, scale: number): void {
    this.owed.push(owedAtEnd);
    this.scales.push(scale);
  }

  /**
   * A balance is the worth of the balloon and of the instalments to come. Going back, each run gets the worth of those
   * in terms of its own instalment, so that no step's power is formed. Going forward, that gives each balance from the last.
   */
  private addUnevenRuns(toRepay: number, balloon: number): void {
    const { runs, firstRepaying } = this.schedule;
    WORTH[runs.length] = PAID_BY_END[runs.length] = 0;
    for (let index = runs.length - 1; index >= firstRepaying; index--) {
      const { pays, rise } = runs[index];
      this.discountOver(index);
      const later = DISCOUNT[index] === 0 ? 0 : DISCOUNT[index] * rise * WORTH[index + 1];
      WORTH[index] = pays === "instalment" ? PAID[index] + later : later;
      PAID_BY_END[index] = PAID[index] + DISCOUNT[index] * PAID_BY_END[index + 1];
    }

    let above = toRepay;
    let ofInstalments = toRepay + balloon * PAID_BY_END[firstRepaying];
    for (let index = firstRepaying; index < runs.length; index++) {
      const { pays, rise } = runs[index];
      const addsNothing = pays === "nothing" || WORTH[index] === Infinity;
      ofInstalments *= addsNothing ? 1 / DISCOUNT[index] : (rise * WORTH[index + 1]) / WORTH[index];
      const aboveAtEnd = index === runs.length - 1 ? 0 : ofInstalments - balloon * PAID_BY_END[index + 1];
      this.addRun(balloon + aboveAtEnd, (above - aboveAtEnd) / PAID[index]);
      above = aboveAtEnd;
    }
  }

  /** q^-length and 1 less that. A year's runs come again, so most can be copied from one of the next three. */
  private discountOver(index: number): void {
    const { runs } = this.schedule;
    const length = lengthOf(runs[index]);
    for (let later = index + 1; later < Math.min(index + 4, runs.length); later++) {
      if (lengthOf(runs[later]) !== length) continue;
      PAID[index] = PAID[later];
      DISCOUNT[index] = DISCOUNT[later];
      return;
    }
    PAID[index] = -Math.expm1(-this.growth * length);
    DISCOUNT[index] = PAID[index] < 0.5 ? 1 - PAID[index] : Math.exp(-this.growth * length);
  }

  at(period: number): number {
    const index = this.schedule.runAt(period);
    const { start, end, pays } = this.schedule.runs[index];
    if (period >= end) return period === end ? this.owed[index + 1] : 0;
    if (period === start || pays === "interest") return this.owed[index];
    if (pays === "nothing") return this.owed[index] * Math.exp(this.growth * (period - start));
    return this.owed[index + 1] - this.scales[index] * Math.expm1(-this.growth * (end - period));
  }

  /** b(n) in the run at `index` is a constant plus this times q^-(end - n). */
  private moving(index: number): number {
    return this.schedule.runs[index].pays === "nothing" ? this.owed[index + 1] : -this.scales[index];
  }

  /** How fast the balance rises at the end of a run. It is e^r times slower for each period before. */
  finalSlope(index: number): number {
    return this.moving(index) * this.growth;
  }

  /** b(to) - b(from), precise however close they are. Both lie in one run. */
  change(from: number, to: number): number {
    const index = this.schedule.runAt(Math.max(from, to));
    const { end, pays } = this.schedule.runs[index];
    const moving = pays === "nothing" ? this.at(from) : this.moving(index) * Math.exp(-this.growth * (end - from));
    return moving * Math.expm1(this.growth * (to - from));
  }

  /** Each payment of the run at `index`, in arrears. The balloon comes on top of the last. */
  paymentIn(index: number): number {
    if (this.schedule.runs[index].pays === "nothing") return 0;
    return Math.expm1(this.growth) * (this.scales[index] + this.owed[index + 1]);
  }

  /** db/dr at a period whose balance is `share`. It guides a search, and is right only if the schedule is even. */
  sensitivity(period: number, share: number): number {
    const { runs, firstRepaying, isDue } = this.schedule;
    const [{ start }, { end }] = [runs[firstRepaying], runs[runs.length - 1]];
    const unpaid = this.schedule.deferral + Number(isDue);
    if (period <= start) return Math.min(period, unpaid) * share;

    const [first, balloon] = [this.owed[firstRepaying], this.owed[runs.length]];
    const [span, elapsed] = [end - start, period - start];
    const annuity = -Math.expm1(-this.growth * span);
    const left = (share - balloon) / (first - balloon);
    // The plain form cancels to nothing at a tiny rate or just after the start, where its limits serve.
    let logSlope = ((end - period) / left - span) / annuity + elapsed;
    if (annuity < 1e-6) logSlope = elapsed / 2;
    else if (elapsed < 1e-6 * span) logSlope = elapsed * (1 / annuity - 1) * ((this.growth * span) / annuity - 1);
    return left * (unpaid * first + (first - balloon) * logSlope) + (isDue ? (1 - left) * balloon : 0);
  }
}

const lengthOf = ({ start, end }: Run) => end - start;

/** The payment, in arrears, on a loan of 1 of which `balloon` is left to pay after the last of the `payments`. */
export function levelPayment(rate: number, payments: number, balloon: number): number {
  if (rate === 0) return (1 - balloon) / payments;
  return (rate * (1 - balloon)) / -Math.expm1(-payments * Math.log1p(rate)) + rate * balloon;
}

export const balanceOf = (rate: number, term: number, { schedules }: Model, isDue = false): Balance =>
  new Balance(Math.log1p(rate), schedules.of(term, isDue));

/** Whether the policy judges what is due. One that demands cover only after the term judges the balloon alone. */
export const judgesDue = (term: number, { check, coveredFrom }: Model): boolean =>
  check === "due" && coveredFrom <= term;

const WHOLE_BALANCES = new Float64Array(LONGEST_TERM + 1);

/**
 * b(0), b(1), … b(term), which the next call overwrites. Within a run each is the next one and a payment, discounted:
 * run backwards like this, rounding errors shrink.
 */
export function wholeBalances(rate: number, term: number, model: Model): Float64Array {
  const balance = balanceOf(rate, term, model);
  const { runs } = balance.schedule;
  const discount = 1 / (1 + rate);
  const b = WHOLE_BALANCES;
  b[0] = 1;
  for (let index = 0; index < runs.length; index++) {
    const { start, end, pays } = runs[index];
    const payment = balance.paymentIn(index);
    b[end] = balance.at(end);
    if (pays === "interest") b.fill(b[end], start + 1, end);
    else if (pays === "nothing") for (let n = start + 1; n < end; n++) b[n] = b[n - 1] * (1 + rate);
    else for (let n = end - 1; n > start; n--) b[n] = (b[n + 1] + payment) * discount;
  }
  return b;
}
