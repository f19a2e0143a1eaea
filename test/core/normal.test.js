import { NORM } from "@formulajs/formulajs";
import fc from "fast-check";
import { NEAR, normalChance, normalQuantile, toNearChances } from "../../src/core/normal";
import { between } from "../support/arbitraries";

// From Python's math.erfc and statistics.NormalDist.
test.each([
  [-37, 5.725571222525139e-300],
  [-20, 2.7536241186063314e-89],
  [-16.01, 5.440490927374854e-58],
  [-15.99, 7.50155041176823e-58],
  [-8.03, 4.873633298136359e-16],
  [-3.1, 0.0009676032132183562],
  [-1, 0.15865525393145707],
  [-0.031, 0.48763476983696635],
  [0, 0.5],
  [0.5, 0.6914624612740131],
  [1.96, 0.9750021048517795],
  [6, 0.9999999990134123],
])("Φ(%f) keeps its digits", (x, chance) => expect(normalChance(x) / chance).toBeCloseTo(1, 12));

test.each([
  [0.0001, -3.71901648545568],
  [0.025, -1.9599639845400538],
  [0.2, -0.8416212335729142],
  [0.5, 0.0],
  [0.500001, 2.5066282747057056e-6],
  [0.9, 1.2815515655446008],
  [0.9999, 3.7190164854557084],
])("the quantile of %f", (chance, z) => expect(normalQuantile(chance)).toBeCloseTo(z, 12));

test("Φ agrees with Formula.js between the table's nodes", () => {
  fc.assert(fc.property(between(-8, 8), (x) => void expect(normalChance(x)).toBeCloseTo(NORM.S.DIST(x, true), 14)));
});

test("Φ is 0 and 1 at the infinities", () => expect([-Infinity, Infinity].map(normalChance)).toEqual([0, 1]));

test("the table near 0 agrees with Mills' ratio, to the last digits of each tail", () => {
  const xs = Float64Array.from({ length: 1300 }, (_, step) => 0.0137 * step - NEAR);
  const chances = xs.slice();
  toNearChances(chances, xs.length - 1);
  for (let n = 1; n < xs.length; n++) expect(Math.abs(chances[n] / normalChance(xs[n]) - 1)).toBeLessThan(3e-14);
});
