import { seededRandom } from "../support/random.js";

/**
 * Lists of the inputs of `count` different loans. `keep` sees each loan's critical rate, -1 for "none" and 1 for "all".
 * With a curve, depreciation is a small extra.
 */
export function drawLoans(call, count, keep, curve) {
  const between = seededRandom(1997);
  const loans = { ltv: [], rate: [], depreciation: [], term: [] };
  while (loans.ltv.length < count) {
    const column = (draw) => Array.from({ length: 5000 }, () => [draw()]);
    const batch = {
      ltv: column(() => between(0.5, 1.2)),
      rate: column(() => between(0.001, 0.015)),
      depreciation: column(() => (curve ? between(0, 0.005) : between(0.005, 0.03))),
      term: column(() => Math.floor(between(12, 97))),
    };
    const rates = call("CRITRATE", batch.ltv, batch.depreciation, batch.term, null, [["if none", -1]], curve);
    rates.forEach(([rate], row) => {
      if (loans.ltv.length === count || !keep(rate, row)) return;
      for (const name of Object.keys(loans)) loans[name].push(batch[name][row][0]);
    });
  }
  return loans;
}

/** `count` rows of the numbers, repeated if need be. office.js, too, parses its arguments from JSON. */
function asRange(numbers, count = numbers.length) {
  // In parts, so that the text does not count as the functions' memory.
  const from = (index) => (index * 5000) % numbers.length;
  const part = (_, index) => JSON.parse(`[[${numbers.slice(from(index), from(index) + 5000).join("],[")}]]`);
  return Array.from({ length: count / 5000 }, part).flat();
}

export function asRanges(loans, count) {
  return Object.fromEntries(Object.entries(loans).map(([name, numbers]) => [name, asRange(numbers, count)]));
}

export const hasRoot = (rate) => rate >= 0 && rate < 1;
