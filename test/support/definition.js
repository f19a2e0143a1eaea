// The model as docs/model.md states it, by plain powers and scanning. It shares nothing with the solver.

export function balanceAt(n, { rate, term, balloon = 0, deferral = 0 }) {
  const q = 1 + rate;
  if (n > term) return 0;
  if (n <= deferral) return q ** n;
  const left = rate === 0 ? (term - n) / (term - deferral) : (q ** term - q ** n) / (q ** term - q ** deferral);
  return balloon + (q ** deferral - balloon) * left;
}

export function valueAt(n, { depreciation, haircut = 0, curve = [] }) {
  const points = curve[0]?.[0] === 0 ? curve : [[0, 1], ...curve];
  const next = points.findIndex(([period]) => period > n);
  const [[from, start], [to, end] = [1, start]] = points.slice(Math.max(0, (next < 0 ? points.length - 1 : next) - 1));
  return (1 - haircut) * start * (end / start) ** ((n - from) / (to - from)) * (1 - depreciation) ** n;
}

export const gapAt = (n, loan) => loan.ltv * balanceAt(n, loan) - valueAt(n, loan);

/** The periods to look at: every payment, or a fine mesh and every corner. */
export function periodsFrom(from, { term, check, curve = [] }) {
  const steps = check === "payments" ? 1 : 16;
  const mesh = Array.from({ length: term * steps + 1 }, (_, step) => step / steps);
  const all = check === "payments" ? mesh.slice(1) : [...mesh, ...curve.map(([period]) => period)];
  return all.filter((n) => n >= from && n <= term).sort((a, b) => a - b);
}

/** The largest gap from period `from` on. */
export function peakGap(loan, from = 0) {
  const periods = periodsFrom(from, loan);
  const gaps = periods.map((n) => gapAt(n, loan));
  let peak = Math.max(...gaps);
  if (loan.check === "payments") return peak;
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

export function isCovered(loan) {
  return peakGap(loan, Math.min(loan.coveredFrom ?? 0, loan.term)) <= (loan.allowedShortfall ?? 0) + 1e-13;
}
