import { seededRandom } from "./random";

/** Sales about `shareAt(months)`, with normal misses in log value (Box and Muller). */
export function madeUpSales({ count, shareAt, scatter = 0.08, spread = 0, from = 1, to = 96, seed = 20_011 }) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const months = Math.round(random(from, to));
    const normal = Math.sqrt(-2 * Math.log(random(0, 1))) * Math.cos(random(0, 2 * Math.PI));
    const share = shareAt(months) * Math.exp(normal * Math.hypot(scatter, (spread * months) / 12));
    return { row: index + 2, months, share };
  });
}
