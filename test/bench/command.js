// The built command on a CSV file, as a nightly job runs it. Every loan is its own group: the hardest case for memory.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { printTimes, target } from "./measure";
import { tapeRows } from "./tape";
import { HEAP_MB, inScratchFolder, timedCommand } from "./timedCommand";

const [SMALL, LARGE] = [200_000, 2_000_000];
const FLAGS = ["--by", "Loan ID", "--default", "1.4%", "--sale-discount", "45%", "--option", "default elasticity=2.5"];

function writeTape(file, count) {
  writeFileSync(file, "");
  let text = "";
  for (const row of tapeRows(count)) {
    text += `${row.join(",")}\n`;
    if (text.length < 1e6) continue;
    appendFileSync(file, text);
    text = "";
  }
  appendFileSync(file, text);
}

function run(folder, count) {
  const [tape, summary] = ["tape.csv", "summary.json"].map((name) => path.join(folder, name));
  writeTape(tape, count);
  const timed = timedCommand(["screen", tape, ...FLAGS, "--summary", summary]);
  const { book } = JSON.parse(readFileSync(summary, "utf8"));
  if (book.loans !== count || book.without_loss !== 0) throw new Error("Not every loan was judged");
  return timed;
}

inScratchFolder((folder) => {
  const [small, large] = [SMALL, LARGE].map((count) => run(folder, count));
  console.log(`abovewater screen, with both views, expected loss and a stress case, in a ${HEAP_MB} MB heap`);
  printTimes({ "200,000 loans": small.nanoseconds / SMALL, "2,000,000 loans": large.nanoseconds / LARGE });
  target("time for ten times the loans", large.nanoseconds / small.nanoseconds, { most: 12 });
  target("peak MB of the whole process at 2,000,000 loans", large.megabytes, { most: HEAP_MB });
});
