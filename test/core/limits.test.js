import { CUMPRINC, FV, PMT } from "@formulajs/formulajs";
import fc from "fast-check";
import { criticalRate, maxDepreciation, maxLtv, maxTerm, remainingPrincipal, underwater } from "../../src/core";
import { assumptions, between, merged, paperLoans, realLoans, spreads } from "../support/arbitraries";
import { asJudged, gapAt, isAtPayments, isCovered, peakGap, periodsFrom, valueAt } from "../support/definition";

const without = (loan, name) => Object.fromEntries(Object.entries(loan).filter(([key]) => key !== name));
const critical = (loan) => criticalRate({ ...without(loan, "rate"), basis: "periodic", cap: 0.1 });
const PLAIN = { balloon: 0, deferral: 0, allowedShortfall: 0, check: "continuous" };
const NUDGE = 1e-5;

describe.each([
  ["the paper's model", paperLoans],
  ["a plain loan against a curve", merged(realLoans, assumptions).map((loan) => ({ ...loan, ...PLAIN }))],
  ["the full model", merged(realLoans, assumptions)],
  [
    "at a confidence",
    merged(realLoans, assumptions, spreads, fc.record({ confidence: fc.constantFrom(0.2, 0.8, 0.95) })),
  ],
])("%s", (_, loans) => {
  const always = (holds) => fc.assert(fc.property(loans, (loan) => void holds(loan)));

  test("covered just below the critical rate, and not just above", () => {
    const kinds = new Set();
    always((loan) => {
      const { kind, rate, period } = critical(loan);
      kinds.add(kind);
      if (kind === "none") return expect(isCovered({ ...loan, rate: 0 })).toBe(false);
      if (kind === "all") return expect(isCovered({ ...loan, rate: 0.1 })).toBe(true);
      expect(isCovered({ ...loan, rate: rate > 2 * NUDGE ? rate - NUDGE : 0 })).toBe(true);
      expect(isCovered({ ...loan, rate: rate + NUDGE })).toBe(false);
      expect(gapAt(period, asJudged({ ...loan, rate }))).toBeCloseTo(loan.allowedShortfall ?? 0, 8);
    });
    expect(kinds.size).toBe(3);
  });

  test("covered just below the highest LTV, and not just above", () =>
    always((loan) => {
      const ltv = maxLtv(without(loan, "ltv"));
      expect(isCovered({ ...loan, ltv: ltv * (1 - 1e-9) })).toBe(true);
      if (ltv < 5) expect(isCovered({ ...loan, ltv: ltv + 1e-8 })).toBe(false);
    }));

  test("covered just below the highest depreciation, and not just above", () =>
    always((loan) => {
      const { kind, depreciation } = maxDepreciation(without(loan, "depreciation"));
      if (kind === "none") return expect(isCovered({ ...loan, depreciation: 0 })).toBe(false);
      expect(isCovered({ ...loan, depreciation: depreciation * (1 - 1e-9) })).toBe(true);
      if (depreciation < 0.2) expect(isCovered({ ...loan, depreciation: depreciation + NUDGE })).toBe(false);
    }));

  test("every term up to the longest is covered, and the next is not", () =>
    always((loan) => {
      const shortest = (loan.deferral ?? 0) + 1;
      const { term = shortest - 1 } = maxTerm(without(loan, "term"));
      for (const shorter of [shortest, loan.coveredFrom ?? 0, loan.term, Math.min(term, 200)]) {
        if (shorter >= shortest && shorter <= term) expect(isCovered({ ...loan, term: shorter })).toBe(true);
      }
      if (term < 200) expect(isCovered({ ...loan, term: term + 1 })).toBe(false);
    }));

  test("the time under water matches a scan", () =>
    always((loan) => {
      const found = underwater(loan);
      const peak = peakGap(loan);
      expect(found.shortfall ?? 0).toBeCloseTo(Math.max(0, peak), 10);
      if (found.kind === "never") return;
      expect(gapAt(found.worst, loan)).toBeCloseTo(peak, 10);
      const wet = periodsFrom(0, loan).filter((n) => gapAt(n, loan) > 1e-13);
      if (isAtPayments(loan))
        return expect(found).toMatchObject({ length: wet.length, start: wet[0], end: wet.at(-1) });
      expect(Math.abs(found.length - wet.length / 16)).toBeLessThan(0.7);
      expect(wet.filter((n) => n < found.start || n > found.end)).toEqual([]);
      for (const edge of [found.start, found.end])
        if (edge > 0 && edge < loan.term) expect(gapAt(edge, loan)).toBeCloseTo(0, 10);
    }));

  test("round trips: at the critical rate, each other limit is the loan's own figure", () =>
    always((given) => {
      const { kind, rate, period } = critical(given);
      // Where the curves touch at period 0, depreciation has no hold on the limit.
      if (kind !== "rate" || period < 0.01) return;
      const loan = { ...given, rate };
      expect(maxLtv(without(loan, "ltv"))).toBeCloseTo(loan.ltv, 9);
      if (loan.depreciation > 0)
        expect(maxDepreciation(without(loan, "depreciation")).depreciation).toBeCloseTo(loan.depreciation, 9);
      // A shorter term can fail on its balloon, and a longer one ties if the curves touch during the deferral.
      if (loan.balloon || period <= loan.deferral + (loan.check === "due" ? 1 : 0) || rate < 1e-6) return;
      expect(maxTerm({ ...without(loan, "term"), rate: rate * (1 - 1e-9) }).term).toBe(loan.term);
    }));
});

