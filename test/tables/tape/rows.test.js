import fc from "fast-check";
import { readRows } from "../../support/readRows";

const HEADER = ["Loan ID", "Loan amount", "Vehicle value", "APR", "Term"];
const LOANS = [
  ["A-1", 21250.5, 25000, 0.069, 60],
  ["A-2", 31000, 28000, 0.1125, 72],
  ["A-3", 9800.25, 18000, 0.009, 36],
  ["A-4", 38000, 40000, 0.0499, 84],
  ["A-5", 20000, 25000, 0.12, 84],
  ["A-6", 1125000, 1500000, 0, 48],
];
const figures = ({ loans, questions }) =>
  loans?.map(({ id, origination: { amount, ltv, apr, months } }) => [id, amount, ltv, apr, months]) ?? questions;
const CLEAN = LOANS.map(([id, amount, value, apr, term]) => [id, amount, amount / value, apr, term]);
const percent = (fraction) => Number((fraction * 100).toFixed(6));
const withCell = (column, cell, loans = LOANS) => [HEADER, loans[0].with(column, cell), ...loans.slice(1)];
const withColumn = (header, cellOf) => [[...HEADER, header], ...LOANS.map((loan, index) => [...loan, cellOf(index)])];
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
      (amount) => amount.toLocaleString("de-DE"),
      (amount) => amount.toLocaleString("de-CH", { style: "currency", currency: "CHF" }),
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
    above: fc.constantFrom([], [["Loan amount and APR by term"], ["As of", "2026-01-31"], []], [["Lender:", "Acme"]]),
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
      expect(figures(readRows(rows.map((row) => order.map((column) => row[column] ?? null))))).toEqual(CLEAN);
    }),
  );
});

describe("headers", () => {
  test.each([
    [[HEADER, [null, "($)", "($)", "(%)", "months"]]],
    [
      [
        ["Loan", "Loan", "Vehicle", "Interest", "Original"],
        ["ID", "Amount", "Value", "Rate", "Term"],
      ],
    ],
    [[["Current loans"], HEADER]],
    [[HEADER, [null, "$", "-", "-", "-"]]],
    [[HEADER, HEADER.map(() => "---")]],
    [[["Acme Finance", null, null, "Confidential"], HEADER]],
    [[["AA5", "AA24", "AA43", "AA36", "AA21"], HEADER]],
  ])("%j is one header", (header) => {
    expect(figures(readRows([...header, ...LOANS]))).toEqual(CLEAN);
  });

  test("the upper of two rows tells a trade-in's value from the vehicle's", () => {
    const header = [
      ["Loan", "Loan", "Trade-in", "Interest", "Original"],
      ["ID", "Amount", "Value", "Rate", "Term"],
    ];
    expect(readRows([...header, ...LOANS]).asked).toEqual(["Collateral value"]);
  });

  test("with none, the columns are asked for by letter", () => {
    const { questions } = readRows(LOANS);
    expect(questions.map(({ topic, hasGuess }) => [topic, hasGuess])).toEqual([
      ["amount", false],
      ["value", false],
      ["apr", false],
      ["term", false],
    ]);
    expect(figures(readRows(LOANS, ["column amount=B", "column value=c", "column apr=D", "column term=E"]))).toEqual(
      CLEAN,
    );
  });

  test("a title that speaks of thousands raises the question", () => {
    const rows = [["All amounts in thousands"], HEADER, ...LOANS];
    expect(readRows(rows).asked).toEqual(["Size of the sums"]);
    expect(readRows(rows, ["unit B=thousands", "unit C=thousands"]).loans[0].amount).toBe(21_250_500);
    expect(readRows([["Loans under $50,000"], HEADER, ...LOANS]).asked).toEqual([]);
  });
});

