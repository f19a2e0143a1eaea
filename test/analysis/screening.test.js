import { loansReport } from "../../src/reports/loans/loansReport";
import { gapAt, peakGap } from "../support/definition";
import { screenRows } from "../support/screenRows";

const HEADER = ["Id", "Amount", "Value", "APR", "Term"];
const LOANS = [
  ["covered", 21250, 25000, 0.069, 60],
  ["start", 30000, 25000, 0.069, 60],
  ["zero", 23750, 25000, 0.03, 84],
  ["rate", 20000, 25000, 0.12, 84],
];
const loanOf = ([, amount, value, apr, term], depreciation) => ({
  ltv: amount / value,
  rate: apr / 12,
  term,
  depreciation,
});
const screen = (options, rows = [HEADER, ...LOANS]) => screenRows(rows, options).screening;
const verdicts = ({ loans }) => loans.map(({ verdict }) => verdict);

test("each loan gets its verdict and its figures", () => {
  const screening = screen();
  expect(verdicts(screening)).toEqual([
    "covered",
    "not covered from the start",
    "not covered even at 0%",
    "not covered because of the rate",
  ]);
  expect(screening.loans[0]).toMatchObject({
    criticalApr: expect.closeTo(0.2221420422652, 10),
    shortfall: 0,
    firstMonth: undefined,
  });
  expect(screening.loans[1]).toMatchObject({ criticalApr: -1, firstMonth: 0 });
  expect(screening.loans[3]).toMatchObject({
    firstMonth: expect.closeTo(20.40309944863, 8),
    lastMonth: expect.closeTo(60.47934594491, 8),
    shortfall: expect.closeTo(25000 * 0.05501598260724, 6),
    stressShortfall: expect.closeTo(25000 * peakGap(loanOf(LOANS[3], 0.025)), 6),
  });
});

test.each(["continuous", "payments"])(
  "the book's shortfall by month is the sum over its loans, checking %s",
  (check) => {
    // The last loan is under water only before its first payment.
    const loans = [...LOANS, ["brief", 25100, 25000, 0.03, 12]];
    const { base, stress } = screen({ assumptions: { check } }, [HEADER, ...loans]);
    for (const [totals, depreciation] of [
      [base, 0.02],
      [stress, 0.025],
    ]) {
      const months = Array.from({ length: 85 }, (_, month) => month);
      const expected = months.map((month) =>
        loans.reduce((sum, loan) => sum + 25000 * Math.max(0, gapAt(month, loanOf(loan, depreciation))), 0),
      );
      expect(months.map((month) => totals.shortfallByMonth[month] ?? 0)).toEqual(
        expected.map((sum) => expect.closeTo(sum, 6)),
      );
    }
  },
);

test("a loan on a band's bound belongs to the lower band", () => {
  const { base } = screen();
  const counts = (bands) => bands.map((tallies) => tallies.reduce((sum, { loans }) => sum + loans, 0));
  expect(counts(base.byTerm)).toEqual([0, 0, 2, 0, 2, 0]);
  expect(counts(base.byLtv)).toEqual([1, 1, 1, 0, 1, 0]);
});

test("a policy that demands cover only later never fails a loan for its start", () => {
  expect(verdicts(screen({ assumptions: { coveredFrom: 48 } }))[1]).toBe("covered");
  expect(verdicts(screen({ assumptions: { coveredFrom: 6 } }))[1]).toBe("not covered even at 0%");
});

test("a loan's own depreciation replaces the common one", () => {
  const { loans } = screen({}, [
    [...HEADER, "Annual depreciation"],
    [...LOANS[3], "30%"],
    [...LOANS[3], null],
  ]);
  expect(loans[0].shortfall).toBeCloseTo(25000 * peakGap(loanOf(LOANS[3], 1 - 0.7 ** (1 / 12))), 6);
  expect(loans[1]).toMatchObject({ verdict: "unreadable", note: "depreciation is blank" });
});

test("with quarterly payments, terms and results stay in months", () => {
  const { loans } = screen({ assumptions: { periodsPerYear: 4 } }, [HEADER, LOANS[3], LOANS[3].with(4, 85)]);
  const quarterly = { ltv: 0.8, rate: 0.03, term: 28, depreciation: 1 - 0.98 ** 3 };
  expect(loans[0].shortfall).toBeCloseTo(25000 * peakGap(quarterly), 6);
  expect(gapAt(loans[0].firstMonth / 3, quarterly)).toBeCloseTo(0, 10);
  expect(loans[1].note).toBe("the term was rounded to 28 payments");
});

test("a term that the deferral swallows is counted, with its cause", () => {
  expect(screen({ assumptions: { deferral: 60 } }).loans[0]).toMatchObject({
    verdict: "unreadable",
    note: expect.stringContaining("deferral is 60"),
  });
});

test("a tape with only LTVs reports shares, and invents no money", () => {
  const screening = screen({}, [
    ["LTV", "APR", "Term"],
    [0.8, 0.12, 84],
  ]);
  expect(screening.loans[0].shortfall).toBeCloseTo(0.05501598260724, 10);
  const { blocks, charts } = loansReport(screening, {
    sheetName: "Tape",
    area: { row: 0, column: 0, rows: 2, columns: 3 },
    date: "",
  });
  expect(blocks.flatMap(({ cells }) => cells.slice(0, cells.length).flat())).not.toContain("Amount by term");
  expect(charts[0].title).toContain("share of value");
});
