import { readFileSync } from "node:fs";
import fc from "fast-check";
import { transpose } from "../../src/cells/cell";
import { readResidualTable } from "../../src/tables/residuals/residualTable";
import { answering, answeringAll } from "../support/questions";

const SHARES = [0.8, 0.68, 0.5];
const table = (header, ages, shares = SHARES) => [...header, ...ages.map((age, index) => [age, shares[index]])];
const curve = (unit, ages, shares = SHARES) => ({
  ages: unit,
  points: ages.map((age, index) => [age, expect.closeTo(shares[index], 9)]),
});
const file = (name) =>
  readFileSync(`test/fixtures/residuals/${name}.csv`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(",").map((text) => (text === "" ? null : isNaN(text) ? text : Number(text))));
const percent = (basicValue) => ({ type: "FormattedNumber", basicValue, numberFormat: "0%" });
const bothWays = (cells) => [cells, transpose(cells)];

const FROM_NEW = curve("years", [0, 1, 2, 3, 4, 5], [1, 0.82, 0.71, 0.62, 0.54, 0.47]);
const YEARS = [1, 2, 3, 4, 5, 6];

test.each([
  ["months and fractions", table([["Month", "Value"]], [12, 24, 36]), curve("months", [12, 24, 36])],
  ["years and percents", table([["Age (years)", "Residual %"]], [1, 2, 3], [80, 68, 50]), curve("years", [1, 2, 3])],
  ["text", table([], ["Year 1", "Year 2", "Year 3"], ["80%", "68,0 %", "50%"]), curve("years", [1, 2, 3])],
  ["formatted percents", table([["Años", "Valor"]], [1, 2, 3], SHARES.map(percent)), curve("years", [1, 2, 3])],
  ["mixed ages", table([], ["6 months", "1 year", "2 years"]), curve("months", [6, 12, 24])],
  ["quarters", table([["Quarter", "Kept"]], [4, 8, 12]), curve("months", [12, 24, 36])],
  ["an age called new", table([], ["New", "1 yr", "2 yrs"], [100, 80, 68]), curve("years", [0, 1, 2], [1, 0.8, 0.68])],
  ["ages in any order", table([["Months", "RV"]], [24, 36, 12], [0.68, 0.5, 0.8]), curve("months", [12, 24, 36])],
  ["values before ages", table([["Value", "Years"]], SHARES, [1, 2, 3]), curve("years", [1, 2, 3])],
  [
    "a title, a blank row and a footnote",
    [
      ...table(
        [
          ["Residuals", null],
          [null, null],
          ["yr", "kept"],
        ],
        [1, 2, 3],
      ),
      ["Source: us", null],
    ],
    curve("years", [1, 2, 3]),
  ],
  [
    "ages beside their years",
    [
      ["Year", "Age (years)", "Value"],
      [2026, 1, 0.8],
      [2027, 2, 0.68],
      [2028, 3, 0.5],
    ],
    curve("years", [1, 2, 3]),
  ],
  [
    "labels beside the figures",
    [
      ["Class", "Power", 1, 2, 3],
      ["Class 8 truck", "Diesel", ...SHARES],
    ],
    curve(undefined, [1, 2, 3]),
  ],
  ["large ages alone", table([], [12, 24, 36]), curve("months", [12, 24, 36])],
  ["small ages alone, in no unit", table([], [1, 2, 3]), curve(undefined, [1, 2, 3])],
  ["ages up to 25, in no unit", table([], [5, 15, 25]), curve(undefined, [5, 15, 25])],
  ["years by the dozen, in no unit", table([["Year", "Value"]], [12, 24, 36]), curve(undefined, [12, 24, 36])],
  ["three months, in no unit", table([["Month", "Value"]], [1, 2, 3]), curve(undefined, [1, 2, 3])],
  [
    "dates",
    table([], ["2025-01-01", "2025-07-01", "2026-01-01"], [1, 0.9, 0.8]),
    curve("months", [0, 6, 12], [1, 0.9, 0.8]),
  ],
  [
    "money as text",
    table([["Years", "Van"]], [0, 1, 2], ["25.000 €", "20.000 €", "17.000 €"]),
    curve("years", [0, 1, 2], [1, 0.8, 0.68]),
  ],
  [
    "model years, oldest first",
    table([], [2023, 2024, 2025], [68, 80, 100]),
    curve("years", [0, 1, 2], [1, 0.8, 0.68]),
  ],
  ["a value that runs out", table([["Year", "Kept"]], [1, 2, 3], [0.5, 0, 0]), curve("years", [1, 2], [0.5, 0.001])],
  ["calendar-years.csv", file("calendar-years"), FROM_NEW],
  ["model-years-descending.csv", file("model-years-descending"), FROM_NEW],
  ["amounts.csv", file("amounts"), FROM_NEW],
  ["gap.csv", file("gap"), curve("years", [1, 2, 4, 5, 6], [0.82, 0.71, 0.54, 0.47, 0.41])],
])("it reads %s, down or across", (_, cells, result) => {
  for (const laid of bothWays(cells)) expect(readResidualTable(laid).result).toMatchObject(result);
});

