import { readFileSync } from "node:fs";

const numberOf = (text, scale) => (text === "all" ? 1 : text === "none" ? -1 : Number(text) / scale);

/** The 400 cells, by term, then LTV, then depreciation. "all" is 1 and "none" is -1. */
export const TABLE_1_CELLS = readFileSync("test/fixtures/table1.csv", "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","))
  .map(([term, ltv, depreciation, printed, exact]) => ({
    term: Number(term),
    ltv: Number(ltv),
    depreciation: Number(depreciation),
    printed: numberOf(printed, 100),
    exact: numberOf(exact, 1),
  }));

export const closeToTable1 = () => TABLE_1_CELLS.map(({ exact }) => expect.closeTo(exact, 9));

/** The 400 cells of the grid that a first click inserts, in Table 1's order. The sheet has the longest term first. */
export async function readTable1(sandbox) {
  const rows = await sandbox.read("A7:G86");
  return rows.sort((a, b) => a[0] - b[0] || a[1] - b[1]).flatMap((row) => row.slice(2));
}
