// Each policy limit: the highest value of one input at which the loan is covered. NaN means overflow.
import { Balance } from "./balance";
import { paperMaxLtv, RateSearch } from "./closedForm";
import { paperDepreciation } from "./closedLimits";
import { curveGrowth, isPlainLoan } from "./curveRate";
import { Gap } from "./gap";
import { ALL, decayOf, INSTANT_DECAY, type Model, NONE } from "./model";
import { type Piece, pieceAt } from "./pieces";
import { middleOf, policyBalance, policyPieces, PolicyValue } from "./policyValue";
import { HIGHEST_LTV } from "./ranges";

/**
 * Lowers a limit from an upper bound until no period breaches it. The gap at every period rises with the limit, so
 * the value that just covers the worst period is a closer upper bound. Those close in quadratically.
 */
function tighten(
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

/** The growth, up to `ceiling`, that just covers one period, or NONE. A bracketed search, by tangents or by secants. */
function growthCovering(period: number, ceiling: number, ltv: number, value: PolicyValue): number {
  const { term, model } = value;
  const piece = value.pieceAt(period);
  const pieces = [piece];
  const limit = piece.valueAt(period) + model.allowedShortfall;
  const gapAt = (balance: Balance) => new Gap(ltv, balance, pieces, model.allowedShortfall).at(period, piece);
  let low = 0;
  let high = ceiling;
  let growth = ceiling;
  let lastStep = 0;
  let lastGrowth = NaN;
  let lastGap = NaN;
  for (let steps = 0; ; steps++) {
    const balance = policyBalance(growth, term, model);
    const gap = gapAt(balance);
    if (gap > 0) high = growth;
    else low = growth;
    if (gap === 0 || high - low <= 2 * Number.EPSILON * high + 1e-20) return growth;
    const { isEven } = balance.schedule;
    const slope =
      isEven || steps === 0
        ? ltv * balance.sensitivity(period, (limit + gap) / ltv)
        : (gap - lastGap) / (growth - lastGrowth);
    const step = gap / slope;
    const next = growth - step;
    const isInside = next > low && next < high;
    if (!isInside && low === 0 && gapAt(policyBalance(0, term, model)) > 0) return NONE;
    // Steps that are this small, or shrink this fast, leave an error below the last digit.
    const isFinal = step * step < 1e-14 * growth * lastStep || Math.abs(step) * (term + 1 / growth) < 1e-9;
    if (isInside && isFinal && (isEven || steps > 0)) return next;
    lastGrowth = growth;
    lastGap = gap;
    lastStep = isInside ? Math.abs(step) : 0;
    growth = isInside && steps < 20 ? next : (low + high) / 2;
  }
}

function generalCriticalGrowth(ltv: number, decay: number, term: number, capGrowth: number, model: Model): number {
  const value = new PolicyValue(decay, term, model);
  const { isEven } = model.schedules;
  // Ahead of a skipped season, a lower rate can leave a little more owed. So a rate that seems covered gets a second look.
  function breachAt(growth: number): number | undefined {
    const balance = policyBalance(growth, term, model);
    const period = value.breach(ltv, balance);
    return period === undefined && !isEven ? value.reopen().breach(ltv, balance) : period;
  }
  const growthFor = (period: number, current: number) => growthCovering(period, current, ltv, value);
  const growth = tighten(growthFor(middleOf(term, model), capGrowth), breachAt, growthFor);
  if (!isEven && growth > 0 && value.reopen().breach(ltv, policyBalance(0, term, model)) !== undefined) return NONE;
  return growth === capGrowth ? ALL : growth;
}

/** ln(1 + the highest covered rate per period), NONE, or ALL if the loan is covered at `capGrowth`. */
export function criticalGrowth(
  ltv: number,
  depreciation: number,
  term: number,
  capGrowth: number,
  model: Model,
): number {
  if (model.isPaper) {
    const search = new RateSearch();
    search.ltv = ltv;
    search.depreciation = depreciation;
    search.term = term;
    search.capGrowth = capGrowth;
    if (search.solve()) return search.growth;
  }
  const decay = decayOf(depreciation);
  const quick = !model.isPaper && isPlainLoan(model) ? curveGrowth(ltv, decay, term, capGrowth, model) : undefined;
  return quick ?? generalCriticalGrowth(ltv, decay, term, capGrowth, model);
}

/** Where the curves touch at `growth`, the loan's critical growth. */
export function touchPeriod(ltv: number, growth: number, depreciation: number, term: number, model: Model): number {
  const pieces = policyPieces(decayOf(depreciation), term, model);
  // Just past the limit, only the period that binds is breached, not one that ties at every rate.
  for (let nudge = 1e-13; nudge < 1; nudge *= 10) {
    const above = growth + nudge * (growth + 1 / term);
    const period = new Gap(ltv, policyBalance(above, term, model), pieces, model.allowedShortfall).worstBreach(
      model.paymentsOnly,
    );
    if (period !== undefined) return period;
  }
  return NaN;
}

/** Whether ltv · b(n) <= v(n) + allowed shortfall at every period that the policy looks at. */
export function isCovered(ltv: number, rate: number, depreciation: number, term: number, model: Model): boolean {
  const balance = policyBalance(Math.log1p(rate), term, model);
  return new PolicyValue(decayOf(depreciation), term, model).breach(ltv, balance) === undefined;
}

export function highestLtv(rate: number, depreciation: number, term: number, model: Model): number {
  const growth = Math.log1p(rate);
  const decay = decayOf(depreciation);
  if (model.isPaper) return decay > 0 ? paperMaxLtv(growth, decay, term) : 1;

  const value = new PolicyValue(decay, term, model);
  const balance = policyBalance(growth, term, model);
  const ltvFor = (period: number, current: number): number => {
    const ltv = (value.pieceAt(period).valueAt(period) + model.allowedShortfall) / balance.at(period);
    return ltv < current ? ltv : current;
  };
  const breachAt = (ltv: number) => (ltv === 0 ? undefined : value.breach(ltv, balance));
  return tighten(ltvFor(middleOf(term, model), HIGHEST_LTV), breachAt, ltvFor);
}

export function highestDepreciation(ltv: number, rate: number, term: number, model: Model): number {
  const closed = model.isPaper ? paperDepreciation(ltv, rate, term) : undefined;
  return closed ?? generalDepreciation(ltv, rate, term, model);
}

function generalDepreciation(ltv: number, rate: number, term: number, model: Model): number {
  const balance = policyBalance(Math.log1p(rate), term, model);
  const gapOf = (pieces: readonly Piece[]) => new Gap(ltv, balance, pieces, model.allowedShortfall);
  const undepreciated = policyPieces(0, term, model);
  const free = gapOf(undepreciated);
  const breachAtZero = free.worstBreach(model.paymentsOnly);
  if (breachAtZero !== undefined) return Number.isNaN(breachAtZero) ? NaN : NONE;

  const decayFor = (period: number, current: number): number => {
    const value = pieceAt(undepreciated, period).valueAt(period);
    const needed = (ltv * balance.at(period) - model.allowedShortfall) / value;
    if (!(needed > 0)) return current;
    const logNeeded = needed < 0.5 ? Math.log(needed) : Math.log1p(Math.min(0, free.at(period)) / value);
    return Math.min(current, Math.abs(logNeeded) / period);
  };
  const breachAt = (decay: number) => gapOf(policyPieces(decay, term, model)).worstBreach(model.paymentsOnly);
  const decay = tighten(decayFor(middleOf(term, model), INSTANT_DECAY), breachAt, decayFor);
  return decay === NONE ? NONE : -Math.expm1(-decay);
}
