import { balanceAt } from "../support/definition";
import { seededRandom } from "../support/random";

/** A header, then seeded loans that have run for up to two years and stand near their schedules. */
export function* tapeRows(count) {
  const between = seededRandom(2026);
  yield ["Loan ID", "Amount financed", "Vehicle value", "APR", "Term", "Months on book", "Current balance"];
  for (let index = 0; index < count; index++) {
    const value = Math.round(between(8_000, 60_000));
    const amount = Math.round(value * between(0.6, 1.4));
    const apr = Math.round(between(0, 2000)) / 10_000;
    const [term, age] = [between(24, 85), between(0, 24)].map(Math.floor);
    const balance = amount * balanceAt(age, { rate: apr / 12, term }) * between(0.9, 1);
    yield [`L${index}`, amount, value, apr, term, age, Math.round(100 * balance) / 100];
  }
}
