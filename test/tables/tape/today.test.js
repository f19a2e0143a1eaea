import { CELLS, LOANS, tapeOf, withBalloons } from "../../support/knownLoans";
import { readRows } from "../../support/readRows";

const PLAIN = "Loan ID=id | Loan amount=amount | Vehicle value=value | APR=apr% | Term=months";
const todays = ({ loans, questions }) => loans?.map(({ today }) => today) ?? questions;
const AGES = LOANS.map(({ age, months }) => ({ age, remainingMonths: months - age }));

test.each([
  ["Months on book=age", []],
  ["Remaining term=remaining", []],
  ["Payments made=age", []],
  ["Origination date=start | Cut-off date=asOf", []],
  ["Origination date=start", ["as-of 2026-01-31"]],
  ["Origination date=start | Cut-off date=2024-01-01", ["as-of 31 Jan 2026"]],
])("the age comes from %s %j", (columns, answers) => {
  const reading = readRows(tapeOf(`${PLAIN} | ${columns}`), answers);
  expect(todays(reading)).toMatchObject(AGES.map((each) => ({ ...each, balance: undefined, value: undefined })));
  expect(reading.said["Current balance"]).toBe("by each loan's schedule");
});

test("dates may be serial numbers", () => {
  const rows = tapeOf(`${PLAIN} | Funded=start`, LOANS.slice(0, 1));
  rows[1][5] = { type: "FormattedNumber", basicValue: 45306, numberFormat: "m/d/yyyy" };
  expect(todays(readRows(rows, ["as-of 2026-01-14"]))[0].age).toBe(23);
  expect(todays(readRows(rows, ["as-of 2026-01-15"]))[0].age).toBe(24);
});

test("balances with no age leave the tape plain, and the reading says what is lacking", () => {
  const { asked, available, said } = readRows(tapeOf(`${PLAIN} | Origination date=start | Balance=balance`));
  expect([asked, available.today, said.Today]).toEqual([[], false, "not shown: it needs an as-of date"]);
});

test.each([
  "Current value=valueNow | Interest rate=apr% | Remaining term=remaining",
  "Current LTV=ltvNow | Current rate=apr% | Months left=remaining",
  "Current value=valueNow | Monthly payment=payment | Remaining payments=remaining",
  "Current value=valueNow | APR=apr% | Maturity date=end | Report date=asOf",
])("a tape with only current figures has only today's view: %s", (columns) => {
  const loans = withBalloons(LOANS);
  const reading = readRows(tapeOf(`Id=id | Outstanding balance=balance | Balloon=balloon | ${columns}`, loans));
  expect(todays(reading)).toMatchObject(
    loans.map((loan) => ({
      balance: CELLS.balance(loan),
      value: expect.closeTo(CELLS.valueNow(loan), 1),
      apr: expect.closeTo(loan.apr, 3),
      remainingMonths: loan.months - loan.age,
      balloonAmount: loan.balloon,
    })),
  );
  expect([reading.available.origination, reading.loans[0].origination]).toEqual([false, undefined]);
});

test("a plain value beside only current figures is asked about", () => {
  const rows = tapeOf("Current balance=balance | Vehicle value=valueNow | APR=apr% | Remaining term=remaining");
  const [{ topic, choices }] = readRows(rows).questions;
  expect(topic).toBe("current-value");
  expect(todays(readRows(rows, choices[0].answers))[0].value).toBe(CELLS.valueNow(LOANS[0]));
});

test("a seasoned tape's plain balance can be screened as today's", () => {
  const rows = tapeOf("Balance=balance | Vehicle value=value | APR=apr% | Term=months | Months on book=age");
  const reading = readRows(rows, readRows(rows).questions[0].choices[0].answers);
  expect(todays(reading)[0]).toMatchObject({ age: 24, balance: CELLS.balance(LOANS[0]), originalValue: 25000 });
  expect(reading.available.origination).toBe(false);
});

