import fc from "fast-check";
import { readSales, salesTableOf } from "../../src/tables/sales/salesTable";
import { answering, openQuestions } from "../support/questions";

const reader = (cells) => (answers) =>
  readSales(
    salesTableOf(cells, 1, (column) => "ABCDEFGH"[column]),
    answers,
  );
const MONTHS = [12, 24, 36];
const COSTS = [30_000, 20_000, 40_000];
const PRICES = [24_000, 13_000, 20_000];
const EXPECTED = [0.8, 0.65, 0.5].map((share, index) => ({ months: MONTHS[index], share: expect.closeTo(share, 9) }));
const table = (columns) => [
  Object.keys(columns),
  ...MONTHS.map((_, row) => Object.values(columns).map((cells) => cells[row])),
];
const MONEY = { Cost: COSTS, "Sale price": PRICES };
const AGE = { age_months: MONTHS };
const dated = (basicValue) => ({ type: "FormattedNumber", basicValue, numberFormat: "m/d/yyyy" });

test.each([
  ["ages in months", { ...AGE, new_price: COSTS, price: PRICES, km: [9e3, 3e4, 5e4], year: [2024, 2023, 2022] }, []],
  ["ages in years", { "Age (years)": [1, 2, 3], ...MONEY }, []],
  ["ages with their unit", { Age: ["12 months", "2 years", "3 yrs"], ...MONEY }, []],
  [
    "German money",
    { "Alter (Monate)": MONTHS, Neupreis: ["30.000 €", "20.000 €", "40.000 €"], Verkaufspreis: PRICES },
    [],
  ],
  [
    "two dates",
    { Bought: ["2020-03-15", "2020-03-15", "2020-03-15"], Sold: ["2021-03-15", "2022-03-15", "2023-03-15"], ...MONEY },
    [],
  ],
  ["serial dates", { Purchased: [43831, 43831, 43831].map(dated), "Sale date": [44197, 44562, 44927], ...MONEY }, []],
  ["two years", { "Model year": [2024, 2023, 2022], "Year sold": [2025, 2025, 2025], ...MONEY }, []],
  ["an age with no unit", { Age: MONTHS, ...MONEY }, ["months"]],
  ["two ages", { exit_age: [13, 26, 37], repo_age: MONTHS, ...MONEY }, ["repo_age", "months"]],
  ["a weak name for the cost", { ...AGE, value: COSTS, proceeds: PRICES }, ["value"]],
  ["two costs", { ...AGE, MSRP: [33e3, 22e3, 44e3], "Purchase price": COSTS, "Sale price": PRICES }, ["Purchase"]],
  ["names that the figures contradict", { ...AGE, Cost: PRICES, Price: COSTS }, ["Cost", "Price"]],
  ["no costs", { ...AGE, price: [16_000, 13_000, 10_000] }, ["One cost", "20,000"]],
  ["shares", { ...AGE, Retention: [80, 65, 50] }, ["Retention", "shares of cost"]],
  ["percents", { ...AGE, Kept: ["80%", "65%", "50%"] }, ["Kept"]],
  ["no date of sale", { "Model year": [2024, 2023, 2022], ...MONEY }, ["One date", "2025-01-20"]],
  [
    "dates in doubt",
    { Bought: ["03/04/2020", "03/04/2020", "03/04/2020"], Sold: ["03/04/2021", "03/04/2022", "03/04/2023"], ...MONEY },
    ["Day first"],
  ],
  ["unknown names", { 车龄: MONTHS, 原价: COSTS, 售价: PRICES }, ["售价", "原价", "车龄", "months"]],
])("it reads %s, asking only what it must", (_, columns, replies) => {
  expect(answering(reader(table(columns)), replies).result.sales).toMatchObject(EXPECTED);
});

test("a table with no costs gets a question, with no guess", () => {
  const reading = reader(table({ ...AGE, price: PRICES, km: [40_000, 50_000, 60_000] }))();
  expect(reading.result).toBeUndefined();
  expect(openQuestions(reading)).toMatchObject([{ doubt: expect.stringContaining("no costs"), guess: undefined }]);
});

