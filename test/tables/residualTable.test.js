import { transpose } from "../../src/cells/cell";
import { readResidualTable } from "../../src/tables/residualTable";

const SHARES = [0.8, 0.68, 0.5];
const table = (header, ages, shares = SHARES) => [...header, ...ages.map((age, index) => [age, shares[index]])];
const expected = (ages, unit) => ({ ages: unit, points: ages.map((age, index) => [age, SHARES[index]]) });

test.each([
  ["months and fractions", table([["Month", "Value"]], [12, 24, 36]), expected([12, 24, 36], "months")],
  ["years and percents", table([["Age (years)", "Residual %"]], [1, 2, 3], [80, 68, 50]), expected([1, 2, 3], "years")],
  ["text", table([], ["Year 1", "Year 2", "Year 3"], ["80%", "68,0 %", "50%"]), expected([1, 2, 3], "years")],
  ["mixed ages", table([], ["6 months", "1 year", "2 years"]), expected([6, 12, 24], "months")],
  [
    "a title and a blank row",
    table(
      [
        ["Residuals", null],
        [null, null],
        ["yr", "kept"],
      ],
      [1, 2, 3],
    ),
    expected([1, 2, 3], "years"),
  ],
  ["large ages alone", table([], [12, 24, 36]), expected([12, 24, 36], "months")],
  ["small ages alone, which it asks about", table([], [1, 2, 3]), expected([1, 2, 3], undefined)],
])("it reads %s, down or across", (_, cells, result) => {
  expect(readResidualTable(cells)).toEqual(result);
  expect(readResidualTable(transpose(cells))).toEqual(result);
});

test("labels beside a table laid across are passed over", () => {
  const cells = [
    ["Class", "Power", 1, 2, 3],
    ["Class 8 truck", "Diesel", ...SHARES],
  ];
  expect(readResidualTable(cells)).toEqual(expected([1, 2, 3], undefined));
});

test.each([
  [table([], [12, 24, 36], [0.8, null, 0.5]), "the value at age 24 is blank"],
  [table([], [24, 12, 36]), "must rise"],
  [table([], [12, 24, 36], [80, 0.68, 50]), "0.68 stands among percents"],
  [table([], [12, 24, 36], [20000, 17000, 12500]), "look like amounts"],
  [table([["Month", "Depreciation"]], [12, 24, 36], [0.2, 0.32, 0.5]), "headed as a loss"],
  [
    [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    "two columns or two rows",
  ],
])("it refuses %j", (cells, message) => {
  expect(readResidualTable(cells).message).toContain(message);
});