test.each([
  [0, null, "closed"],
  [null, 36, { cause: "current balance is blank" }],
  [-5, 36, { cause: "current balance is -5; it must be 0 or more" }],
  [9000, null, { cause: "remaining term is blank" }],
  [9000, 61, expect.objectContaining({ age: 0, remainingMonths: 61 })],
  [9000, 62, { cause: "the age is negative (-2 months)" }],
  [9000, 0, expect.objectContaining({ age: 60, remainingMonths: 0 })],
])("a balance of %j with %j months left does not spoil the loan as written", (balance, remaining, today) => {
  const rows = tapeOf(`${PLAIN} | Current balance=balance | Remaining term=remaining`);
  rows[1].splice(5, 2, balance, remaining);
  const [loan] = readRows(rows).loans;
  expect(loan.today).toEqual(today);
  expect(loan.origination).toMatchObject({ ltv: 0.856, apr: 0.072, months: 60 });
});

test("nor does a blank amount spoil today's view", () => {
  const rows = tapeOf(
    `${PLAIN} | Current balance=balance | Remaining term=remaining | Balloon=balloon`,
    withBalloons(LOANS),
  );
  rows[1][1] = null;
  const [{ origination, today }] = readRows(rows).loans;
  expect([origination.cause, today.age, today.balloonAmount]).toEqual(["loan amount is blank", 24, 8560]);
});

describe("the asset's age", () => {
  const CURVE = { residuals: true };
  const ages = (columns, answers = [], context = CURVE) => {
    const { loans, asked } = readRows(
      tapeOf(`${PLAIN} | Months on book=age | ${columns}`, LOANS.slice(0, 1)),
      answers,
      context,
    );
    return loans ? [loans[0].origination.assetAgeMonths, loans[0].today.assetAgeMonths] : asked;
  };

  test.each([
    ["Origination date=2024-07-15 | Model year=2021", [42, 66]],
    ["Origination date=2024-07-15 | Model year=2024", [0, 24]],
    ["Origination date=2024-07-15 | Model year=2024 | New/Used=Used", [6, 30]],
    ["Origination date=2024-07-15 | Model year=2023 | New/Used=New", [0, 24]],
    ["Report date=2026-07-31 | Model year=2021", [42, 66]],
    ["Vehicle age at origination (years)=3", [36, 60]],
    ["Current vehicle age (months)=60", [36, 60]],
    ["Vehicle age=3", ["Age of the asset"]],
  ])("from %s is %j", (columns, expected) => expect(ages(columns)).toEqual(expected));

  test("is not asked about where there is no curve to read", () => {
    expect(ages("Vehicle age=3", [], {})).toEqual([undefined, undefined]);
  });
});

test("a loan's own default rate and sale discount are read, and a blank spoils only itself", () => {
  const rows = tapeOf(`${PLAIN} | Annual default rate=1.4 | Sale discount=45% | Dealer=name`);
  rows[1][5] = "0.3";
  rows[2][5] = null;
  const { loans } = readRows(rows, ["by dealer"]);
  expect(loans.slice(0, 3).map(({ defaultRate, saleDiscount, group }) => [defaultRate, saleDiscount, group])).toEqual([
    [0.003, 0.45, "North"],
    [{ cause: "default rate is blank" }, 0.45, "South"],
    [0.014, 0.45, "East"],
  ]);
  expect(readRows(tapeOf(`${PLAIN} | PD=0.02`)).asked).toEqual([]);
  expect(readRows(tapeOf(`${PLAIN} | PD=0.02`), [], { risk: {} }).asked).toEqual(["Default rate"]);
});

test("days past due are read as a count, and a blank is not 0", () => {
  const rows = tapeOf(`${PLAIN} | DPD=few`);
  rows[1][5] = null;
  const { loans } = readRows(rows);
  expect(loans.slice(0, 3).map(({ listed, notes }) => [listed["days-past-due"], ...notes])).toEqual([
    [undefined, "days past due is blank"],
    [1],
    [2],
  ]);
});

test("the ECB's codes of frequency are those of its taxonomy, field AA29", () => {
  const ecb =
    "Loan or Lease Identifier=id | Original Principal Balance=amount | Car Valuation at Loan or Lease Origination=value";
  const rows = tapeOf(
    `${ecb} | Current Interest or Discount Rate=apr% | Original Loan or Lease Term=months | AA29 Scheduled Payment Frequency=1`,
  );
  rows.slice(1).forEach((row, index) => (row[5] = index + 1));
  const { loans } = readRows(rows);
  expect(loans.map((loan) => loan.paymentsPerYear)).toEqual([12, 4, 2, 1, undefined, undefined, 52, 26]);
  expect(loans[4].origination).toEqual({ cause: "payment frequency is 5, which is not a frequency that we know" });
});
