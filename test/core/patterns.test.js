import fc from "fast-check";
import * as library from "../../src/core";
import { assumptions, between, defaults, merged, patterns, realLoans, spreads } from "../support/arbitraries";
import { loadBuiltFunctions } from "../support/builtFunctions";
import { accountOf, balanceAt, isCovered, peakGap } from "../support/definition";

const without = (loan, ...names) => Object.fromEntries(Object.entries(loan).filter(([key]) => !names.includes(key)));
const years = fc.record({ periodsPerYear: fc.constantFrom(12, 4, 6), term: between(13, 60, 1) });
const atMedian = merged(realLoans, assumptions, patterns, years);
const sure = merged(atMedian, spreads, fc.record({ confidence: between(0.6, 0.95, 0.01) }));
const loans = fc.oneof({ arbitrary: atMedian, weight: 3 }, sure);
const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 120) };
const NUDGE = 1e-6;
const critical = (loan) => library.criticalRate({ ...without(loan, "rate"), basis: "periodic", cap: 0.1 });

test("the tractor of docs/model.md is covered with level payments, and short with either pattern", () => {
  const tractor = { ltv: 0.9, rate: 0.08 / 12, depreciation: 0, curve: [[12, 0.8548]], term: 84, check: "payments" };
  const short = (pattern) => Math.round(500_000 * (library.underwater({ ...tractor, ...pattern }).shortfall ?? 0));
  expect([{}, { interestOnly: 6 }, { skipsAYear: 3, skipFrom: 1 }].map(short)).toEqual([0, 654, 1584]);
});

test("the balance and the time under water are those of an account kept by hand", () => {
  fc.assert(
    fc.property(loans, between(0, 1, 0.005), (loan, share) => {
      const period = share * loan.term;
      const balance = library.remainingPrincipal({ ...without(loan, "ltv", "depreciation"), principal: 1, period });
      expect(balance).toBeCloseTo(balanceAt(period, loan), 10);
      expect(library.underwater(loan).shortfall ?? 0).toBeCloseTo(Math.max(0, peakGap(loan)), 9);
    }),
    RUNS,
  );
});

test("the critical rate is covered, a little more is not, and there is none unless 0 is covered", () => {
  fc.assert(
    fc.property(loans, (loan) => {
      const found = critical(loan);
      expect(found.kind === "none").toBe(!isCovered({ ...loan, rate: 0 }));
      if (found.kind === "none") return;
      expect(isCovered({ ...loan, rate: Math.max(0, (found.rate ?? 0.1) - 1e-9) })).toBe(true);
      if (found.kind === "rate") expect(isCovered({ ...loan, rate: found.rate + NUDGE })).toBe(false);
    }),
    RUNS,
  );
});

test("where a higher rate would be covered but 0 is not, there is no critical rate", () => {
  // The payments to come are further off, on average, than all of them were at the start, so interest shrinks the balance.
  const loan = { depreciation: 0, term: 12, skipsAYear: 9, skipFrom: 3, coveredFrom: 2, check: "payments" };
  const early = {
    ...loan,
    curve: [
      [2, 0.33],
      [11, 1],
    ],
    ltv: 1,
  };
  expect([0, 0.02].map((rate) => isCovered({ ...early, rate }))).toEqual([false, true]);
  expect(critical(early)).toEqual({ kind: "none" });
});

test("the highest LTV and depreciation are limits, and every term up to the longest is covered", () => {
  fc.assert(
    fc.property(atMedian, (loan) => {
      const isLimit = (name, limit) => [-NUDGE, NUDGE].map((step) => isCovered({ ...loan, [name]: limit + step }));
      const ltv = library.maxLtv(without(loan, "ltv"));
      if (ltv < 5) expect(isLimit("ltv", ltv)).toEqual([true, false]);
      const { depreciation } = library.maxDepreciation(without(loan, "depreciation"));
      if (depreciation > NUDGE && depreciation < 0.5)
        expect(isLimit("depreciation", depreciation)).toEqual([true, false]);

      const stepped = { ...loan, check: "payments", depreciation: 0.02 };
      let first = loan.deferral + loan.interestOnly + 1;
      const shortest = first;
      while (first < 80 && isCovered({ ...stepped, term: first })) first++;
      if (first < 80)
        expect(library.maxTerm(without(stepped, "term")).term).toBe(first > shortest ? first - 1 : undefined);
    }),
    RUNS,
  );
});

