// The functions of cover, from cells to cells. A failure of the whole call is thrown; a cell's own is an element.
import { appendixRate } from "../core/appendix";
import { balanceOf } from "../core/balance";
import { RateSearch } from "../core/closedForm";
import { criticalGrowth, highestDepreciation, highestLtv, touchPeriod } from "../core/limits";
import { longestTerm } from "../core/longestTerm";
import { ALL, type Model, NONE, scaled, valueShare } from "../core/model";
import { ASSUMPTION_KEYS, OPTIONS, rangeOf } from "../core/options";
import { annualRange, ANY, type Range, RANGES } from "../core/ranges";
import { BASES, growthOf, MONTHS_PER_YEAR, RATE_KINDS, rateOf, toAnnual, toPeriodic } from "../core/rates";
import { findUnderwater, MEASURES } from "../core/underwater";
import { startsUncovered } from "../core/verdict";
import { broadcast, broadcastInPlace, choices, type Input, loanInputs, numbers, resultShape, terms } from "./broadcast";
import { type Argument, badInput, Failure, noAnswer } from "./cell";
import { type Options, readOptions } from "./options";
import { readNumber } from "./read";
import type { Result, Results } from "./results";
import { refuseTooMuch, termMeter } from "./workload";

const MOST_APPENDIX_CELLS = 10_000;

const UNCOVERED_AT_START = noAnswer("no rate is covered: the loan exceeds the collateral from the start");
const UNCOVERED_AT_ZERO = noAnswer("no rate is covered: the loan exceeds the collateral even at 0% interest");
const NEVER_TOUCH = noAnswer("the curves never touch: the loan is covered at every rate up to the cap");
const NO_DEPRECIATION = noAnswer("no depreciation is covered: the loan exceeds the collateral even with none");
const NO_TERM = noAnswer("no term is covered: the loan exceeds the collateral even at the shortest");
const NEVER_UNDER = noAnswer("the loan is never under water");

function noRate(ltv: number, { ifNone, model }: Options): Result {
  return ifNone ?? (startsUncovered(ltv, model) ? UNCOVERED_AT_START : UNCOVERED_AT_ZERO);
}

function appendixGrowth(ltv: number, depreciation: number, term: number, capGrowth: number): number {
  const rate = appendixRate(ltv, depreciation, term, Math.min(Math.expm1(capGrowth), Number.MAX_VALUE));
  return rate === NONE ? NONE : Math.log1p(rate);
}

function refuseUnfitForAppendix(inputs: readonly Input[], model: Model): void {
  const departures = ASSUMPTION_KEYS.filter(
    (key) =>
      key !== "periodsPerYear" &&
      (OPTIONS[key].group !== "risk" || key === "confidence") &&
      model[key] !== OPTIONS[key].default,
  ).map((key) => OPTIONS[key].name);
  const unfit = [...(model.points.length > 0 ? ["the curve"] : []), ...departures];
  if (unfit.length > 0) {
    throw badInput(`method "paper" solves only the paper's model; remove ${unfit.join(", ")}, or use method "fast"`);
  }
  const [rows, columns] = resultShape(inputs);
  if (rows * columns > MOST_APPENDIX_CELLS) {
    throw badInput(`too many cells for method "paper": ${rows * columns}; ask for 10,000 at most, or use "fast"`);
  }
}

export function critRate(...[ltv, depreciation, term, basis, options, curve]: Argument[]): Results {
  const read = readOptions(options, curve, "CRITRATE");
  const { model } = read;
  const { periodsPerYear, cap } = model;
  const usesAppendix = model.method === "paper";
  const inputs = [
    numbers(ltv, RANGES.ltv),
    numbers(depreciation, RANGES.depreciation),
    terms(term, model),
    choices(basis, "basis", BASES),
  ];
  if (usesAppendix) refuseUnfitForAppendix(inputs, model);
  refuseTooMuch("CRITRATE", inputs, model);
  const solve = usesAppendix ? appendixGrowth : criticalGrowth;
  const capGrowths = BASES.map((each) => growthOf(cap, each, periodsPerYear));
  const rateFor = (ltv: number, depreciation: number, term: number, basis: number): Result => {
    const growth = solve(ltv, depreciation, term, capGrowths[basis], model);
    if (growth === NONE) return noRate(ltv, read);
    return growth === ALL ? cap : rateOf(growth, BASES[basis], periodsPerYear);
  };
  if (!model.isPaper || usesAppendix) return broadcast(inputs, rateFor);

  // A fast path for the paper's own model, which allocates nothing.
  const search = new RateSearch();
  return broadcastInPlace(inputs, (slots) => {
    const basis = slots[3] | 0;
    search.ltv = slots[0];
    search.depreciation = slots[1];
    search.term = slots[2];
    search.capGrowth = capGrowths[basis];
    if (!search.solve()) return rateFor(slots[0], slots[1], slots[2], basis);
    if (search.growth === NONE) return noRate(search.ltv, read);
    if (search.growth === ALL) return cap;
    slots[0] = rateOf(search.growth, BASES[basis], periodsPerYear);
    return undefined;
  });
}

