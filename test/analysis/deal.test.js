import fc from "fast-check";
import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { analyseDeal } from "../../src/analysis/deal/deal";
import { assumptions, realLoans } from "../support/arbitraries";
import { isCovered } from "../support/definition";

function analyse({ ltv, rate, depreciation, term, curve = [], ...options }) {
  return analyseDeal({
    cost: 25000,
    amount: 25000 * ltv,
    rate: { value: rate * 12, unit: "apr" },
    months: term,
    depreciation: { value: depreciation, unit: "month" },
    assumptions: { ...PAPER_ASSUMPTIONS, ...options, residuals: curve.length > 0 ? { points: curve } : undefined },
  });
}
const EXAMPLE = { ltv: 0.8, rate: 0.01, depreciation: 0.02, term: 84 };

test.each([
  [{}, "Not covered because of the rate: under water at payments 21 to 60, by up to 1,376."],
  [{ term: 60 }, "Covered: the balance never exceeds the collateral's value."],
  [
    { allowedShortfall: 0.06 },
    "Covered as the policy allows, though under water at payments 21 to 60, by up to 1,376.",
  ],
  [{ ltv: 1.004, term: 24 }, "Not covered from the start: under water before the first payment, by up to 100."],
])("the paper's example with %j: %s", (change, sentence) => {
  expect(analyse({ ...EXAMPLE, ...change }).sentence).toBe(sentence);
});

test("each limit, typed back as it is shown, covers the loan, and one step past it does not", () => {
  fc.assert(
    fc.property(realLoans, assumptions, (figures, options) => {
      const loan = { ...figures, ...options };
      const { limits, verdict } = analyse(loan);
      expect(verdict === "covered").toBe(isCovered(loan));
      const changes = {
        "Highest rate": (percent, past) => ({ rate: (percent + 0.011 * past) / 1200 }),
        "Longest term": (months, past) => ({ term: months + past }),
        "Highest LTV": (percent, past) => ({ ltv: (percent + 0.011 * past) / 100 }),
        "Extra down payment": (down, past) => ({ ltv: loan.ltv - (down - past) / 25000 }),
      };
      for (const { name, value } of limits) {
        const figure = parseFloat(value.replace(/,/g, ""));
        if (Number.isNaN(figure) || (name !== "Extra down payment" && figure > 200)) continue;
        expect([name, isCovered({ ...loan, ...changes[name](figure, 0) })]).toEqual([name, true]);
        expect([name, isCovered({ ...loan, ...changes[name](figure, 1) })]).toEqual([name, false]);
      }
    }),
  );
});

test("the balance at the critical rate touches the value and never passes it", () => {
  const { points, touch } = analyse(EXAMPLE);
  expect(touch.critical).toBeCloseTo(25000 * 0.98 ** touch.month, 5);
  expect(points.filter(({ critical, value }) => critical > value + 1e-6)).toEqual([]);
});
