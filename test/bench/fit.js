// The built command's fit, on simulated histories with losses.
import { appendFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { HISTORY_HEADER, simulateHistory } from "../support/knownHistories";
import { printTimes, target } from "./measure";
import { HEAP_MB, inScratchFolder, timedCommand } from "./timedCommand";

const TRUTH = { tiers: { A: 0.01, B: 0.03, C: 0.1 }, seasoning: 1, prepayment: 0.18, saleDiscount: 0.5 };
const [SMALL, LARGE] = [100_000, 1_000_000];

function run(folder, count) {
  const history = path.join(folder, "history.csv");
  writeFileSync(history, `${HISTORY_HEADER.join(",")}\n`);
  for (let part = 1; part <= count / SMALL; part++) {
    const lines = simulateHistory(TRUTH, SMALL, 1000 * part).map((row) => `${part}${row.join(",")}\n`);
    appendFileSync(history, lines.join(""));
  }
  const timed = timedCommand(["fit", history, "--tier", "Tier", "--depreciation", "1% a month", "--json"], "pipe");
  const { loans, sale_discount: discount } = JSON.parse(timed.stdout);
  if (loans !== count || Math.abs(discount - TRUTH.saleDiscount) > 0.01)
    throw new Error(`The fit is wrong:\n${timed.stdout}`);
  return timed;
}

inScratchFolder((folder) => {
  const [small, large] = [SMALL, LARGE].map((count) => run(folder, count));
  console.log(`abovewater fit, with its check, in a ${HEAP_MB} MB heap`);
  printTimes({ "100,000 loans": small.nanoseconds / SMALL, "1,000,000 loans": large.nanoseconds / LARGE });
  target("time for ten times the loans", large.nanoseconds / small.nanoseconds, { most: 12 });
  target("peak MB of the whole process at 1,000,000 loans", large.megabytes, { most: HEAP_MB });
});