export function critPeriod(...[ltv, depreciation, term, options, curve]: Argument[]): Results {
  const read = readOptions(options, curve, "CRITPERIOD");
  const { model } = read;
  const capGrowth = growthOf(model.cap, "effective", model.periodsPerYear);
  const inputs = [numbers(ltv, RANGES.ltv), numbers(depreciation, RANGES.depreciation), terms(term, model)];
  refuseTooMuch("CRITPERIOD", inputs, model);
  return broadcast(inputs, (ltv, depreciation, term) => {
    const growth = criticalGrowth(ltv, depreciation, term, capGrowth, model);
    if (growth === NONE) return noRate(ltv, read);
    return growth === ALL ? (read.ifNone ?? NEVER_TOUCH) : touchPeriod(ltv, growth, depreciation, term, model);
  });
}

export function maxLtv(...[rate, depreciation, term, options, curve]: Argument[]): Results {
  const { model } = readOptions(options, curve, "MAXLTV");
  const inputs = [numbers(rate, RANGES.rate), numbers(depreciation, RANGES.depreciation), terms(term, model)];
  refuseTooMuch("MAXLTV", inputs, model);
  return broadcast(inputs, (rate, depreciation, term) => highestLtv(rate, depreciation, term, model));
}

export function maxDepr(...[ltv, rate, term, options, curve]: Argument[]): Results {
  const { model, ifNone = NO_DEPRECIATION } = readOptions(options, curve, "MAXDEPR");
  const inputs = [numbers(ltv, RANGES.ltv), numbers(rate, RANGES.rate), terms(term, model)];
  refuseTooMuch("MAXDEPR", inputs, model);
  return broadcast(inputs, (ltv, rate, term) => {
    const depreciation = highestDepreciation(ltv, rate, term, model);
    return depreciation === NONE ? ifNone : depreciation;
  });
}

export function maxTerm(...[ltv, rate, depreciation, options, curve]: Argument[]): Results {
  const { model, ifNone = NO_TERM } = readOptions(options, curve, "MAXTERM");
  const inputs = [numbers(ltv, RANGES.ltv), numbers(rate, RANGES.rate), numbers(depreciation, RANGES.depreciation)];
  const count = termMeter(inputs, model);
  return broadcast(inputs, (ltv, rate, depreciation) => {
    const term = longestTerm(ltv, rate, depreciation, model);
    count(Math.max(1, term));
    return term === NONE ? ifNone : term;
  });
}

export function underwater(...[ltv, rate, depreciation, term, measure, options, curve]: Argument[]): Results {
  const { model, ifNone = NEVER_UNDER } = readOptions(options, curve, "UNDERWATER");
  const inputs = [...loanInputs([ltv, rate, depreciation, term], model), choices(measure, "measure", MEASURES)];
  refuseTooMuch("UNDERWATER", inputs, model);
  return broadcast(inputs, (ltv, rate, depreciation, term, index) => {
    const measure = MEASURES[index];
    const found = findUnderwater(ltv, rate, depreciation, term, model);
    if (found) return found[measure];
    return measure === "length" || measure === "shortfall" ? 0 : ifNone;
  });
}

export function remPrincipal(...[principal, rate, term, period, options]: Argument[]): Results {
  const { model } = readOptions(options, null, "REMPRINCIPAL");
  const inputs = [
    numbers(principal, RANGES.principal),
    numbers(rate, RANGES.rate),
    terms(term, model),
    numbers(period, RANGES.period),
  ];
  return broadcast(inputs, (principal, rate, term, period) =>
    scaled(principal, balanceOf(rate, term, model).at(period)),
  );
}

export function collatVal(...[cost, depreciation, period, options, curve]: Argument[]): Results {
  const { model } = readOptions(options, curve, "COLLATVAL");
  const inputs = [
    numbers(cost, RANGES.cost),
    numbers(depreciation, RANGES.depreciation),
    numbers(period, RANGES.period),
  ];
  return broadcast(inputs, (cost, depreciation, period) => scaled(cost, valueShare(depreciation, period, model)));
}

/** A conversion's valid rates depend on its kind, so they are checked cell by cell. */
function convert(
  name: string,
  [rate, kind, periodsPerYear]: readonly Argument[],
  validRates: typeof annualRange,
  conversion: typeof toAnnual,
): Results {
  const anyRate: Range = { ...RANGES.rate, name, min: -ANY, max: ANY, wanted: "a rate, such as 2%" };
  const anyFrequency = { ...rangeOf(OPTIONS.periodsPerYear), name: "periodsPerYear (periods per year)" };
  const inputs = [
    numbers(rate, anyRate),
    choices(kind, "kind", RATE_KINDS),
    numbers(periodsPerYear, anyFrequency, MONTHS_PER_YEAR),
  ];
  return broadcast(inputs, (rate, index, periodsPerYear) => {
    const kind = RATE_KINDS[index];
    const checked = readNumber(rate, validRates(kind, periodsPerYear));
    return checked instanceof Failure ? checked : conversion(checked, kind, periodsPerYear);
  });
}

const DEPRECIATION_RATE: Range = { ...RANGES.depreciation, name: "the depreciation rate" };

export function annualRate(...[rate, kind, periodsPerYear]: Argument[]): Results {
  const validRates: typeof annualRange = (kind) => (kind === "depreciation" ? DEPRECIATION_RATE : RANGES.rate);
  return convert("rate", [rate, kind, periodsPerYear], validRates, toAnnual);
}

export function periodRate(...[annualRate, kind, periodsPerYear]: Argument[]): Results {
  return convert("annualRate", [annualRate, kind, periodsPerYear], annualRange, toPeriodic);
}
