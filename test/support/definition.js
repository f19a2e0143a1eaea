// The model as docs/model.md states it, by plain powers and scanning. It shares nothing with the solver.
import { NORM } from "@formulajs/formulajs";

const accounts = new WeakMap();

/** Payment n and the balance after it, for n from 0 to the term. The account of a loan of 1 is kept by hand. */
export function accountOf(loan) {
  const { rate, term, balloon = 0, deferral = 0, interestOnly = 0, periodsPerYear: P = 12 } = loan;
  const { annualStep = 0, skipsAYear = 0, skipFrom = 0 } = loan;
  const [q, a] = [1 + rate, deferral + interestOnly];
  const w = (n) =>
    n < term && (n - skipFrom + P) % P < skipsAYear ? 0 : (1 + annualStep) ** Math.floor((n - a - 1) / P);
  function kept(X) {
    const lines = [{ payment: 0, balance: 1 }];
    for (let n = 1; n <= term; n++) {
      const before = lines[n - 1].balance;
      const payment = n <= deferral ? 0 : n <= a ? rate * before : X * w(n);
      lines.push({ payment, balance: q * before - payment });
    }
    return lines;
  }
  // The last balance is a straight line in X.
  const [none, one] = [0, 1].map((X) => kept(X)[term].balance);
  return kept((none - balloon) / (none - one));
}

function patternedBalanceAt(n, loan) {
  if (!accounts.has(loan)) accounts.set(loan, accountOf(loan));
  const [lines, whole, { rate }] = [accounts.get(loan), Math.floor(n), loan];
  if (n === whole) return n === loan.term ? (loan.balloon ?? 0) : lines[n].balance;
  const grown = (1 + rate) ** (n - whole);
  return lines[whole].balance * grown - lines[whole + 1].payment * (rate === 0 ? n - whole : (grown - 1) / rate);
}

export function balanceAt(n, loan) {
  const { rate, term, balloon = 0, deferral = 0 } = loan;
  const q = 1 + rate;
  if (n > term) return 0;
  if (n <= deferral) return q ** n;
  if (loan.interestOnly || loan.annualStep || loan.skipsAYear) return patternedBalanceAt(n, loan);
  const left = rate === 0 ? (term - n) / (term - deferral) : (q ** term - q ** n) / (q ** term - q ** deferral);
  return balloon + (q ** deferral - balloon) * left;
}

function curveAt(n, curve) {
  const points = curve[0]?.[0] === 0 ? curve : [[0, 1], ...curve];
  const next = points.findIndex(([period]) => period > n);
  const [[from, start], [to, end] = [1, start]] = points.slice(Math.max(0, (next < 0 ? points.length - 1 : next) - 1));
  return start * (end / start) ** ((n - from) / (to - from));
}

export function spreadAt(n, loan) {
  const { periodsPerYear = 12, scatter = 0, annualVolatility = 0, annualDepreciationSpread = 0 } = loan;
  const whole = Math.floor(n);
  if (n !== whole) return (whole + 1 - n) * spreadAt(whole, loan) + (n - whole) * spreadAt(whole + 1, loan);
  const t = n / periodsPerYear;
  return Math.sqrt(scatter ** 2 + annualVolatility ** 2 * t + (annualDepreciationSpread * t) ** 2);
}

const quantiles = new Map();

export function valueAt(n, loan) {
  const { depreciation, haircut = 0, curve = [], assetAge = 0, confidence } = loan;
  const kept = assetAge > 0 ? curveAt(assetAge + n, curve) / curveAt(assetAge, curve) : curveAt(n, curve);
  const median = (1 - haircut) * kept * (1 - depreciation) ** n;
  if (confidence === undefined) return median;
  if (!quantiles.has(confidence)) quantiles.set(confidence, NORM.S.INV(confidence));
  return median * Math.exp(-quantiles.get(confidence) * spreadAt(n, loan));
}

export const owedAt = (n, loan) =>
  loan.check === "due" ? (1 + loan.rate) * balanceAt(n - 1, loan) : balanceAt(n, loan);
export const gapAt = (n, loan) => loan.ltv * owedAt(n, loan) - valueAt(n, loan);
export const isAtPayments = ({ check = "continuous" }) => check !== "continuous";

/** The periods to look at: every payment, or a fine mesh and every corner. */
export function periodsFrom(from, { term, check, curve = [], assetAge = 0 }) {
  const steps = isAtPayments({ check }) ? 1 : 16;
  const mesh = Array.from({ length: term * steps + 1 }, (_, step) => step / steps);
  const all = isAtPayments({ check }) ? mesh.slice(1) : [...mesh, ...curve.map(([period]) => period - assetAge)];
  return all.filter((n) => n >= from && n <= term).sort((a, b) => a - b);
}

/** The largest gap from period `from` on. */
export function peakGap(loan, from = 0) {
  const periods = periodsFrom(from, loan);
  const gaps = periods.map((n) => gapAt(n, loan));
  let peak = Math.max(...gaps);
  if (isAtPayments(loan)) return peak;
  gaps.forEach((gap, index) => {
    if (gap < gaps[index - 1] || gap < gaps[index + 1]) return;
    for (let [low, high] of [
      [periods[index - 1] ?? periods[index], periods[index]],
      [periods[index], periods[index + 1] ?? periods[index]],
    ]) {
      while (high - low > 1e-7) {
        const third = (high - low) / 3;
        if (gapAt(low + third, loan) < gapAt(high - third, loan)) low += third;
        else high -= third;
      }
      peak = Math.max(peak, gapAt(low, loan));
    }
  });
  return peak;
}

/** A policy that demands cover only after the term judges the balloon alone. */
export const asJudged = (loan) =>
  loan.check === "due" && loan.coveredFrom > loan.term ? { ...loan, check: "payments" } : loan;

export function isCovered(given) {
  const loan = asJudged(given);
  return peakGap(loan, Math.min(loan.coveredFrom ?? 0, loan.term)) <= (loan.allowedShortfall ?? 0) + 1e-13;
}
