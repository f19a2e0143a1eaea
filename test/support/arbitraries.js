import fc from "fast-check";

/** Evenly spread, in steps of `step`. fc.double would crowd around 0. */
export const between = (low, high, step = 0.0001) =>
  fc
    .noBias(fc.integer({ min: Math.round(low / step), max: Math.round(high / step) }))
    .map((n) => Number((n * step).toFixed(8)));

const sometimes = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

export const paperLoans = fc.record({
  ltv: between(0.4, 1, 0.001),
  rate: between(0, 0.025),
  depreciation: between(0.002, 0.04),
  term: between(1, 120, 1),
});

/** Curves may rise, start anywhere and have points between payments. */
const curves = fc.array(fc.tuple(between(0.5, 30, 0.5), between(0.65, 1.1, 0.01)), { maxLength: 6 }).chain((steps) =>
  fc.boolean().map((startsAtZero) => {
    let [period, share] = [startsAtZero ? -steps[0]?.[0] : 0, 1];
    return steps.map(([gap, factor]) => [(period += gap), (share *= factor)]);
  }),
);

export const assumptions = fc.record({
  curve: curves,
  haircut: sometimes(between(0, 0.2, 0.01)),
  balloon: sometimes(between(0, 0.5, 0.05)),
  deferral: sometimes(between(0, 6, 1)),
  coveredFrom: sometimes(between(0, 48, 1)),
  allowedShortfall: sometimes(between(0, 0.25, 0.01)),
  check: fc.constantFrom("continuous", "payments", "due"),
  assetAge: sometimes(between(0, 40, 0.5)),
});

/** With the deferrals above, they leave a payment in a term of 13. They fit any year of four payments or more. */
export const patterns = fc.record({
  interestOnly: sometimes(between(0, 6, 1)),
  annualStep: sometimes(between(0, 0.3, 0.01)),
  skipsAYear: between(0, 3, 1),
  skipFrom: between(1, 4, 1),
});

/** The scatter is above 0, so any confidence may go with them. */
export const spreads = fc.record({
  periodsPerYear: fc.constantFrom(12, 4, 26),
  scatter: between(0.01, 0.2, 0.01),
  annualVolatility: sometimes(between(0, 0.15, 0.01)),
  annualDepreciationSpread: sometimes(between(0, 0.06, 0.01)),
});

export const defaults = fc.record({
  annualDefault: between(0, 0.3, 0.001),
  saleDiscount: between(0, 1, 0.05),
  defaultElasticity: sometimes(between(0, 4, 0.5)),
  annualPrepayment: sometimes(between(0, 0.4, 0.01)),
  recoveryLag: sometimes(between(0, 8, 1)),
});

/** One object with the fields of all. */
export const merged = (...records) => fc.tuple(...records).map((parts) => Object.assign({}, ...parts));

export const realLoans = fc.record({
  ltv: between(0.3, 1.3, 0.001),
  rate: between(0, 0.025),
  depreciation: between(-0.01, 0.025),
  term: between(7, 96, 1),
});