describe("units", () => {
  const inPercent = LOANS.map((loan) => loan.with(3, percent(loan[3])));

  test.each([
    [withCell(3, 6.9), "APR 6.9 was read as 6.9%"],
    [withCell(3, 0.069, inPercent), "APR 0.069 was read as 6.9%"],
  ])("a row that plainly uses the other unit is converted and noted", (rows, note) => {
    const reading = readRows(rows);
    expect(figures(reading)).toEqual(CLEAN);
    expect(reading.loans.map((loan) => loan.notes)).toEqual([[note], [], [], [], [], []]);
  });

  test("a column that could be in either unit is asked about, and the answer holds", () => {
    const rows = [HEADER, ...LOANS.map((loan) => loan.with(3, 0.9))];
    expect(readRows(rows).asked).toEqual(["APR"]);
    expect(readRows(rows, ["unit APR=percent"]).loans[0].origination.apr).toBe(0.009);
  });

  test("the analyst can overrule the unit for the whole column", () => {
    expect(readRows([HEADER, ...LOANS], ["unit APR=percent"]).loans[0].origination.apr).toBe(0.00069);
  });

  test.each([0.8, 80, "80%"])("an LTV of %j stands in for the value, or for both", (ltv) => {
    expect(
      figures(
        readRows([
          ["Amount", "LTV", "Rate", "Tenor"],
          [20000, ltv, 0.12, 84],
        ]),
      ),
    ).toEqual([[null, 20000, 0.8, 0.12, 84]]);
    const alone = readRows([
      ["LTV", "Rate", "Tenor"],
      [ltv, 0.12, 84],
    ]);
    expect([figures(alone), alone.available.known.has("amount")]).toEqual([[[null, undefined, 0.8, 0.12, 84]], false]);
  });

  test.each([
    ["Annual depreciation", 0.3, [], { value: 0.3, unit: "year" }],
    ["Depreciation per month", "0.5%", [], { value: 0.005, unit: "month" }],
    ["Depreciation", 20, ["unit Depreciation=yearly"], { value: 0.2, unit: "year" }],
    ["Depreciation", 0.02, [], undefined],
    ["Depreciation", "4%", [], undefined],
  ])("own depreciation headed %j, of %j, with the answers %j", (header, cell, answers, depreciation) => {
    const { loans, asked } = readRows(
      withColumn(header, () => cell),
      answers,
    );
    expect([loans?.[0].depreciation, asked]).toEqual([depreciation, depreciation ? [] : ["Depreciation"]]);
  });

  test("a mark before three digits is judged from the table, or asked about", () => {
    const tape = (amount, value, apr, header = HEADER) => [header, ["A", amount, value, apr, "60"]];
    const amountOf = (...tapeAndAnswers) => readRows(...tapeAndAnswers).loans?.[0].amount;
    const inThousands = HEADER.with(1, "Loan amount (000)");
    expect(amountOf(tape("21.400", "25.000", "7,2"))).toBe(21400);
    expect(amountOf(tape("21,400", "25,000", "7.2"))).toBe(21400);
    expect(amountOf(tape("21.425", "25000", "7.2", inThousands))).toBe(21425);
    expect(readRows(tape("21.400", "25.000", "7.2")).asked).toEqual(["Decimal mark"]);
    expect(amountOf(tape("21.400", "25.000", "7.2"), ["decimal comma"])).toBe(21400);
    expect(amountOf(tape("21.400", "25.000", "7.2"), ["decimal point"])).toBe(21.4);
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
    [1, -21250, "loan amount is -21250; it must be above 0"],
    [1, 21.25, "the amount and the value give an LTV of 0.085%; it must be from 1% to 500%"],
    [2, 0, "collateral value is 0; it must be above 0"],
    [4, 60.5, "term is 60.5; it must be a whole number of months from 1 to 3,000"],
    [4, true, "term is TRUE, which is not a number"],
  ])("with column %i as %j, the loan stays: %s", (column, cell, cause) => {
    const { loans } = readRows(withCell(column, cell));
    expect(loans).toHaveLength(6);
    expect(loans[0]).toMatchObject({ id: "A-1", origination: { cause } });
  });

  test("a balloon that is blank is asked about, and one that is an error or too large spoils its loan", () => {
    const rows = withColumn("Balloon", (index) => [null, ERROR, 20000, "-", 5000, 112500][index]);
    expect(readRows(rows).asked).toEqual(["Blanks"]);
    expect(readRows(rows, ["unit Balloon=blank-is-unknown"]).loans[0].origination).toEqual({
      cause: "balloon is blank",
    });
    const { loans } = readRows(rows, ["unit Balloon=blank-is-none"]);
    expect(loans.map(({ origination, notes }) => [origination.cause ?? origination.balloon, ...notes])).toEqual([
      [0],
      ["balloon is #N/A"],
      ["the balloon comes to 204%; it must be at most the whole amount"],
      [0],
      [0.25],
      [0.1],
    ]);
  });

  test("a row that a stray separator has shifted is not read", () => {
    const { loans } = readRows([HEADER, ...LOANS, ["A-7", "21", "400", "25", "60", "60"]]);
    expect(loans.at(-1).origination).toEqual({ cause: "the row has more cells than the header" });
  });

  test("a loan with words and no figures does not end the table", () => {
    const rows = [
      [...HEADER, "Kind", "Asset", "Paid"],
      ["A-0", null, null, null, null, "Contract", "New", "Monthly"],
      ...LOANS,
    ];
    expect(readRows([rows[0], ...rows.slice(2, 4), rows[1], ...rows.slice(4)]).loans).toHaveLength(7);
  });

  test("a lone id is a loan, but a rule of dashes is not", () => {
    expect(readRows([HEADER, ...LOANS, ["A-7"], ["```"]]).kinds.slice(-2)).toEqual(["loan", "note"]);
  });

  test("a loan whose car is in average condition is no totals row, even with no id", () => {
    const rows = [["Condition", ...HEADER.slice(1)], ...LOANS.map((loan) => loan.with(0, "Average"))];
    expect(readRows(rows).loans).toHaveLength(6);
  });

  test("a lender named Total is no totals row", () => {
    for (const lender of ["Total Auto Finance", "Total"]) {
      expect(figures(readRows([["Lender", ...HEADER], ...LOANS.map((loan) => [lender, ...loan])]))).toEqual(CLEAN);
    }
  });

  test("a loan that happens to equal the sum of those above is no totals row", () => {
    const loan = (id, amount, apr) => [id, amount, 25000, apr, 60];
    expect(readRows([HEADER, loan("A", 10000, 0.05), loan("B", 10000, 0.05), loan("C", 20000, null)]).kinds[3]).toBe(
      "loan",
    );
  });

  test.each(["Total", "Grand total:", "Total (6 loans)", "Portfolio", "Gesamtsumme", "Total général"])(
    "%j over the sums and averages is left out",
    (label) => {
      const reading = readRows([HEADER, ...LOANS, [label, 1245050.75, 1636000, 0.06, 64]]);
      expect([figures(reading), reading.kinds[7]]).toEqual([CLEAN, "total"]);
    },
  );

  test("subtotals and repeated headers are no repeated ids", () => {
    const subtotal = ["Subtotal", 1, 1];
    expect(
      figures(readRows([HEADER, ...LOANS.slice(0, 3), subtotal, HEADER, ...LOANS.slice(3), subtotal, HEADER])),
    ).toEqual(CLEAN);
  });

  test("another table below is not read with this one's columns", () => {
    const reading = readRows(
      [HEADER, ...LOANS, ["Id", "Value", "Amount", "Term", "Rate"], ["A-1", 30000, 10000, 60, 7]],
      ["tables main"],
    );
    expect([figures(reading), reading.kinds.slice(7)]).toEqual([CLEAN, ["another table", "another table"]]);
  });
});
