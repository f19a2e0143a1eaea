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
      const bounds = { ...low, ...high };
      const { operator, formula1, formula2 } = ruleFor(bounds).decimal;
      const accepts = (x) => TESTS[operator](x, formula1, formula2);
      const isOut = (x) => x < low.least || x <= low.above || x > high.most || x >= high.below;
      const tried = [-1, -1e-9, 0, 1e-9, 1, 2 - 1e-9, 2, 2 + 1e-9, 3];
      expect([bounds, tried.filter(accepts)]).toEqual([bounds, tried.filter((x) => !isOut(x))]);
    }
  }
});