test.each([
  [file("gap"), "There is no value at age 3, so the curve skips it."],
  [file("model-years-descending"), "2025 is taken as age 0."],
  [file("amounts"), "The amounts are taken as shares of 31,000."],
  [table([["Year", "Kept"]], [3, 4, 5]), "From 100% when new to age 3, the rate of loss is constant."],
])("it says what it took for granted (%#)", (cells, note) => {
  expect(readResidualTable(cells).result.notes).toEqual([note]);
});

const inYears = (header, ages, values) => table([["Age (years)", header]], ages, values);

test.each([
  [
    "loss-headed-rate.csv",
    file("loss-headed-rate"),
    ["Loss since new"],
    curve("years", YEARS, [0.94, 0.88, 0.81, 0.73, 0.64, 0.58]),
  ],
  ["many-models.csv", file("many-models"), ["Pickup"], curve("years", YEARS, [0.87, 0.76, 0.67, 0.59, 0.52, 0.46])],
  ["negative losses", inYears("Change", [1, 2, 3], [-20, -32, -50]), ["Loss since new"], curve("years", [1, 2, 3])],
  [
    "yearly rates that fall",
    inYears("Sedan", [1, 2], [0.2, 0.15]),
    ["loss, of the value then"],
    curve("years", [1, 2]),
  ],
  [
    "what each year keeps",
    inYears("Annual retention", [1, 2], [0.85, 0.8]),
    ["Kept in each step"],
    curve("years", [1, 2], [0.85, 0.68]),
  ],
  ["a tax schedule", inYears("Depreciation", [1, 2, 3], [20, 12, 18]), ["of the cost"], curve("years", [1, 2, 3])],
  ["kept values headed as a loss", inYears("Depreciation", [1, 2, 3]), ["Value kept"], curve("years", [1, 2, 3])],
  [
    "money with no cost",
    inYears("Van", [1, 2, 3], [20000, 17000, 12500]),
    ["all cost=25,000"],
    curve("years", [1, 2, 3]),
  ],
  [
    "money lost",
    inYears("Loss", [1, 2, 3], [5000, 8000, 12500]),
    ["Loss since new", "all cost=25000"],
    curve("years", [1, 2, 3]),
  ],
  [
    "prices in thousands",
    inYears("Price", [1, 2, 3], [96, 81.6, 60]),
    ["Money", "all cost=120"],
    curve("years", [1, 2, 3]),
  ],
  ["thousands from new", inYears("Van", [0, 1], [75, 60]), ["Money"], curve("years", [0, 1], [1, 0.8])],
  [
    "a start at age 3",
    inYears("Van", [3, 4, 5], [100, 80, 68]),
    ["count from there"],
    curve("years", [0, 1, 2], [1, 0.8, 0.68]),
  ],
  ["years that start late", table([], [2024, 2023, 2022]), ["2024 is age 1"], curve("years", [1, 2, 3])],
  [
    "stacked models",
    [
      ["Model", "Months", "Kept"],
      ["Van", 12, 0.7],
      [null, 24, 0.6],
      ["Car", 12, 0.8],
      [null, 24, 0.68],
    ],
    ["Car"],
    curve("months", [12, 24]),
  ],
])("it asks about %s, and then reads it", (_, cells, replies, result) => {
  for (const laid of bothWays(cells))
    expect(answering((answers) => readResidualTable(laid, answers), replies).result).toMatchObject(result);
});

