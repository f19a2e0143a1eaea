// Histories whose true figures are known: each loan pays, pays off or defaults by the throw of a die. It shares nothing with src/.
import { balanceAt, spreadAt, valueAt } from "./definition";
import { seededRandom } from "./random";

export const HISTORY_HEADER = [
  "Loan ID",
  "Amount financed",
  "Vehicle value",
  "APR",
  "Term",
  "Tier",
  "Age at entry",
  "Months on book",
  "Status",
  "Net loss",
];
const SPREADS = { scatter: 0.08, annualVolatility: 0.08, annualDepreciationSpread: 0.034 };
const [ELASTICITY, LAG] = [2.5, 3];

/** Rows under HISTORY_HEADER, on collateral that loses 1% a month. */
export function simulateHistory({ tiers, seasoning, prepayment, saleDiscount }, count, seed) {
  const between = seededRandom(seed);
  const whole = (low, high) => Math.floor(between(low, high + 1));
  const normal = () => Math.sqrt(-2 * Math.log(between(0, 1))) * Math.cos(between(0, 2 * Math.PI));
  const names = Object.keys(tiers);
  return Array.from({ length: count }, (_, index) => {
    const [value, tier] = [whole(10_000, 50_000), names[whole(0, names.length - 1)]];
    const amount = Math.round(value * between(0.7, 1.3));
    const loan = { rate: whole(300, 1500) / 12e4, term: 12 * whole(4, 6), depreciation: 0.01 };
    const entry = whole(0, 1) * whole(0, 12);
    const watched = Math.min(loan.term - 1, entry + whole(1, 50));
    const row = (age, status, loss = null) => [
      `L${index}`,
      amount,
      value,
      Number((12 * loan.rate).toFixed(4)),
      loan.term,
      tier,
      entry,
      age,
      status,
      loss,
    ];
    for (let n = entry + 1; n <= watched; n++) {
      const owed = amount * balanceAt(n - 1, loan);
      const multiple =
        (1 + seasoning) ** (Math.min((n - 1) / 12, 4) - 2) * (owed / (value * valueAt(n - 1, loan))) ** ELASTICITY;
      const [die, misses] = [between(0, 1), 1 - (1 - tiers[tier]) ** (multiple / 12)];
      if (die < misses) {
        const price =
          (1 - saleDiscount) * value * valueAt(n + LAG, loan) * Math.exp(spreadAt(n + LAG, SPREADS) * normal());
        return row(n, "Charged off", Math.round(Math.max(0, owed - price)));
      }
      if (die < misses + 1 - (1 - prepayment) ** (1 / 12)) return row(n, "Paid off");
    }
    return row(watched, "Open");
  });
}
