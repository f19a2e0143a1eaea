/**
 * The zero of `f` between `a` and `b`, where its values `fa` and `fb` differ in sign, to the last few bits.
 * Chandrupatla's method: inverse quadratic steps where they are safe, halving elsewhere. It never leaves the bracket.
 */
export function findRoot(f: (x: number) => number, a: number, fa: number, b: number, fb: number): number {
  if (fa === 0) return a;
  if (fb === 0) return b;
  let step = fa / (fa - fb);
  if (!(step > 0.001 && step < 0.999)) step = 0.5;
  for (;;) {
    const x = a + step * (b - a);
    const fx = f(x);
    if (fx === 0) return x;
    if (Number.isNaN(fx)) return NaN;
    let c = a;
    let fc = fa;
    if (fx > 0 !== fa > 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const leastStep = (2 * Number.EPSILON * Math.abs(a) + 1e-20) / Math.abs(b - a);
    if (leastStep > 0.5) return Math.abs(fa) < Math.abs(fb) ? a : b;
    const across = (a - b) / (c - b);
    const up = (fa - fb) / (fc - fb);
    step =
      up * up < across && (1 - up) * (1 - up) < 1 - across
        ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    step = Math.min(1 - leastStep, Math.max(leastStep, step));
  }
}