test("a guess is offered, with what each answer leaves, but not applied", () => {
  const reading = readResidualTable(file("loss-headed-rate"));
  const [{ choices, hasGuess }] = reading.questions;
  expect([hasGuess, choices[0].label]).toEqual([true, "Loss since new: leaves 94%, 88%, 81%"]);
  expect(reading.result).toBeUndefined();
});

test.each([
  [table([], [24, 12, 36]), "must rise"],
  [table([["Month", "Value"]], [12, 12, 36]), "age 12 follows 12"],
  [table([], [12, 24, 36], [80, 0.68, 50]), "0.68 stands among percents"],
  [table([["Month", "Value"]], [12, 24, 36], [0.8, "soon", 0.5]), 'the value at age 24 is "soon"'],
  [table([["Month", "Value"]], [12, "Average", 36]), 'an age is "Average"'],
  [table([["Month", "Value"]], [12, 24, 36], [0.8, 0, 0.5]), "nothing is kept at age 24"],
  [table([["Miles", "Value"]], [12, 24, 36]), "must go by age"],
  [table([], [45000, 45365, 45730]), "over 100 years"],
  [table([["Month", "Value"]], [0], [1]), "no value after age 0"],
  [[["Just", "words"]], "select the ages"],
])("it refuses %j", (cells, message) => {
  expect(readResidualTable(cells)).toEqual({
    lines: expect.anything(),
    questions: [{ topic: "layout", text: expect.stringContaining(message), choices: [], hasGuess: false }],
  });
});

test("a known curve, however it is written, is read as that curve or brings a question", () => {
  const ages = {
    Years: (age) => age,
    "Age (months)": (age) => 12 * age,
    Year: (age) => 2020 + age,
    "Model year": (age) => 2026 - age,
    Age: (age) => age,
  };
  const values = [
    (kept) => kept,
    (kept) => kept * 100,
    (kept) => kept * 42_000,
    (kept) => kept * 42,
    (kept) => 1 - kept,
    (kept) => 100 * (kept - 1),
    (kept, before) => 1 - kept / before,
  ];
  let read = 0;
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 4, max: 30 }), { minLength: 3, maxLength: 8 }),
      fc.integer({ min: 0, max: 1 }),
      fc.constantFrom(...Object.keys(ages)),
      fc.constantFrom(...values),
      fc.constantFrom("Sedan", "Value", "%", "Rate"),
      fc.boolean(),
      (losses, start, ageHeader, written, header, isAcross) => {
        const kept = losses.reduce((all, loss) => [...all, all.at(-1) * (1 - loss / 100)], [1]);
        const rows = kept.map((share, age) => [ages[ageHeader](age), written(share, kept[age - 1] ?? 1)]).slice(start);
        // Money is never headed "%".
        fc.pre(header !== "%" || ![values[2], values[3]].includes(written));
        const cells = [[ageHeader, header], ...rows];
        const { result } = readResidualTable(isAcross ? transpose(cells) : cells);
        if (!result?.ages) return;
        read++;
        const inYears = result.points.map(([age, share]) => [result.ages === "years" ? age : age / 12, share]);
        expect(inYears).toEqual(kept.map((share, age) => [age, expect.closeTo(share, 9)]).slice(start));
      },
    ),
    { numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(100);
});

test("no cells and no answers make the reader fail", () => {
  const cell = fc.constantFrom(null, 0, 1, 2, 12, 0.5, -3, 100, 2020, 2021, 3e4, "Year", "new", "5%", "2 yrs", true);
  const cells = fc.integer({ min: 1, max: 4 }).chain((n) => fc.array(fc.array(cell, { minLength: n, maxLength: n })));
  fc.assert(
    fc.property(cells, fc.nat(), (given, pick) => {
      const { result, questions } = answeringAll((answers) => readResidualTable(given, answers), pick);
      expect(questions.map(({ topic }) => topic)).toEqual(result ? [] : ["layout"]);
    }),
    { numRuns: 2000 },
  );
});

test("a point that the table settled can still be changed", () => {
  const cells = inYears("Van", [1, 2, 3], [0.6, 0.3, 0.1]);
  const { choices } = readResidualTable(cells).lines.find(({ topic }) => topic === "meaning").alternatives[0];
  const { answers } = choices.find(({ label }) => label.startsWith("Each step's loss, of the value then"));
  expect(readResidualTable(cells, answers).result).toMatchObject(curve("years", [1, 2, 3], [0.4, 0.28, 0.252]));
});
