import { AS_COUNT, AS_LTV, AS_SHARE, asRate, readAxis, readFigure } from "../../src/analysis/typed";

const MONTHLY = asRate({ isMonthly: true });
const ANNUAL = asRate({ isMonthly: false });

test.each([
  "1 1.5 2",
  "1, 1.5, 2",
  "1,1.5,2",
  "1; 1,5; 2",
  "1 1,5 2",
  "1, 1,5, 2",
  "1%,1.5%,2%",
  "1 % ; 1,5 % ; 2 %",
  "1 to 2 step 0.5",
  "from 1% to 2% by 0,5%",
  "1/2/0.5",
  "1..2 step .5",
  "1-2, step 0,5",
  "1 to 2.2 step 0.5",
])("%j is 1%, 1.5% and 2%", (text) => {
  expect(readAxis(text, MONTHLY)).toEqual([0.01, 0.015, 0.02]);
});

test.each([
  ["36,48", AS_COUNT, [36, 48]],
  ["1,200; 2400", AS_COUNT, [1200, 2400]],
  ["72 to 48 step 12", AS_COUNT, [72, 60, 48]],
  ["0.8, 0.9, 1.1", AS_LTV, [0.8, 0.9, 1.1]],
  ["0.8 to 0.9 step 0.05", AS_LTV, [0.8, 0.85, 0.9]],
  ["80 to 81 step 0.5", AS_LTV, [0.8, 0.805, 0.81]],
  ["82,5", AS_LTV, [0.825]],
  ["-1 0 1", MONTHLY, [-0.01, 0, 0.01]],
  ["1 -1", MONTHLY, [0.01, -0.01]],
  ["0.02%", MONTHLY, [0.0002]],
  ["6,99", ANNUAL, [0.0699]],
])("%j reads as meant", (text, reading, values) => {
  expect(readAxis(text, reading)).toEqual(values);
});

test.each([
  ["", AS_COUNT, "Enter a list"],
  ["12, twelve", AS_COUNT, '"twelve" is not a number'],
  ["12 to 96", AS_COUNT, "Add the step"],
  ["12 to 96 step 0", AS_COUNT, "above 0"],
  ["1 to 1000000000 step 1", AS_COUNT, "1,000,000,000 values"],
  ["80,90", AS_LTV, "80; 90 for two"],
  ["1,5,2,2,5", MONTHLY, "appears twice"],
  ["0.01 0.02", MONTHLY, "0.01 could mean 1% or 0.01%"],
  ["0.03 to 0.15 step 0.03", ANNUAL, "could mean"],
])("%j is refused", (text, reading, message) => {
  expect(() => readAxis(text, reading)).toThrow(message);
});

test("a lone figure is never blank, and never a silent hundredth", () => {
  expect(readFigure(" 12,5 % ", AS_SHARE)).toBe(0.125);
  expect(readFigure("0", AS_SHARE)).toBe(0);
  expect(() => readFigure(" ", AS_SHARE)).toThrow("Enter a number");
  expect(() => readFigure("0.3", AS_SHARE)).toThrow("0.3 could mean 30% or 0.3%");
  expect(() => readFigure("60%", AS_COUNT)).toThrow("not a number");
});
