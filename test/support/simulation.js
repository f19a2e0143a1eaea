// Single loans, each of which pays, pays off or defaults by the throw of a die. It shares nothing with src/.
import { balanceAt, valueAt } from "./definition";
import { seededRandom } from "./random";

function summary(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares) / values.length };
}

/** The mean loss on a loan of 1 and the mean worth of its receipts at `yieldRate`, each with its standard error. */
export function simulateLoans(loan, yieldRate, count) {
  const { ltv, rate, term, annualDefault, saleDiscount, deferral = 0, recoveryLag = 0, defaultElasticity = 0 } = loan;
  const { scatter = 0, annualVolatility = 0, annualDepreciationSpread = 0, annualPrepayment = 0 } = loan;
  const between = seededRandom(1999);
  const normal = () => Math.sqrt(-2 * Math.log(between(0, 1))) * Math.cos(between(0, 2 * Math.PI));
  const prepayment = 1 - (1 - annualPrepayment) ** (1 / 12);
  const months = Array.from({ length: term }, (_, before) => {
    const owed = balanceAt(before, loan);
    const left = before + 1 === term ? 0 : balanceAt(before + 1, loan);
    const stress = ((ltv * owed) / valueAt(before, loan)) ** defaultElasticity;
    const misses = before < deferral ? 0 : 1 - (1 - annualDefault) ** (stress / 12);
    return { n: before + 1, owed, left, misses, discount: (1 + yieldRate) ** -(before + 1) };
  });

  function salePrice(month) {
    let logChange = scatter * normal() + annualDepreciationSpread * normal() * (month / 12);
    for (let step = 0; step < month; step++) logChange += annualVolatility * Math.sqrt(1 / 12) * normal();
    return ((1 - saleDiscount) * valueAt(month, loan) * Math.exp(logChange)) / ltv;
  }

  function live() {
    let worth = 0;
    for (const { n, owed, left, misses, discount } of months) {
      const die = between(0, 1);
      if (die < misses) {
        const kept = Math.min(owed, salePrice(n + recoveryLag));
        return [owed - kept, worth + kept * (1 + yieldRate) ** -(n + recoveryLag)];
      }
      worth += (owed * (1 + rate) - left) * discount;
      if (die < misses + prepayment) return [0, worth + left * discount];
    }
    return [0, worth];
  }

  const lives = Array.from({ length: count }, live);
  return { loss: summary(lives.map(([loss]) => loss)), worth: summary(lives.map(([, worth]) => worth)) };
}