test("the tightest period can move off a curve point, into the next piece, as the rate falls", () => {
  const loan = {
    ltv: 0.335,
    depreciation: 0.0155,
    term: 56,
    curve: [
      [4, 1.1],
      [15.5, 0.825],
      [22.5, 0.6435],
      [37, 0.521235],
      [67, 0.48474855],
    ],
    balloon: 0.4,
    deferral: 3,
  };
  const { rate, period } = critical(loan);
  expect(peakGap({ ...loan, rate })).toBeCloseTo(0, 12);
  expect(period).toBeGreaterThan(37);
});

test("a loan at its critical rate touches the value but is never under water", () => {
  fc.assert(
    fc.property(paperLoans, (loan) => {
      const { kind, rate } = critical(loan);
      if (kind === "rate") expect(underwater({ ...loan, rate })).toEqual({ kind: "never" });
    }),
  );
});

test("balances agree with Formula.js's CUMPRINC, and with its PMT and FV for a balloon", () => {
  fc.assert(
    fc.property(between(0.0001, 0.03), between(2, 120, 1), between(0, 1, 0.01), (rate, term, balloon) => {
      const period = Math.ceil(term / 3);
      const loan = { principal: 1000, rate, term, period };
      expect(remainingPrincipal(loan)).toBeCloseTo(1000 + CUMPRINC(rate, term, 1000, 1, period, 0), 6);
      expect(remainingPrincipal({ ...loan, balloon })).toBeCloseTo(
        -FV(rate, period, PMT(rate, term, 1000, -1000 * balloon), 1000),
        6,
      );
    }),
  );
});

test("a yearly loan that the smooth curve covers is short on the day of its first payment", () => {
  // 500,000 · 1.085 is owed on a tractor that has lost 14.52% of its cost.
  const tractor = { ltv: 1, rate: 0.085, depreciation: 0.1452, term: 5 };
  expect(underwater(tractor).kind).toBe("never");
  expect(underwater({ ...tractor, check: "due" })).toMatchObject({
    worst: 1,
    shortfall: expect.closeTo(115_100 / 500_000, 12),
  });
});

test("just before each payment, a loan paid in advance owes the usual balance, by Formula.js's FV", () => {
  fc.assert(
    fc.property(between(0.0001, 0.03), between(2, 120, 1), between(0, 1, 0.01), (rate, term, balloon) => {
      const period = Math.ceil(term / 3);
      const inAdvance = PMT(rate, term, 1000, -1000 * balloon) / (1 + rate);
      expect(remainingPrincipal({ principal: 1000, rate, term, period, balloon })).toBeCloseTo(
        -FV(rate, period, inAdvance, 1000, 1),
        6,
      );
    }),
  );
});