test("with no defaults the cash flows are the payments, and a skipped period can end in default", () => {
  fc.assert(
    fc.property(atMedian, defaults, (loan, { saleDiscount }) => {
      const flows = library.expectedFlows({ ...loan, annualDefault: 0, saleDiscount });
      const paid = accountOf(loan).map(({ payment }, n) => payment + (n === loan.term ? loan.balloon : 0));
      expect(flows.slice(1).map(({ cashFlow }) => cashFlow)).toEqual(
        paid.slice(1).map((sum) => expect.closeTo(sum, 10)),
      );
      const risky = library.expectedFlows({ ...loan, annualDefault: 0.1, saleDiscount });
      expect(risky.filter(({ defaulted }) => defaulted === 0)).toHaveLength(loan.deferral + 1);
    }),
    RUNS,
  );
});

test("powers of the rate and of the step that overflow give the right balance, or else an error", () => {
  const long = { principal: 1, term: 1500, periodsPerYear: 1, annualStep: 1 };
  // At 100% each payment is worth the same, and at 0% the last is half of the loan.
  expect(library.remainingPrincipal({ ...long, rate: 1, period: 5 })).toBeCloseTo((32 * 1495) / 1500, 9);
  expect(library.remainingPrincipal({ ...long, rate: 0, period: 1499 })).toBeCloseTo(0.5, 9);
  expect(() => library.remainingPrincipal({ ...long, term: 3000, rate: 0, period: 2999 })).toThrow("too large");
  // For ever, with every other payment skipped: the balance doubles, and comes back.
  const skipping = { principal: 1, term: 3000, periodsPerYear: 2, skipsAYear: 1, skipFrom: 1, rate: 1 };
  expect([7, 8].map((period) => library.remainingPrincipal({ ...skipping, period }))).toEqual([
    expect.closeTo(2, 9),
    expect.closeTo(1, 9),
  ]);
});

test.each([
  [[["skips a year", 3]], "skip from is 0; enter the first payment that is skipped, from 1 to 12"],
  [
    [
      ["skips a year", 12],
      ["skip from", 1],
    ],
    "skips a year is 12; enter fewer than the 12 periods per year",
  ],
  [
    [
      ["skips a year", 1],
      ["skip from", 5],
      ["periods per year", 4],
    ],
    "skip from is 5",
  ],
  [
    [
      ["annual step", 0.1],
      ["periods per year", 26.5],
    ],
    "periods per year is 26.5; with a step or skips, enter a whole number",
  ],
  [[["annual step", 5]], "annual step is 5; enter 5% or 0.05"],
  [
    [
      ["interest only", 57],
      ["deferral", 3],
    ],
    "deferral is 3, interest only is 57 and term is 60",
  ],
  [[["interest only", 1.5]], "interest only is 1.5"],
])("the options %j are refused by name", (options, message) => {
  expect(() => loadBuiltFunctions()("MAXLTV", 0.01, 0.02, 60, options)).toThrow(message);
});

test("the library refuses the same, and the paper's procedure takes no pattern", () => {
  expect(() => library.maxLtv({ rate: 0.01, depreciation: 0.02, term: 60, skipsAYear: 3 })).toThrow("skip from is 0");
  expect(() => library.maxLtv({ rate: 0.01, depreciation: 0.02, term: 6, interestOnly: 6 })).toThrow(
    "interest only is 6",
  );
  const options = [
    ["method", "paper"],
    ["annual step", 0.1],
  ];
  expect(() => loadBuiltFunctions()("CRITRATE", 0.85, 0.02, 60, null, options)).toThrow("remove annual step");
});
