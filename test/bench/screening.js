import { loansReport } from "../../src/reports/loans/loansReport";
import { seededRandom } from "../support/random";
import { screenRows } from "../support/screenRows";
import { nanosecondsPerLoan, peakMegabytes, printTimes, target } from "./measure";

function tapeOf(count) {
  const between = seededRandom(2026);
  const loanAt = (_, index) => {
    const value = Math.round(between(8_000, 60_000));
    return [`L${index}`, Math.round(value * between(0.6, 1.4)), value, between(0, 0.2), Math.floor(between(24, 85))];
  };
  return [["Id", "Amount", "Value", "APR", "Term"], ...Array.from({ length: count }, loanAt)];
}

/** From cells to the report's cells: all that the pane does but talk to Excel. */
function screen(rows) {
  const area = { row: 0, column: 0, rows: rows.length, columns: 5 };
  const { blocks } = loansReport(screenRows(rows).screening, { sheetName: "Tape", area, date: "" });
  for (const { cells } of blocks) for (let row = 0; row < cells.length; row += 2000) cells.slice(row, row + 2000);
}

const [small, large] = [tapeOf(10_000), tapeOf(100_000)];
screen(large);
const megabytes = peakMegabytes();
const times = nanosecondsPerLoan({
  "10,000 loans": [10_000, () => screen(small)],
  "100,000 loans": [100_000, () => screen(large)],
});

console.log("Screening a loan book, base and stress case");
printTimes(times);
target("time for ten times the loans", (10 * times["100,000 loans"]) / times["10,000 loans"], { most: 12 });
target("peak MB, the tape included", megabytes, { most: 500 });