test("a floating loan is covered on every path of rates that stays under the critical rate", () => {
  const paths = fc.array(fc.oneof(between(0, 1, 0.01), fc.constant(1)), { minLength: 96, maxLength: 96 });
  let tried = 0;
  fc.assert(
    fc.property(merged(realLoans, assumptions), paths, (loan, path) => {
      const { kind, rate: cap = 0.1 } = critical(loan);
      if (kind === "none") return;
      tried++;
      const { ltv, term, deferral, balloon, coveredFrom, allowedShortfall, check } = asJudged(loan);
      for (let n = 1, balance = 1; n <= term; n++) {
        const rate = cap * path[n - 1];
        const due = balance * (1 + rate);
        // The payment is reset at each period, for what is left.
        balance = n <= deferral ? due : due + PMT(rate, term - n + 1, balance, -balloon);
        if (n < Math.min(coveredFrom, term)) continue;
        expect(ltv * (check === "due" ? due : balance)).toBeLessThan(valueAt(n, loan) + allowedShortfall + 1e-9);
      }
    }),
  );
  expect(tried).toBeGreaterThan(50);
});

describe("where the curves meet at an end", () => {
  test.each([0.07, 0.1, 0.12, 0.3])("a haircut of %f with the matching LTV has the rate of a 100% LTV", (haircut) => {
    const ltv = Number((1 - haircut).toFixed(2));
    expect(criticalRate({ ltv, haircut, depreciation: 0.01, term: 60 }).rate).toBeCloseTo(0.2065221410739, 11);
  });

  test("at 100% LTV the highest depreciation matches the first slope of the balance", () => {
    const slope = Math.log(1.01) / (1.01 ** 60 - 1);
    expect(maxDepreciation({ ltv: 1, rate: 0.01, term: 60 }).depreciation).toBeCloseTo(1 - Math.exp(-slope), 13);
  });

  test("a balloon equal to the residual value is covered, and one a hair above is not", () => {
    const loan = { ltv: 0.8, depreciation: 0, term: 36, curve: [[36, 0.4]], coveredFrom: 36 };
    expect(criticalRate({ ...loan, balloon: 0.5 }).kind).toBe("all");
    expect(criticalRate({ ...loan, balloon: 0.500000001 }).kind).toBe("none");
  });
});

test("at the edges of every range, each solver ends with a number in range or says that it is too large", () => {
  const edges = fc.record({
    ltv: fc.constantFrom(1e-300, 1e-9, 0.5, 1 - 1e-15, 1, 5),
    rate: fc.constantFrom(0, 1e-300, 1e-12, 0.01, 1),
    depreciation: fc.constantFrom(-0.999999, -0.01, 0, 1e-300, 1e-9, 0.02, 0.999999, 1),
    term: fc.constantFrom(1, 2, 60, 3000),
    haircut: fc.constantFrom(0, 0.999999),
    balloon: fc.constantFrom(0, 1e-12, 1),
    deferral: fc.constantFrom(0, 1, 2999),
    coveredFrom: fc.constantFrom(0, 1, 5000),
    allowedShortfall: fc.constantFrom(0, 1e-12, 5),
    check: fc.constantFrom("continuous", "payments", "due"),
    assetAge: fc.constantFrom(0, 1e-9, 1e9),
    curve: fc.constantFrom([], [[0, 5]], [[1e-9, 0.5]], [[1, 5]], [[1e6, 1e-300]]),
  });
  const solvers = [
    [(loan) => critical(loan).rate, 0.1],
    [(loan) => maxLtv(without(loan, "ltv")), 5],
    [(loan) => maxDepreciation(without(loan, "depreciation")).depreciation, 1],
    [(loan) => maxTerm(without(loan, "term")).term, 3000],
    [(loan) => underwater(loan).length, 3000],
  ];
  fc.assert(
    fc.property(edges, (edge) => {
      const loan = { ...edge, deferral: Math.min(edge.deferral, edge.term - 1) };
      for (const [solve, highest] of solvers) {
        let result = 0;
        try {
          result = solve(loan) ?? 0;
        } catch (error) {
          expect(error.message).toBe("the result is too large");
        }
        expect(result).toBeGreaterThanOrEqual(0);
        expect(result).toBeLessThanOrEqual(highest);
      }
    }),
  );
});