test("years that the figures do not bear out are asked about", () => {
  expect(openQuestions(reader(table({ "Age, years": [30, 48, 60], ...MONEY }))())).toMatchObject([{ guess: "months" }]);
});

test("each row that is skipped is named, and a blank is never 0", () => {
  const { result, notes } = reader([
    ["Our sales", null, null, null],
    ["Unit", "Age (months)", "Cost", "Sale price"],
    ["a", 12, 100, 80],
    ["b", null, 100, 70],
    [null, null, null, null],
    ["c", 24, 100, null],
    ["d", 24, "n/a", 60],
    ["e", -2, 100, 60],
    ["f", 36, 100, 0],
    ["Average", 20, 100, 70],
  ])();
  expect(result.sales).toEqual([{ row: 3, months: 12, share: 0.8 }]);
  expect(notes).toEqual([
    "Skipped with no age: row 4.",
    "Skipped with no price above 0: rows 6 and 9.",
    "Skipped with no cost above 0: row 7.",
    "Skipped with an age below 0 or over 100 years: row 8.",
    "Skipped as a total: row 10.",
  ]);
});

test("prices and costs in different units are refused, and repossessions are noticed", () => {
  const inThousands = reader(table({ ...AGE, Cost: [30, 20, 40], "Sale price": PRICES }));
  expect(answering(inThousands, ["Sale price", "Cost"]).problem).toContain("share a unit");
  expect(reader(table({ ...AGE, Cost: COSTS, repo_proceeds: PRICES }))().result.seemRepossessed).toBe(true);
  expect(reader(table({ ...AGE, ...MONEY }))().result.seemRepossessed).toBe(false);
});

test("known sales, under any names and among decoys, are read as they are or bring a question", () => {
  const named = (names, cells) => fc.constantFrom(...names).map((name) => [name, cells]);
  const decoys = Object.entries({
    "Asking price": [26e3, 15e3, 21e3],
    "Repair cost": [25e3, 25e3, 25e3],
    "Buyer age (years)": [21, 22, 23],
    "Days in stock": [10, 40, 25],
    "Book value": [25e3, 14e3, 22e3],
    Mileage: [25e3, 31e3, 48e3],
    "Sale fee": [2400, 1300, 2000],
  });
  const needed = fc.tuple(
    fc.oneof(named(["Age (months)", "monthsHeld", "Age", "x"], MONTHS), named(["AGE_YEARS", "Age", "x"], [1, 2, 3])),
    named(["Cost", "MSRP", "Original price", "Value", "y"], COSTS),
    named(["Price", "Sold for", "Net proceeds", "Amount", "z"], PRICES),
  );
  const columns = fc
    .tuple(needed, fc.subarray(decoys))
    .chain((parts) => fc.shuffledSubarray(parts.flat(), { minLength: parts.flat().length }));
  let read = 0;
  fc.assert(
    fc.property(columns, (entries) => {
      const reading = reader(table(Object.fromEntries(entries)))();
      if (openQuestions(reading).length > 0) return;
      read++;
      expect(reading.result.sales).toMatchObject(EXPECTED);
    }),
    { numRuns: 300 },
  );
  expect(read).toBeGreaterThan(20);
});

test("no cells and no answers make the reader fail", () => {
  const cell = fc.constantFrom(null, 0, 1, 12, -3, 100, 2020, 45e3, "Age", "Cost", "Price", "5%", "2020-01-02", true);
  const cells = fc.integer({ min: 1, max: 4 }).chain((n) => fc.array(fc.array(cell, { minLength: n, maxLength: n })));
  fc.assert(
    fc.property(cells, fc.nat(), (given, pick) => {
      const [read, answers] = [reader(given), {}];
      for (let open; (open = openQuestions(read(answers))[0]);)
        answers[open.key] = open.choices ? open.choices[pick % open.choices.length][0] : "2025";
      const { result, problem } = read(answers);
      expect(result ?? problem).toBeDefined();
    }),
    { numRuns: 1000 },
  );
});
