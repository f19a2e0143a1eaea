import fc from "fast-check";
import { withColumn } from "../../src/tables/tape/format";
import { screenRows } from "../support/screenRows";

const HEADER = ["Loan ID", "Loan amount", "Vehicle value", "APR", "Term"];
const LOANS = [
  ["A-1", 21250.5, 25000, 0.069, 60],
  ["A-2", 31000, 28000, 0.1125, 72],
  ["A-3", 9800.25, 18000, 0.009, 36],
  ["A-4", 38000, 40000, 0.0499, 84],
  ["A-5", 20000, 25000, 0.12, 84],
  ["A-6", 1125000, 1500000, 0, 48],
];
const figures = ({ screening }) =>
  screening.loans.map(({ id, amount, ltv, apr, months }) => [id, amount, ltv, apr, months]);
const CLEAN = LOANS.map(([id, amount, value, apr, term]) => [id, amount, amount / value, apr, term]);
const percent = (fraction) => Number((fraction * 100).toFixed(6));
const withCell = (column, cell, loans = LOANS) => [HEADER, loans[0].with(column, cell), ...loans.slice(1)];
const ERROR = { type: "Error", basicValue: "#N/A" };

test("every ordinary way of typing a tape gives the clean result", () => {
  const styles = fc.record({
    order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
    name: fc.constantFrom(
      (name) => name,
      (name) => name.toUpperCase().replace(" ", "_"),
      (name) => ` ${name.toLowerCase().replace(" ", "\n")} `,
      (name) => name.replace(" ", ""),
      (name) => name.replace(" ", "").toUpperCase(),
    ),
    money: fc.constantFrom(
      (amount) => amount,
      String,
      (amount) => amount.toLocaleString("en-US", { style: "currency", currency: "USD" }),
      (amount) => amount.toLocaleString("de-DE", { style: "currency", currency: "EUR" }),
      (amount) => `USD ${amount.toLocaleString("en-US")}`,
    ),
    apr: fc.constantFrom(
      (apr) => apr,
      percent,
      (apr) => `${percent(apr)}%`,
      (apr) => String(percent(apr)).replace(".", ","),
      (apr) => ({ type: "FormattedNumber", basicValue: apr, numberFormat: "0.0%" }),
      (apr) => ({ type: "FormattedNumber", basicValue: percent(apr), numberFormat: '0.0"%"' }),
    ),
    term: fc.constantFrom(
      (term) => term,
      (term) => `${term} months`,
      (term) => `${term}m`,
      (term) => `${term / 12} years`,
      (term) => `'${term}`,
    ),
    above: fc.constantFrom([], [["Loan amount and APR by term"], ["As of", "2026-01-31"], []]),
    between: fc.constantFrom([], [[]], [HEADER]),
    below: fc.constantFrom(
      [],
      [["Total", 1245050.75, 1636000]],
      [[null, 1245050.75, 1636000, 0.06, 64]],
      [[], ["Source: the servicing system"]],
    ),
  });
  fc.assert(
    fc.property(styles, ({ order, name, money, apr, term, above, between, below }) => {
      const named = (row) => (row === HEADER ? row.map(name) : row);
      const loans = LOANS.map((loan) => [loan[0], money(loan[1]), money(loan[2]), apr(loan[3]), term(loan[4])]);
      const rows = [...above, HEADER, ...loans.slice(0, 3), ...between, ...loans.slice(3), ...below].map(named);
      expect(figures(screenRows(rows.map((row) => order.map((column) => row[column] ?? null))))).toEqual(CLEAN);
    }),
  );
});

describe("columns", () => {
  test("look-alike names lose to the figures at origination", () => {
    const names = [
      ["securitizationKey", "Trust 1"],
      ["remainingTermToMaturityNumber", 50],
      ["vehicleValueSourceCode", 98],
      ["reportingPeriodActualEndBalanceAmount", 17000],
      ["scheduledPaymentAmount", 400],
      ["interestCalculationTypeCode", 1],
      ["originalLoanAmount", 20000],
      ["vehicleValueAmount", 25000],
      ["originalInterestRatePercentage", 0.069],
      ["originalLoanTerm", 60],
    ];
    const row = names.map(([, value]) => value);
    expect(screenRows([names.map(([name]) => name), row, row, row]).format.columns).toEqual({
      amount: 6,
      value: 7,
      apr: 8,
      term: 9,
    });
  });

  test("it asks where two fit equally", () => {
    const { questions } = screenRows([[...HEADER, "Interest rate"], ...LOANS.map((loan) => [...loan, 0.05])]);
    expect(questions.columns).toEqual({ apr: '"APR" and "Interest rate" fit equally. Which is it?' });
  });

  test("unknown names are proposed from their contents, but never an amount or a value", () => {
    const { format, questions } = screenRows([["Nr", "Beløb", "Pris", "Rente", "Løbetid"], ...LOANS]);
    expect(format.columns).toEqual({ id: 0, apr: 3, term: 4 });
    expect(Object.keys(questions.columns)).toEqual(["amount", "value"]);
  });

  test("a second header line gives units", () => {
    const rows = [HEADER, [null, "($)", "($)", "(%)", "years"], ...LOANS.map((loan) => loan.with(4, loan[4] / 12))];
    expect(figures(screenRows(rows))).toEqual(CLEAN);
  });

  test("an LTV stands in for the value, in percent or as a fraction", () => {
    for (const ltv of [0.8, 80, "80%"]) {
      expect(
        figures(
          screenRows([
            ["Amount", "LTV", "Rate", "Tenor"],
            [20000, ltv, 0.12, 84],
          ]),
        ),
      ).toEqual([[null, 20000, 0.8, 0.12, 84]]);
    }
  });

  test("choosing an LTV column lets go of the value", () => {
    const { columns } = withColumn({ columns: { amount: 0, value: 1 }, ties: {}, units: {} }, "ltv", 2);
    expect(columns).toEqual({ amount: 0, ltv: 2 });
  });
});

