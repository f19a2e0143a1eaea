// The normal distribution, by way of Mills' ratio R(x) = Φ(-x) / φ(x). R is smooth and needs no exponential, so a tail
// keeps all its digits, and the two Φ of an expected loss share one φ.

const NODES_PER_UNIT = 16;
const TABLE_END = 16;
const TERMS = 8;

/** Laplace's continued fraction, which is short from TABLE_END on. */
function farRatio(x: number): number {
  let tail = 0;
  for (let k = 12; k > 0; k--) tail = k / (x + tail);
  return 1 / (x + tail);
}

/** R's Taylor series at each node, from R' = x · R - 1. Each gives the next node's value; going down, errors die out. */
function tabulate(): Float64Array {
  const table = new Float64Array((TABLE_END * NODES_PER_UNIT + 1) * TERMS);
  let ratio = farRatio(TABLE_END);
  for (let node = TABLE_END * NODES_PER_UNIT; node >= 0; node--) {
    const x = node / NODES_PER_UNIT;
    const series = [ratio, x * ratio - 1];
    for (let k = 1; k < 20; k++) series.push((x * series[k] + series[k - 1]) / (k + 1));
    table.set(series.slice(0, TERMS), node * TERMS);
    ratio = series.reduceRight((sum, term) => term - sum / NODES_PER_UNIT);
  }
  return table;
}

const SERIES = tabulate();

/** R(x), for x of 0 or more. */
export function millsRatio(x: number): number {
  if (!(x < TABLE_END)) return farRatio(x);
  const node = (x * NODES_PER_UNIT + 0.5) | 0;
  const t = x - node / NODES_PER_UNIT;
  const at = node * TERMS;
  // Two short chains of products, which the processor runs side by side.
  const first = SERIES[at] + t * (SERIES[at + 1] + t * (SERIES[at + 2] + t * SERIES[at + 3]));
  const rest = SERIES[at + 4] + t * (SERIES[at + 5] + t * (SERIES[at + 6] + t * SERIES[at + 7]));
  return first + t * t * (t * t) * rest;
}

const PEAK_DENSITY = 1 / Math.sqrt(2 * Math.PI);

/** φ(x). */
export const normalDensity = (x: number): number => PEAK_DENSITY * Math.exp(-0.5 * x * x);

/** Φ(x). */
export function normalChance(x: number): number {
  const tail = normalDensity(x) * millsRatio(Math.abs(x));
  return x < 0 ? tail : 1 - tail;
}

/** The z at which Φ is `chance`. Newton's method on the logarithm of the tail, which is concave, so it cannot stray. */
export function normalQuantile(chance: number): number {
  const tail = Math.min(chance, 1 - chance);
  let x = 0;
  for (let step = 1; tail < 0.5 && Math.abs(step) > 1e-9; x += step)
    step = Math.log(normalChance(-x) / tail) * millsRatio(x);
  return chance < 0.5 ? -x : x;
}
