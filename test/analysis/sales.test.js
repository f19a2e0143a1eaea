import fc from "fast-check";
import { fitSales } from "../../src/analysis/sales/fitSales";
import { outliersOf } from "../../src/analysis/sales/outliers";
import { logShareAt, makeCurve } from "../../src/core/curve";
import { madeUpSales } from "../support/madeUpSales";

const steady = (months) => 0.985 ** months;
const keptAt = ({ points }, months) => Math.exp(logShareAt(makeCurve(points), months));
const near = (value, by) => ({ asymmetricMatch: (found) => Math.abs(found - value) <= by });

test("sales that lie on a constant rate give that rate, one knot and no spread", () => {
  expect(fitSales(madeUpSales({ count: 200, shareAt: steady, scatter: 0 }))).toEqual({
    points: [[96, 0.2344]],
    scatter: 0,
    annualDepreciationSpread: 0,
    count: 200,
    oldestSale: 96,
    warnings: [],
  });
});

test.each([
  [0.08, 0.034],
  [0.14, 0],
  [0.02, 0.1],
])("a scatter of %d and a spread of %d are found again", (scatter, spread) => {
  const fit = fitSales(madeUpSales({ count: 8000, shareAt: steady, scatter, spread }));
  expect(fit).toMatchObject({ scatter: near(scatter, 0.006), annualDepreciationSpread: near(spread, 0.008) });
  expect(keptAt(fit, 48)).toEqual(near(steady(48), 0.005));
});

test("many sales show a drop at once and a bend, and a few bear only a constant rate", () => {
  const shareAt = (months) => 0.85 * 0.975 ** Math.min(months, 30) * 0.995 ** Math.max(0, months - 30);
  const fit = fitSales(madeUpSales({ count: 2000, shareAt }));
  for (const months of [0, 12, 48, 90]) expect(keptAt(fit, months)).toEqual(near(shareAt(months), 0.015));
  expect(fitSales(madeUpSales({ count: 8, shareAt }))).toMatchObject({
    points: [expect.anything()],
    warnings: expect.arrayContaining([expect.stringContaining("only 8 sales")]),
  });
});

test("noise seldom buys a knot or makes an outlier", () => {
  const books = Array.from({ length: 40 }, (_, i) =>
    madeUpSales({ count: 150, shareAt: steady, seed: 7919 * (i + 1) }),
  );
  expect(books.filter((sales) => fitSales(sales).points.length > 1).length).toBeLessThanOrEqual(4);
  expect(books.flatMap(outliersOf).length).toBeLessThanOrEqual(2);
});

test("a line through old sales never starts above the cost", () => {
  const fit = fitSales(madeUpSales({ count: 300, shareAt: (months) => 1.4 * 0.98 ** months, from: 24 }));
  expect(keptAt(fit, 0)).toBe(1);
  expect(keptAt(fit, 60)).toEqual(near(1.4 * 0.98 ** 60, 0.01));
  expect(fit.warnings).toEqual([expect.stringContaining("No sale is younger than 24 months")]);
});

test("a rise among the oldest sales is not carried on for ever, and a rise throughout is warned of", () => {
  const lateRise = (months) => 0.98 ** Math.min(months, 78) * 1.004 ** Math.max(0, months - 78);
  const fit = fitSales(madeUpSales({ count: 3000, shareAt: lateRise }));
  expect(keptAt(fit, 200)).toBeLessThanOrEqual(keptAt(fit, 96));
  const { warnings } = fitSales(madeUpSales({ count: 100, shareAt: (months) => 1.003 ** months }));
  expect(warnings).toEqual([expect.stringMatching(/rises from month 0.*goes on rising/)]);
});

test("slips of a factor of 10 or more are the outliers, however they bend the fit", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 30, max: 200 }),
      fc.uniqueArray(fc.nat(29), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(0.001, 0.1, 10, 1000),
      (count, slips, factor) => {
        const sales = madeUpSales({ count, shareAt: steady, spread: 0.02 });
        for (const index of slips) sales[index].share *= factor;
        expect(outliersOf(sales)).toEqual(sales.filter((_, index) => slips.includes(index)));
      },
    ),
    { numRuns: 25 },
  );
});

test.each([
  [{ count: 4, shareAt: steady }, "needs 5 sales"],
  [{ count: 20, shareAt: steady, from: 0, to: 0 }, "No curve fits"],
  [{ count: 50, shareAt: steady, scatter: 2 }, "follow no curve"],
])("it refuses %j", (book, message) => {
  expect(fitSales(madeUpSales(book))).toContain(message);
});
