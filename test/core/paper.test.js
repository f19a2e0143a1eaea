import fc from "fast-check";
import { criticalRate, underwater } from "../../src/core";
import { appendixRate } from "../../src/core/appendix";
import { between, paperLoans } from "../support/arbitraries";
import { closeToTable1, TABLE_1_CELLS } from "../support/table1";

function critical({ ltv, depreciation, term }, options) {
  const result = criticalRate({ ltv, depreciation, term, ...options });
  return { rate: result.rate, all: options?.cap ?? 1, none: -1 }[result.kind];
}

describe("Table 1", () => {
  test("all 400 cells match the exact values", () => {
    expect(TABLE_1_CELLS).toHaveLength(400);
    expect(TABLE_1_CELLS.map((cell) => critical(cell))).toEqual(closeToTable1());
  });

  test("the printed table differs by more than 0.011 points only in its three misprints", () => {
    const misprints = TABLE_1_CELLS.filter((cell) => Math.abs(critical(cell) - cell.printed) > 0.00011);
    const percent = (rate) => (rate * 100).toFixed(2);
    expect(
      misprints.map((cell) => [cell.term, cell.ltv, cell.depreciation, percent(cell.printed), percent(critical(cell))]),
    ).toEqual([
      [48, 0.8, 0.02, "92.61", "82.61"],
      [72, 0.75, 0.015, "50.33", "50.53"],
      [96, 0.6, 0.015, "39.30", "38.30"],
    ]);
  });

  test("the Appendix's procedure gives the same table", () => {
    const rates = TABLE_1_CELLS.map(({ ltv, depreciation, term }) =>
      appendixRate(ltv, depreciation, term, 2 ** (1 / 12) - 1),
    );
    expect(rates.map((rate) => (rate === -1 ? -1 : Math.min(1, (1 + rate) ** 12 - 1)))).toEqual(closeToTable1());
  });
});

test("the paper's example is under water at payments 21 to 60", () => {
  const example = { ltv: 0.8, rate: 0.01, depreciation: 0.02, term: 84 };
  expect(underwater({ ...example, check: "payments" })).toMatchObject({ start: 21, end: 60, length: 40 });
  expect(underwater(example)).toMatchObject({ start: expect.closeTo(20.4, 2), end: expect.closeTo(60.48, 2) });
});

test.each([
  [1, "depreciation", between(0.0005, 0.01)],
  [2, "ltv", between(0.005, 0.2)],
  [3, "term", between(1, 36, 1)],
])("conclusion %i: the critical rate falls as the %s rises", (_, input, rises) => {
  fc.assert(
    fc.property(paperLoans, rises, (loan, rise) => {
      const [before, after] = [critical(loan), critical({ ...loan, [input]: loan[input] + rise })];
      if (Math.abs(before) === 1) expect(after).toBeLessThanOrEqual(before);
      else expect(after).toBeLessThan(before);
    }),
  );
});

test("the fast solver and the Appendix's procedure agree, over the whole range of terms", () => {
  const loans = fc.record({
    ltv: fc.oneof(between(0.01, 1.05), fc.constant(1), between(0.9999, 1, 1e-8)),
    lossOverTerm: between(-0.5, 4),
    term: fc.oneof(between(1, 120, 1), between(1, 3000, 1)),
  });
  fc.assert(
    fc.property(loans, ({ ltv, lossOverTerm, term }) => {
      const depreciation = 1 - Math.exp(-lossOverTerm / term);
      const fast = critical({ ltv, depreciation, term }, { basis: "periodic" });
      const slow = Math.min(1, appendixRate(ltv, depreciation, term, 1));
      expect(Math.abs(fast - slow)).toBeLessThanOrEqual(1e-9 * Math.abs(slow) + 1e-13);
    }),
    { examples: [[{ ltv: 1, lossOverTerm: 0.9694, term: 1 }]] },
  );
});
