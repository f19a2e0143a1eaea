import { balanceAt, gapAt, peakGap, valueAt } from "../../support/definition";
import { screenLoans, writtenLoan } from "../../support/screenLoans";

const TERMS = [
  [21250, 25000, 0.069, 60],
  [30000, 25000, 0.069, 60],
  [23750, 25000, 0.03, 84],
  [20000, 25000, 0.12, 84],
];
const LOANS = TERMS.map((terms) => writtenLoan(...terms));
const defined = ([amount, value, apr, term], depreciation = 0.02) => ({
  ltv: amount / value,
  rate: apr / 12,
  term,
  depreciation,
});
const one = (loan, screen) => screenLoans([loan], screen).loans[0];
const verdicts = (screen) => screenLoans(LOANS, screen).loans.map(({ written }) => written.verdict);
const TRACTOR = [500_000, 500_000, 0.085, 60];
const FARM = { depreciation: { value: 0.1452, unit: "year" } };

test("each loan gets its verdict and its figures", () => {
  expect(verdicts()).toEqual([
    "covered",
    "not covered from the start",
    "not covered even at 0%",
    "not covered because of the rate",
  ]);
  const [covered, start, , rate] = screenLoans(LOANS).loans.map(({ written }) => written);
  expect(covered).toMatchObject({
    criticalApr: expect.closeTo(0.2221420422652, 10),
    shortfall: 0,
    firstMonth: undefined,
  });
  expect(start).toMatchObject({ criticalApr: -1, firstMonth: 0 });
  expect(rate).toMatchObject({
    firstMonth: expect.closeTo(20.40309944863, 8),
    lastMonth: expect.closeTo(60.47934594491, 8),
    shortfall: expect.closeTo(25000 * 0.05501598260724, 6),
    stressShortfall: expect.closeTo(25000 * peakGap(defined(TERMS[3], 0.025)), 6),
  });
});

test.each(["continuous", "payments", "due"])(
  "the shortfall by month is the sum over the loans, checking %s",
  (check) => {
    // The last loan is under water only before its first payment.
    const terms = [...TERMS, [25100, 25000, 0.03, 12]];
    const { book } = screenLoans(
      terms.map((each) => writtenLoan(...each)),
      { assumptions: { check } },
    );
    const owed = (month, loan) =>
      check === "due" && month > 0 && month <= loan.term
        ? (1 + loan.rate) * balanceAt(month - 1, loan)
        : balanceAt(month, loan);
    for (const [name, depreciation] of Object.entries({ base: 0.02, stress: 0.025 })) {
      const loans = terms.map((each) => defined(each, depreciation));
      for (let month = 0; month <= 85; month++) {
        const gaps = loans.map((loan) => 25000 * Math.max(0, loan.ltv * owed(month, loan) - valueAt(month, loan)));
        expect(book.shortfallByMonth[name][month] ?? 0).toBeCloseTo(
          gaps.reduce((a, b) => a + b),
          6,
        );
      }
    }
  },
);

test("a policy that demands cover only later fails no loan for its start, and has no such line", () => {
  expect(verdicts({ assumptions: { coveredFrom: 48 } })[1]).toBe("covered");
  expect(verdicts({ assumptions: { coveredFrom: 6 } })[1]).toBe("not covered even at 0%");
  const lines = (coveredFrom) =>
    screenLoans([LOANS[0]], { assumptions: { coveredFrom } }).book.verdicts.map(({ verdict }) => verdict);
  expect(lines(0)).toContain("not covered from the start");
  expect(lines(6)).not.toContain("not covered from the start");
});

test("a loan's own depreciation, balloon, deferral and asset age take the place of the assumed ones", () => {
  const curve = [
    [1, 0.9],
    [12, 0.8],
    [24, 0.68],
  ];
  const assumptions = { balloon: 0.1, deferral: 1, residuals: { source: "", points: curve } };
  const depreciation = { value: 0.1, unit: "year" };
  const origination = { balloon: 0.4, pattern: { deferral: 3 }, assetAgeMonths: 12 };
  const { loans } = screenLoans([writtenLoan(...TERMS[1], { depreciation, origination }), LOANS[1]], { assumptions });
  const own = { ...defined(TERMS[1], 1 - 0.9 ** (1 / 12)), balloon: 0.4, deferral: 3, curve: [[12, 0.85]] };
  expect(loans[0].written.shortfallShare).toBeCloseTo(peakGap(own), 9);
  expect(loans[1].written.shortfallShare).toBeCloseTo(
    peakGap({ ...defined(TERMS[1]), balloon: 0.1, deferral: 1, curve }),
    9,
  );
});

