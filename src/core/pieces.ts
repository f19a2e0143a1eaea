import { logShareAt, pointBefore } from "./curve";
import type { Model } from "./model";
import type { Schedule } from "./schedule";

/** A stretch of time in which the value is one exponential and the balance another. */
export class Piece {
  readonly startValue: number;
  readonly endValue: number;

  constructor(
    readonly start: number,
    readonly end: number,
    /** ln v(start). It stays finite where the value itself underflows. */
    readonly logValue: number,
    /** The fall in log value per period. */
    readonly decay: number,
    /** The index of the run of payments that holds it. */
    readonly run: number,
    previous?: Piece,
  ) {
    this.startValue = previous?.end === start ? previous.endValue : Math.exp(logValue);
    this.endValue = Math.exp(logValue - decay * (end - start));
  }

  valueAt(period: number): number {
    if (period === this.start) return this.startValue;
    if (period === this.end) return this.endValue;
    return Math.exp(this.logValue - this.decay * (period - this.start));
  }
}

/** Whether the value at the model's confidence is a curve with a point at every period. */
export function bendsEachPeriod({ z, annualVolatility, annualDepreciationSpread }: Model): boolean {
  return z !== 0 && annualVolatility + annualDepreciationSpread > 0;
}

const NO_PIECES: readonly Piece[] = [];

/** Cuts the time from `from` to `term` at each curve point, at the end of each run of payments, and wherever s(n) bends. */
export function cutIntoPieces(
  extraDecay: number,
  from: number,
  term: number,
  schedule: Schedule,
  model: Model,
): Piece[] {
  const { curve, paymentsOnly, z } = model;
  const bends = bendsEachPeriod(model);
  const logKept = Math.log1p(-model.haircut);
  // Not a literal: V8 sometimes takes that for long-lived, which slows every solver fourfold.
  const pieces = NO_PIECES.slice();
  let cut = paymentsOnly ? Math.max(from, 1) : from;
  let point = pointBefore(curve, cut);
  let run = schedule.runAt(Math.floor(cut) + 1);
  do {
    const nextPoint = point + 1 < curve.periods.length ? curve.periods[point + 1] : Infinity;
    const nextCut = Math.min(nextPoint, schedule.runs[run].end, bends ? Math.floor(cut) + 1 : term, term);
    const start = paymentsOnly ? Math.ceil(cut) : cut;
    const end = paymentsOnly ? Math.floor(nextCut) : nextCut;
    if (start <= end) {
      let decay = curve.decays[point] + extraDecay;
      let logValue = logKept + logShareAt(curve, start, point) - extraDecay * start;
      if (z !== 0) {
        const whole = Math.floor(start);
        const { spreads } = model.outlook.upTo(whole + 1);
        const widening = spreads[whole + 1] - spreads[whole];
        logValue -= z * (spreads[whole] + (start - whole) * widening);
        decay += z * widening;
      }
      const previous = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
      pieces.push(new Piece(start, end, logValue, decay, run, previous));
    }
    if (nextCut === nextPoint) point++;
    if (nextCut === schedule.runs[run].end) run++;
    cut = nextCut;
  } while (cut < term);
  return pieces;
}

/** The first piece that reaches `period`. */
export function pieceAt(pieces: readonly Piece[], period: number): Piece {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].end < period) low = middle + 1;
    else high = middle;
  }
  return pieces[low];
}
