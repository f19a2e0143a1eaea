// Decides each column's unit from the column as a whole, and brings its figures to fractions and months.
import { tidy } from "../../core/ranges";
import { toAnnual } from "../../core/rates";
import { type Figure, median } from "./figure";
import { namesMonths, namesYears, wordsOf } from "./names";

export type UnitRole = "ltv" | "apr" | "term" | "depreciation";

/**
 * A unit, and the figures that do not belong in a column of it. From `other[0]` to below `other[1]` a figure plainly
 * uses the other unit; in `doubtful` it could use either.
 */
export interface ColumnUnit {
  readonly label: string;
  /** Brings a figure to a fraction or to months. */
  readonly scale: Scale;
  readonly other: Span;
  readonly doubtful: Span;
  readonly perYear?: boolean;
}
type Span = readonly [from: number, below: number];
type Scale = "fraction" | "percent" | "months" | "years";

const NO_SPAN: Span = [0, 0];
const OTHER_SCALE: Record<Scale, Scale> = {
  fraction: "percent",
  percent: "fraction",
  months: "years",
  years: "months",
};

function shareUnits(example: number, per: string, [a, b, c, d]: readonly number[], perYear?: boolean): ColumnUnit[] {
  const means = `${example}%${per}`;
  return [
    {
      label: `${tidy(example / 100)} means ${means}`,
      scale: "fraction",
      other: [d, Infinity],
      doubtful: [c, d],
      perYear,
    },
    { label: `${example} means ${means}`, scale: "percent", other: [Number.MIN_VALUE, a], doubtful: [a, b], perYear },
  ];
}

export const COLUMN_UNITS: Record<UnitRole, readonly ColumnUnit[]> = {
  ltv: shareUnits(85, "", [2, 5, 5, 10]),
  apr: shareUnits(6.9, "", [0.2, 0.5, 0.5, 1]),
  term: [
    { label: "months", scale: "months", other: NO_SPAN, doubtful: NO_SPAN },
    { label: "years", scale: "years", other: [31, Infinity], doubtful: NO_SPAN },
  ],
  depreciation: [
    ...shareUnits(2, " a month", [0.05, 0.1, 0.1, 1]),
    ...shareUnits(20, " a year", [0.6, 1, 0.9, 1], true),
  ],
};

const isIn = (value: number, [from, below]: Span) => value >= from && value < below;

function scaled(value: number, scale: Scale): number {
  return scale === "percent" ? tidy(value / 100) : scale === "years" ? tidy(value * 12) : value;
}

function detectShareUnit(role: "ltv" | "apr", bare: readonly number[]): ColumnUnit | undefined {
  const [fraction, percent] = COLUMN_UNITS[role];
  const asFraction = bare.filter((value) => value < fraction.doubtful[0]).length;
  const asPercent = bare.filter((value) => isIn(value, fraction.other)).length;
  if (bare.length === 0 || asFraction > Math.max(asPercent, bare.length - asFraction - asPercent)) return fraction;
  return asPercent > asFraction ? percent : undefined;
}

function detectTermUnit(words: string, figures: readonly Figure[], bare: readonly number[]): ColumnUnit | undefined {
  const [months, years] = COLUMN_UNITS.term;
  if (namesYears(words) !== namesMonths(words)) return namesYears(words) ? years : months;
  // Weeks, quarters or plain payments cannot be told from months by their size.
  if (/\b(weeks?|weekly|fortnight\w*|quarter\w*|days?)\b/.test(words)) return undefined;
  if (bare.length === 0) return figures[0]?.stated === "years" ? years : months;
  return median(bare) >= 12 ? months : undefined;
}

/** The one unit in which the typical figure is a believable loss for a year. */
function detectDepreciationUnit(
  words: string,
  figures: readonly Figure[],
  bare: readonly number[],
): ColumnUnit | undefined {
  const isNamed = namesYears(words) !== namesMonths(words);
  const named = COLUMN_UNITS.depreciation.filter((unit) => !isNamed || Boolean(unit.perYear) === namesYears(words));
  const units = named.filter((unit) => bare.length > 0 || unit.scale === "fraction");
  const positive = figures.filter(({ value }) => value > 0);
  if (units.length === 1 || positive.length === 0) return units[0];
  const believable = units.filter((unit) => {
    const typical = median(positive.map(({ value, stated }) => (stated ? value : scaled(value, unit.scale))));
    return isIn(unit.perYear ? typical : toAnnual(typical, "depreciation", 12), [0.03, 0.7]);
  });
  return believable.length === 1 ? believable[0] : undefined;
}

/** Undefined where the column could be in either unit: the analyst must say. */
export function detectUnit(role: UnitRole, name: string, figures: readonly Figure[]): ColumnUnit | undefined {
  const bare = figures.filter(({ value, stated }) => !stated && value > 0).map(({ value }) => value);
  if (role === "term") return detectTermUnit(wordsOf(name), figures, bare);
  if (role === "depreciation") return detectDepreciationUnit(wordsOf(name), figures, bare);
  // Among cells that all carry a % sign, a few bare figures are the exceptions, to be noted one by one.
  const statedCount = figures.filter(({ stated }) => stated).length;
  return detectShareUnit(role, bare.length * 10 < statedCount ? [] : bare);
}

/** The unit as the analyst chose it: it settles doubtful figures, and against `detected` it settles them all. */
export function chosenUnit(unit: ColumnUnit, detected: ColumnUnit | undefined): ColumnUnit {
  return { ...unit, doubtful: NO_SPAN, other: detected && detected.scale !== unit.scale ? NO_SPAN : unit.other };
}

export interface Converted {
  readonly value: number;
  /** How the figure was read, if that was not in the column's unit. */
  readonly note?: string;
  /** The two readings, if neither can be ruled out. */
  readonly doubt?: string;
}

export function convertFigure({ value, stated }: Figure, unit: ColumnUnit): Converted {
  if (stated) return { value: stated === "years" ? scaled(value, "years") : value };
  if (isIn(value, unit.doubtful)) return { value: NaN, doubt: `${tidy(value)}% or ${tidy(value * 100)}%` };
  if (!isIn(value, unit.other)) return { value: scaled(value, unit.scale) };
  const converted = scaled(value, OTHER_SCALE[unit.scale]);
  return { value: converted, note: unit.scale === "years" ? `${converted} months` : `${tidy(converted * 100)}%` };
}