describe("units", () => {
  const inPercent = LOANS.map((loan) => loan.with(3, percent(loan[3])));

  test.each([
    [withCell(3, 6.9), "APR 6.9 was read as 6.9%"],
    [withCell(3, 0.069, inPercent), "APR 0.069 was read as 6.9%"],
  ])("a row that plainly uses the other unit is converted and noted", (rows, note) => {
    const result = screenRows(rows);
    expect(figures(result)).toEqual(CLEAN);
    expect(result.screening.loans.map((loan) => loan.note)).toEqual([note, "", "", "", "", ""]);
  });

  test("a column that could be in either unit is asked about, and the answer holds", () => {
    const rows = [HEADER, ...LOANS.map((loan) => loan.with(3, 0.9))];
    expect(Object.keys(screenRows(rows).questions.units)).toEqual(["apr"]);
    expect(screenRows(rows, { units: { apr: 1 } }).screening.loans[0].apr).toBe(0.009);
    expect(Object.keys(screenRows([HEADER, ...LOANS.map((loan) => loan.with(4, 5))]).questions.units)).toEqual([
      "term",
    ]);
  });

  test("the analyst can overrule the unit for the whole column", () => {
    expect(screenRows([HEADER, ...LOANS], { units: { apr: 1 } }).screening.loans[0].apr).toBe(0.00069);
  });

  test.each([
    ["Depreciation", 0.02, "0.02 means 2% a month"],
    ["Depreciation", 20, "20 means 20% a year"],
    ["Annual depreciation", 0.3, "0.2 means 20% a year"],
    ["Depreciation per month", "0.5%", "0.02 means 2% a month"],
    ["Depreciation", 0.3, undefined],
    ["Depreciation", "4%", undefined],
  ])("a column %j of %j is read as: %s", (name, cell, label) => {
    expect(
      screenRows([[...HEADER, name], ...LOANS.map((loan) => [...loan, cell])]).format.units.depreciation?.label,
    ).toBe(label);
  });
});

describe("rows", () => {
  test.each([
    [3, null, "APR is blank"],
    [3, " ", "APR is blank"],
    [3, ERROR, "APR is #N/A"],
    [3, 0.9, "APR is 0.9, which could mean 0.9% or 90%"],
    [3, -0.01, "APR is -0.01; it must be from 0 to 100%"],
    [1, "25k", 'loan amount is "25k", which is not a number'],
    [1, 21.25, "the amount and the value give an LTV of 0.085%; it must be from 1% to 500%"],
    [2, 0, "collateral value is 0; it must be above 0"],
    [4, 60.5, "term is 60.5; it must be a whole number of months from 1 to 3,000"],
    [4, true, "term is TRUE, which is not a number"],
  ])("with column %i as %j, the loan stays and is counted: %s", (column, cell, note) => {
    const { screening } = screenRows(withCell(column, cell));
    expect(screening.loans).toHaveLength(6);
    expect(screening.loans[0]).toMatchObject({ sourceRow: 2, id: "A-1", verdict: "unreadable", note });
    expect(screening.unreadable.loans).toBe(1);
  });

  test("a lone id is a loan, but a rule of dashes is not", () => {
    const { screening } = screenRows([
      HEADER,
      ...LOANS,
      ["A-7", null, null, null, null],
      ["```", null, null, null, null],
    ]);
    expect(screening.loans.at(-1)).toMatchObject({ id: "A-7", verdict: "unreadable" });
    expect([...screening.skipped]).toEqual([["note", [9]]]);
  });

  test("a lender named Total is no totals row", () => {
    for (const lender of ["Total Auto Finance", "Total"]) {
      expect(figures(screenRows([["Lender", ...HEADER], ...LOANS.map((loan) => [lender, ...loan])]))).toEqual(CLEAN);
    }
  });

  test("an unreadable loan that happens to equal the sum of those above is no totals row", () => {
    const loan = (id, amount, apr) => [id, amount, 25000, apr, 60];
    const { screening } = screenRows([HEADER, loan("A", 10000, 0.05), loan("B", 10000, 0.05), loan("C", 20000, null)]);
    expect(screening.loans[2]).toMatchObject({ id: "C", verdict: "unreadable" });
  });

  test.each(["Total", "Grand total:", "Total (6 loans)", "Portfolio"])(
    "%j over the sums and averages is left out",
    (label) => {
      const result = screenRows([HEADER, ...LOANS, [label, 1245050.75, 1636000, 0.06, 64]]);
      expect(figures(result)).toEqual(CLEAN);
      expect([...result.screening.skipped]).toEqual([["total", [8]]]);
    },
  );

  test("another table below is not read with this one's columns", () => {
    const result = screenRows([
      HEADER,
      ...LOANS,
      ["Id", "Value", "Amount", "Term", "Rate"],
      ["B-1", 30000, 10000, 60, 7],
    ]);
    expect(figures(result)).toEqual(CLEAN);
    expect([...result.screening.skipped]).toEqual([["another table", [8, 9]]]);
  });
});
