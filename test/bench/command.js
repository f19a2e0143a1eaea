// The built command on a CSV file, as a nightly job runs it. Every loan is its own group: the hardest case for memory.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { COMMAND } from "../support/command";
import { printTimes, target } from "./measure";
import { tapeRows } from "./tape";

const HEAP_MB = 400;
const [SMALL, LARGE] = [200_000, 2_000_000];
const FLAGS = ["--by", "Loan ID", "--default", "1.4%", "--sale-discount", "45%", "--option", "default elasticity=2.5"];
/** Runs inside the command. Typed arrays lie outside the heap, and this counts them too. */
const REPORT_MEMORY = `process.on("exit", () => process.stderr.write("\\n" + process.resourceUsage().maxRSS))`;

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
  const node = [
    `--max-old-space-size=${HEAP_MB}`,
    "--import",
    `data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`,
  ];
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    [...node, COMMAND, "screen", tape, ...FLAGS, "--summary", summary],
    {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    },
  );
  const nanoseconds = (performance.now() - start) * 1e6;
  if (status !== 0) throw new Error(`${count} loans were not screened within a ${HEAP_MB} MB heap:\n${stderr}`);
  const { book } = JSON.parse(readFileSync(summary, "utf8"));
  if (book.loans !== count || book.without_loss !== 0) throw new Error(`Not every loan was judged:\n${stderr}`);
  return { nanoseconds, megabytes: (Number(stderr.split("\n").at(-1)) * 1024) / 1e6 };
}

const folder = mkdtempSync(path.join(tmpdir(), "abovewater-"));
try {
  const [small, large] = [SMALL, LARGE].map((count) => run(folder, count));
  console.log(`abovewater screen, with both views, expected loss and a stress case, in a ${HEAP_MB} MB heap`);
  printTimes({ "200,000 loans": small.nanoseconds / SMALL, "2,000,000 loans": large.nanoseconds / LARGE });
  target("time for ten times the loans", large.nanoseconds / small.nanoseconds, { most: 12 });
  target("peak MB of the whole process at 2,000,000 loans", large.megabytes, { most: HEAP_MB });
} finally {
  rmSync(folder, { recursive: true });
}
