// Analysts speak in months and years; the functions take periods. Each unit converts both ways, in code and on a sheet.
import { MONTHS_PER_YEAR, toAnnual, toPeriodic } from "../core/rates";

export interface Unit {
  /** Follows a figure: "7% APR", "2% a month". */
  readonly label: string;
  /** With monthly payments, a figure in this unit is already per period. */
  readonly isMonthly: boolean;
  toPeriod(value: number, periodsPerYear: number): number;
  fromPeriod(value: number, periodsPerYear: number): number;
  /** The same as formulas. The operands are references or calls. */
  toPeriodFormula(value: string, periodsPerYear: string): string;
  fromPeriodFormula(value: string, periodsPerYear: string): string;
}

export const RATE_UNITS = {
  apr: {
    label: "APR",
    isMonthly: false,
    toPeriod: (value, periods) => toPeriodic(value, "apr", periods),
    fromPeriod: (value, periods) => toAnnual(value, "apr", periods),
    toPeriodFormula: (value, periods) => `${value}/${periods}`,
    fromPeriodFormula: (value, periods) => `${value}*${periods}`,
  },
  effective: {
    label: "effective a year",
    isMonthly: false,
    toPeriod: (value, periods) => toPeriodic(value, "effective", periods),
    fromPeriod: (value, periods) => toAnnual(value, "effective", periods),
    toPeriodFormula: (value, periods) => `(1+${value})^(1/${periods})-1`,
    fromPeriodFormula: (value, periods) => `(1+${value})^${periods}-1`,
  },
  month: {
    label: "a month",
    isMonthly: true,
    toPeriod: (value, periods) => value * (MONTHS_PER_YEAR / periods),
    fromPeriod: (value, periods) => value * (periods / MONTHS_PER_YEAR),
    toPeriodFormula: (value, periods) => `${value}*12/${periods}`,
    fromPeriodFormula: (value, periods) => `${value}*${periods}/12`,
  },
} satisfies Record<string, Unit>;
export type RateUnit = keyof typeof RATE_UNITS;

/** The loss over `periods` periods. One period's is returned as it is, without the rounding of a power. */
const compounded = (loss: number, periods: number) => (periods === 1 ? loss : toAnnual(loss, "depreciation", periods));

export const DEPRECIATION_UNITS = {
  month: {
    label: "a month",
    isMonthly: true,
    toPeriod: (value, periods) => compounded(value, MONTHS_PER_YEAR / periods),
    fromPeriod: (value, periods) => compounded(value, periods / MONTHS_PER_YEAR),
    toPeriodFormula: (value, periods) => `1-(1-${value})^(12/${periods})`,
    fromPeriodFormula: (value, periods) => `1-(1-${value})^(${periods}/12)`,
  },
  year: {
    label: "a year",
    isMonthly: false,
    toPeriod: (value, periods) => compounded(value, 1 / periods),
    fromPeriod: (value, periods) => compounded(value, periods),
    toPeriodFormula: (value, periods) => `1-(1-${value})^(1/${periods})`,
    fromPeriodFormula: (value, periods) => `1-(1-${value})^${periods}`,
  },
} satisfies Record<string, Unit>;
export type DepreciationUnit = keyof typeof DEPRECIATION_UNITS;

export const MONTHS: Unit = {
  label: "months",
  isMonthly: true,
  toPeriod: (value, periods) => (value * periods) / MONTHS_PER_YEAR,
  fromPeriod: (value, periods) => (value * MONTHS_PER_YEAR) / periods,
  toPeriodFormula: RATE_UNITS.month.fromPeriodFormula,
  fromPeriodFormula: RATE_UNITS.month.toPeriodFormula,
};

/** A figure as it was typed. */
export interface Quoted<U extends string> {
  readonly value: number;
  readonly unit: U;
}
