import { bookReports } from "../../src/reports/loans/bookReports";
import { screenRows } from "../support/screenRows";
import { nanosecondsPerLoan, peakMegabytes, printTimes, target } from "./measure";
import { tapeRows } from "./tape";

/** From cells to the sheets' cells: all that the pane does but talk to Excel. */
function screen(rows) {
  const { book, loans } = screenRows(rows);
  const blocks = bookReports(book, loans, { name: "Tape", date: "" }).flatMap((report) => report.blocks);
  for (const { cells } of blocks) for (let row = 0; row < cells.length; row += 2000) cells.slice(row, row + 2000);
}

const [small, large] = [10_000, 100_000].map((count) => [...tapeRows(count)]);
screen(large);
const megabytes = peakMegabytes();
const times = nanosecondsPerLoan({
  "10,000 loans": [10_000, () => screen(small)],
  "100,000 loans": [100_000, () => screen(large)],
});

console.log("Screening a loan book in the pane, with both views and a stress case");
printTimes(times);
target("time for ten times the loans", (10 * times["100,000 loans"]) / times["10,000 loans"], { most: 12 });
target("peak MB, the tape included", megabytes, { most: 500 });
