// The normal distribution, by way of Mills' ratio R(x) = Φ(-x) / φ(x). R is smooth and needs no exponential, so a tail
// keeps all its digits.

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
  const node = Math.round(x * NODES_PER_UNIT);
  const t = x - node / NODES_PER_UNIT;
  let sum = 0;
  for (let k = TERMS - 1; k >= 0; k--) sum = sum * t + SERIES[node * TERMS + k];
  return sum;
}

const PEAK_DENSITY = 1 / Math.sqrt(2 * Math.PI);

/** φ(x). */
export const normalDensity = (x: number): number => PEAK_DENSITY * Math.exp(-0.5 * x * x);

/** Φ(x). */
export function normalChance(x: number): number {
  const tail = normalDensity(x) * millsRatio(Math.abs(x));
  return x < 0 ? tail : 1 - tail;
}

/** Up to here, Φ has a table of its own, which spares the exponential. */
export const NEAR = 8;
const NEAR_NODES_PER_UNIT = 64;

/** The Taylor series of Φ(-x) at each node, from that of φ, since φ' = -x · φ. */
function tabulateTail(): Float64Array {
  const table = new Float64Array((NEAR * NEAR_NODES_PER_UNIT + 1) * TERMS);
  for (let node = 0; node <= NEAR * NEAR_NODES_PER_UNIT; node++) {
    const x = node / NEAR_NODES_PER_UNIT;
    table[node * TERMS] = normalChance(-x);
    for (let k = 1, before = 0, term = normalDensity(x); k < TERMS; k++) {
      table[node * TERMS + k] = -term / k;
      [before, term] = [term, -(x * term + before) / k];
    }
  }
  return table;
}

const TAIL_SERIES = tabulateTail();

/**
 * Puts Φ(x) in place of each x from index 1 to `last`, or NaN if x is not above -NEAR. It is a loop with no call in it,
 * because a number that passes through a call is allocated, which cost a book's losses a third of their time.
 */
export function toNearChances(xs: Float64Array, last: number): void {
  const series = TAIL_SERIES;
  for (let index = 1; index <= last; index++) {
    const x = xs[index];
    const size = Math.abs(x);
    if (size < NEAR) {
      const node = (size * NEAR_NODES_PER_UNIT + 0.5) | 0;
      const t = size - node / NEAR_NODES_PER_UNIT;
      const at = node * TERMS;
      // Two short chains of products, which the processor runs side by side.
      const first = series[at] + t * (series[at + 1] + t * (series[at + 2] + t * series[at + 3]));
      const rest = series[at + 4] + t * (series[at + 5] + t * (series[at + 6] + t * series[at + 7]));
      const tail = first + t * t * (t * t) * rest;
      xs[index] = x < 0 ? tail : 1 - tail;
    } else xs[index] = x > 0 ? 1 : NaN;
  }
}

/** The z at which Φ is `chance`. Newton's method on the logarithm of the tail, which is concave, so it cannot stray. */
export function normalQuantile(chance: number): number {
  const tail = Math.min(chance, 1 - chance);
  let x = 0;
  for (let step = 1; tail < 0.5 && Math.abs(step) > 1e-9; x += step)
    step = Math.log(normalChance(-x) / tail) * millsRatio(x);
  return chance < 0.5 ? -x : x;
}
