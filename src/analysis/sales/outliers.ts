// Finds the sales that lie far from the rest. Medians judge them, since one slip can bend a fit enough to hide itself.
import type { Sale } from "../../tables/sales";
import { median } from "../../tables/statistics";
import { bestCurve } from "./knots";
import { missesOf, spreadAt } from "./spreads";

/** In standard deviations. One normal sale in 16,000 is further. */
const FAR = 4;
/** However tight the rest are, a price within about a tenth of the curve is no slip. */
const NEAR = 0.1;
/** A normal variable's standard deviation over its median absolute deviation. */
const PER_DEVIATION = 1.4826;
/** With fewer, the median miss is too rough to overrule the fitted spreads. */
const SALES_FOR_A_MEDIAN = 100;
const ROUNDS = 3;

/** Misses from Tukey's resistant line: through the medians of the youngest third and of the oldest. */
function missesFromLine(sales: readonly Sale[]): number[] {
  const byAge = [...sales].sort((a, b) => a.months - b.months);
  const third = Math.ceil(sales.length / 3);
  const [young, old] = [byAge.slice(0, third), byAge.slice(-third)].map((part) => ({
    months: median(part.map(({ months }) => months)),
    logShare: median(part.map(({ share }) => Math.log(share))),
  }));
  const slope = old.months > young.months ? (old.logShare - young.logShare) / (old.months - young.months) : 0;
  const misses = sales.map(({ months, share }) => Math.log(share) - slope * months);
  const level = median(misses);
  return misses.map((miss) => miss - level);
}

/** `sizes` are the misses over what is usual at their age. `least` keeps a lucky, small median from accusing many. */
function farOnes(misses: readonly number[], sizes: readonly number[], least: number): boolean[] {
  const deviation = Math.max(least, PER_DEVIATION * median(sizes));
  return sizes.map((size, index) => size > FAR * deviation && Math.abs(misses[index]) > NEAR);
}

export function outliersOf(sales: readonly Sale[]): Sale[] {
  const first = missesFromLine(sales);
  let isFar = farOnes(first, first.map(Math.abs), 0);
  for (let round = 0; round < ROUNDS; round++) {
    const fitted = bestCurve(sales.filter((_, index) => !isFar[index]));
    if (typeof fitted === "string") break;
    const misses = missesOf(sales, fitted.points);
    const sizes = misses.map((miss, index) => Math.abs(miss) / (spreadAt(fitted, sales[index].months) + 1e-9));
    const before = isFar;
    isFar = farOnes(misses, sizes, sales.length < SALES_FOR_A_MEDIAN ? 1 : 0);
    if (isFar.every((far, index) => far === before[index])) break;
  }
  return sales.filter((_, index) => isFar[index]);
}
