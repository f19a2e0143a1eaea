// The value over the time that a policy looks at, and where a loan passes it. At a confidence the value bends at every
// period, so a quick look at the whole periods first finds the few that are worth cutting into pieces.
import { Balance, judgesDue, wholeBalances } from "./balance";
import { Gap, type Span } from "./gap";
import type { Model } from "./model";
import { bendsEachPeriod, cutIntoPieces, type Piece, pieceAt } from "./pieces";

/** The quick look is trusted only where the two sides differ by more than this share. */
const CLEARLY = 1e-9;

const firstPeriod = (term: number, { coveredFrom, paymentsOnly }: Model) =>
  Math.max(Math.min(coveredFrom, term), paymentsOnly ? 1 : 0);

/** The period where a search begins: loans are usually tightest near the middle. */
export const middleOf = (term: number, model: Model): number => Math.ceil((firstPeriod(term, model) + term) / 2);

export function policyPieces(decay: number, term: number, model: Model): Piece[] {
  return cutIntoPieces(decay, Math.min(model.coveredFrom, term), term, model);
}

export function policyBalance(growth: number, term: number, model: Model): Balance {
  return new Balance(growth, term, model, judgesDue(term, model));
}

export class PolicyValue {
  private readonly first: number;
  /** Undefined where they are cut only as they are needed. */
  private readonly pieces?: readonly Piece[];

  constructor(
    private readonly decay: number,
    readonly term: number,
    readonly model: Model,
  ) {
    this.first = firstPeriod(term, model);
    if (!bendsEachPeriod(model)) this.pieces = policyPieces(decay, term, model);
  }

  private cut(from: number, to: number): Piece[] {
    return cutIntoPieces(this.decay, Math.max(this.first, from), Math.min(this.term, to), this.model);
  }

  pieceAt(period: number): Piece {
    return pieceAt(this.pieces ?? this.cut(Math.floor(period), Math.floor(period) + 1), period);
  }

  /** A period that is among the furthest from covered, as `Gap.worstBreach`, which also tells what `open` is. */
  breach(ltv: number, balance: Balance, open?: Span): number | undefined {
    const { allowedShortfall, paymentsOnly } = this.model;
    const breachIn = (pieces: readonly Piece[], within?: Span) =>
      new Gap(ltv, balance, pieces, allowedShortfall).worstBreach(paymentsOnly, within);
    if (this.pieces) return breachIn(this.pieces, open);
    const { from, to, worst } = this.quickLook(ltv, Math.expm1(balance.growth));
    if (from > to) return undefined;
    return (worst < 0 ? undefined : breachIn(this.cut(worst - 1, worst + 1))) ?? breachIn(this.cut(from, to));
  }

  /** The stretch outside which the loan is surely covered, and the whole period that is most clearly not, or -1. */
  private quickLook(ltv: number, rate: number): { from: number; to: number; worst: number } {
    const { first, term, model } = this;
    const { sureValues, dips } = model.outlook.upTo(term);
    const b = wholeBalances(rate, term, model);
    const late = judgesDue(term, model) ? 1 : 0;
    const lent = late ? ltv * (1 + rate) : ltv;
    const keptEachPeriod = Math.exp(-this.decay);
    let kept = Math.exp(-this.decay * first);
    let [from, to, worst, worstShare] = [Infinity, -Infinity, -1, CLEARLY];
    let [owedBefore, valueBefore] = [lent * b[first - late], sureValues[first] * kept];
    for (let n = first; n <= term; n++, kept *= keptEachPeriod) {
      const owed = lent * b[n - late];
      const value = sureValues[n] * kept;
      const allowed = value + model.allowedShortfall;
      if (owed - allowed > worstShare * allowed) {
        worst = n;
        worstShare = (owed - allowed) / allowed;
      }
      // Between two whole periods, the gap passes its ends by at most an eighth of how much it bends.
      const fall = (valueBefore - value) / Math.min(valueBefore, value);
      const bending = Math.abs(owedBefore - owed) * rate * (1 + rate);
      const bulge = bending / 8 + Math.max(valueBefore, value) * ((fall * fall) / 8 + dips[n]);
      const atMost = Math.max(owedBefore - valueBefore, owed - value) - model.allowedShortfall + bulge;
      if (!(atMost < -CLEARLY * owed)) {
        from = Math.min(from, n - 1);
        to = n;
      }
      owedBefore = owed;
      valueBefore = value;
    }
    return { from, to, worst };
  }
}
