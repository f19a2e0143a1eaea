import { readdirSync, readFileSync } from "node:fs";
import { CellError, loadBuiltFunctions } from "../support/builtFunctions";

const call = loadBuiltFunctions();

function cellsOf(name, args) {
  try {
    return call(name, ...args);
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    throw error;
  }
}

function isRight({ fn, args, says = "" }, cell, expected) {
  if (typeof expected === "string") return cell.code === expected && cell.message.toLowerCase().includes(says);
  const isTime = fn === "CRITPERIOD" || (fn === "UNDERWATER" && args[4] !== "shortfall");
  return Math.abs(cell - expected) <= (isTime ? 1e-6 : 1e-9 * Math.abs(expected) + 1e-11);
}

test.each(readdirSync("test/fixtures").filter((file) => file.endsWith(".jsonl")))(
  "the built functions pass %s",
  (file) => {
    const cases = readFileSync(`test/fixtures/${file}`, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const wrong = cases.filter((testCase) => {
      const expected = Array.isArray(testCase.expect) ? testCase.expect : [[testCase.expect]];
      const got = cellsOf(testCase.fn, testCase.args);
      const sameShape = got.length === expected.length && got[0].length === expected[0].length;
      return !sameShape || !expected.flat().every((cell, index) => isRight(testCase, got.flat()[index], cell));
    });
    expect(cases.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  },
);
