import { ruleFor } from "../../src/excel/validation";

const TESTS = {
  Between: (x, low, high) => x >= low && x <= high,
  GreaterThan: (x, bound) => x > bound,
  GreaterThanOrEqualTo: (x, bound) => x >= bound,
  LessThan: (x, bound) => x < bound,
  LessThanOrEqualTo: (x, bound) => x <= bound,
};

test("every mix of bounds lets through just the numbers within them", () => {
  for (const low of [{}, { least: 0 }, { above: 0 }]) {
    for (const high of [{}, { most: 2 }, { below: 2 }]) {
      for (const whole of [false, true]) {
        const bounds = { ...low, ...high, whole };
        const { decimal, wholeNumber } = ruleFor(bounds);
        const { operator, formula1, formula2 } = decimal ?? wholeNumber;
        const accepts = (x) => TESTS[operator](x, formula1, formula2) && (!wholeNumber || Number.isInteger(x));
        const isOut = (x) =>
          x < low.least || x <= low.above || x > high.most || x >= high.below || (whole && x % 1 !== 0);
        const tried = [-1, -1e-9, 0, 1e-9, 1, 2 - 1e-9, 2, 2 + 1e-9, 3];
        expect([bounds, tried.filter(accepts)]).toEqual([bounds, tried.filter((x) => !isOut(x))]);
      }
    }
  }
});
