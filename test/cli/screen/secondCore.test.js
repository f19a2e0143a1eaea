import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { tapeRows } from "../../bench/tape";
import { COMMAND } from "../../support/command";

let folder;
beforeAll(() => void (folder = mkdtempSync(path.join(tmpdir(), "abovewater-"))));
afterAll(() => rmSync(folder, { recursive: true }));
const inFolder = (name) => path.join(folder, name);

/** Long remarks make a few loans a large file. Blank rows and a faulty loan fall in the turns of both cores. */
function writeLargeTape(name, change = (text) => text) {
  const lines = [...tapeRows(3500)].map((row, index) => [...row, index ? "x".repeat(2400) : "Remarks"].join(","));
  for (const index of [500, 1500]) lines[index] = `\n${lines[index].replace(/,\d+,/, ",n/a,")}`;
  writeFileSync(inFolder(name), change(lines.join("\n")));
  expect(statSync(inFolder(name)).size).toBeGreaterThan(8e6);
}

function screen(name) {
  const args = [path.resolve(COMMAND), "screen", name, "--preset", "prime-auto", "--summary", `${name}.json`];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });
}

const summaryOf = (name, reviver) =>
  JSON.parse(readFileSync(inFolder(`${name}.json`), "utf8").replaceAll(name, ""), reviver);
/** Sums that are added in another order differ in their last digits. */
const nearly = (_, value) => (typeof value === "number" ? expect.closeTo(value, 5) : value);

test("two cores give the rows, in their order, and the totals of one", () => {
  writeLargeTape("shared.csv");
  // Only a file that is named as text is shared.
  copyFileSync(inFolder("shared.csv"), inFolder("alone.dat"));
  const [shared, alone] = [screen("shared.csv"), screen("alone.dat")];
  expect([shared.status, alone.status]).toEqual([0, 0]);
  expect(shared.stdout === alone.stdout).toBe(true);
  expect(summaryOf("shared.csv").book.loans).toBe(3500);
  expect(summaryOf("shared.csv")).toEqual(summaryOf("alone.dat", nearly));
});

test("a question about a large file ends both cores", () => {
  writeLargeTape("asks.csv", (text) => text.replace("Amount financed,Vehicle value", "One,Other"));
  expect(screen("asks.csv")).toMatchObject({ status: 3, stdout: "" });
});