test("a fall in prices comes on top of the haircut, in the stress case alone", () => {
  const { written } = one(LOANS[0], { assumptions: { haircut: 0.1 }, stress: { priceFall: 0.2 } });
  expect(written).toMatchObject({ verdict: "covered", stressVerdict: "not covered from the start" });
  expect(written.stressShortfall).toBeCloseTo(25000 * peakGap({ ...defined(TERMS[0], 0.025), haircut: 0.28 }), 5);
});

test("with quarterly payments, terms and results stay in months", () => {
  const { loans } = screenLoans([LOANS[3], writtenLoan(20000, 25000, 0.12, 85)], {
    assumptions: { periodsPerYear: 4 },
  });
  const quarterly = { ltv: 0.8, rate: 0.03, term: 28, depreciation: 1 - 0.98 ** 3 };
  expect(loans[0].written.shortfall).toBeCloseTo(25000 * peakGap(quarterly), 6);
  expect(gapAt(loans[0].written.firstMonth / 3, quarterly)).toBeCloseTo(0, 10);
  expect(loans[1].note).toBe("the term was rounded to 28 payments");
});

test("a weekly loan in a monthly book is judged at its own payments", () => {
  const { written, note } = one(writtenLoan(...TERMS[3], { paymentsPerYear: 52 }));
  const weekly = { ltv: 0.8, rate: 0.12 / 52, term: 364, depreciation: 1 - 0.98 ** (12 / 52) };
  expect([written.shortfallShare, note]).toEqual([expect.closeTo(peakGap(weekly), 9), ""]);
});

test("a tractor that is paid once a year is 115,100 short on the day of its first payment", () => {
  const { loans, book } = screenLoans([writtenLoan(...TRACTOR, { paymentsPerYear: 1 })], FARM);
  expect(loans[0].written).toMatchObject({ verdict: "not covered even at 0%", shortfall: expect.closeTo(115_100, 4) });
  expect(loans[0].note).toContain("just before each payment");
  expect(book.shortfallByMonth.base[12]).toBeCloseTo(115_100, 4);
  expect(book.shortfallByMonth.base[6]).toBeCloseTo(500_000 * (1.085 ** 0.5 - 0.8548 ** 0.5), 4);
});

test("where the user chose a milder check, its note says so", () => {
  const { written, note } = one(writtenLoan(...TRACTOR), {
    ...FARM,
    assumptions: { periodsPerYear: 1, check: "payments" },
  });
  expect([written.verdict, note]).toEqual(["covered", expect.stringContaining("short by up to 23.02%")]);
});

test.each([
  [LOANS[0], { deferral: 60 }, "the deferral is 60 months"],
  [writtenLoan(20000, 25000, 0.1, 1200, { paymentsPerYear: 52 }), {}, "5,200 payments"],
])("a loan that the model cannot take is counted, with its cause (%#)", (given, assumptions, cause) => {
  const { loans, book } = screenLoans([given], { assumptions });
  expect(loans[0]).toMatchObject({ written: undefined, note: expect.stringContaining(cause) });
  expect(book.verdicts.at(-1)).toMatchObject({
    verdict: "unreadable",
    loans: 1,
    amount: given.amount,
    peakShortfall: null,
  });
  expect(book.all).toMatchObject({ withoutVerdict: 1, notCovered: null, peakShortfall: null });
});

test("a tape with only LTVs gives shares, and invents no money", () => {
  const { loans, book } = screenLoans([{ origination: { ltv: 0.8, apr: 0.12, months: 84 } }]);
  expect(loans[0].written.shortfallShare).toBeCloseTo(0.05501598260724, 10);
  expect(book.all).toMatchObject({ notCovered: 1, amount: null, peakShortfall: null });
});
