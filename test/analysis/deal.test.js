import { PMT } from "@formulajs/formulajs";
import fc from "fast-check";
import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { analyseDeal } from "../../src/analysis/deal/deal";
import { assumptions, realLoans } from "../support/arbitraries";
import { balanceAt, gapAt, isCovered } from "../support/definition";

function analyse({ ltv, rate, depreciation, term, curve = [], timing, ...options }) {
  return analyseDeal({
    cost: 25000,
    amount: 25000 * ltv,
    rate: { value: rate * 12, unit: "apr" },
    months: term,
    timing: timing ?? "arrears",
    depreciation: { value: depreciation, unit: "month" },
    assumptions: { ...PAPER_ASSUMPTIONS, ...options, residuals: curve.length > 0 ? { points: curve } : undefined },
  });
}
const EXAMPLE = { ltv: 0.8, rate: 0.01, depreciation: 0.02, term: 84 };

test.each([
  [{}, "Not covered because of the rate: under water at payments 21 to 60, by up to 1,376."],
  [{ term: 60 }, "Covered: the balance never exceeds the collateral's value."],
  [
    { term: 60, scatter: 0.01, confidence: 0.9 },
    "Covered at 90% confidence: the balance never exceeds the collateral's value.",
  ],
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
        const figure = parseFloat(value?.replace(/,/g, ""));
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

test("a covered loan that would fail just before a payment says by how much, and no other loan does", () => {
  let warned = 0;
  fc.assert(
    fc.property(realLoans, assumptions, (figures, options) => {
      // At its highest LTV a loan has no room for what a period adds.
      const highest = parseFloat(analyse({ ...figures, ...options }).limits.at(-1).value) / 100;
      for (const ltv of [figures.ltv, highest].filter(Boolean)) {
        const loan = { ...figures, ...options, ltv };
        const due = { ...loan, check: "due" };
        const { warning } = analyse(loan);
        expect(warning !== undefined).toBe(isCovered(loan) && loan.coveredFrom <= loan.term && !isCovered(due));
        if (!warning) continue;
        const payments = Array.from({ length: loan.term }, (_, n) => n + 1).filter((n) => n >= loan.coveredFrom);
        const most = 25000 * Math.max(...payments.map((n) => gapAt(n, due)));
        expect(warning).toContain(`short by ${Math.ceil(most - 1e-6).toLocaleString("en-US")}.`);
        warned++;
      }
    }),
  );
  expect(warned).toBeGreaterThan(10);
});

test("the payment is Excel's, and under the check due the plot follows an account that is kept by hand", () => {
  fc.assert(
    fc.property(realLoans, assumptions, fc.boolean(), (figures, options, isInAdvance) => {
      const loan = { ...figures, ...options, check: "due", timing: isInAdvance ? "advance" : "arrears" };
      const { rate, term, deferral, balloon } = loan;
      const amount = 25000 * loan.ltv;
      const level = PMT(rate, term - deferral, -amount * (1 + rate) ** deferral, amount * balloon, Number(isInAdvance));
      const { payment, points, verdict, warning } = analyse(loan);
      expect(parseFloat(payment.replace(/,/g, ""))).toBeCloseTo(level, 1);
      for (let n = 0, owed = amount; n <= term; n++, owed *= 1 + rate) {
        const [before, after] = points.filter(({ month }) => month === n).map(({ balance }) => balance);
        expect(before).toBeCloseTo(owed, 4);
        if (isInAdvance) expect(before).toBeCloseTo(amount * balanceAt(n, loan), 4);
        if (isInAdvance ? n >= deferral && n < term : n > deferral) owed -= level;
        expect(after).toBeCloseTo(n === term ? owed - amount * balloon : owed, 4);
      }
      if (isInAdvance)
        expect([verdict === "covered", warning]).toEqual([isCovered({ ...loan, check: "payments" }), undefined]);
    }),
  );
});

describe("with risk on", () => {
  const PRIME = { scatter: 0.08, annualVolatility: 0.08, defaultElasticity: 2.5 };
  const riskOf = (target, change, figures = { annualDefault: 0.03, saleDiscount: 0.45 }) =>
    analyse({ ...EXAMPLE, ...PRIME, ...change, risk: { ...figures, target: target && { value: target, unit: "apr" } } })
      .risk;

  test.each([
    [
      0.06,
      {},
      /^At 12% APR the loan meets the target of 6% APR\. Earning it takes .*, above the critical rate of 3\.77% APR, which yields only/,
    ],
    [0.12, { term: 60 }, /^At 12% APR the loan misses .*, within the critical rate of 30\.59% APR/],
    [0.06, { ltv: 1.1 }, /No rate keeps the loan covered, so/],
    [0.06, { ltv: 0.5, term: 1 }, /covered at any rate\.$/],
    [1.5, {}, /misses the target of 150% APR\. No rate up to 100% a year earns it\.$/],
    [0.06, { term: 60, confidence: 0.6 }, /critical rate of [\d.]+% APR at 60% confidence/],
  ])("a target of %p, with %j, is answered", (target, change, answer) => {
    expect(riskOf(target, change).answer).toMatch(answer);
  });

  test("the lowest rate, typed back as it is shown, meets the target, and a step below it does not", () => {
    const shown = parseFloat(riskOf(0.06).figures.find(({ name }) => name === "Lowest rate").value);
    const answers = [shown, shown - 0.01].map((percent) => riskOf(0.06, { rate: percent / 1200 }).answer);
    expect(answers).toEqual([expect.stringContaining("meets"), expect.stringContaining("misses")]);
  });

  test("a blank figure is asked for, and never taken as 0", () => {
    expect(riskOf(0.06, {}, { saleDiscount: 0.45 })).toMatchObject({
      figures: [],
      lacking: expect.stringContaining("default rate"),
    });
    expect(riskOf(undefined).figures.map(({ name }) => name)).toEqual([
      "Expected loss",
      "Expected yield",
      "Defaults on this loan",
    ]);
    expect(riskOf(undefined).lacking).toContain("target yield");
  });

  test("the band holds nine values in ten", () => {
    const { likely } = analyse({ ...EXAMPLE, ...PRIME, confidence: 0.95 }).points.at(-1);
    const [median, margin] = [25000 * 0.98 ** 84, 1.6448536 * Math.hypot(0.08, 0.08 * Math.sqrt(7))];
    expect([likely.low, likely.median, likely.high]).toEqual(
      [-margin, 0, margin].map((power) => expect.closeTo(median * Math.exp(power), 3)),
    );
  });
});
