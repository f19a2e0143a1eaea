// The units in which a table may give an age.
import { MONTHS_PER_YEAR } from "../core/rates";
import { anyOf, namesMonths, namesYears } from "./words";

const DAYS_PER_MONTH = 30.4375;

export const SPANS = {
  months: { months: 1, isNamed: namesMonths },
  years: { months: MONTHS_PER_YEAR, isNamed: namesYears },
  quarters: { months: 3, isNamed: anyOf("quarter, quarters, qtr, trimestre, trimestres, quartal, quartale") },
  weeks: { months: 7 / DAYS_PER_MONTH, isNamed: anyOf("week, weeks, wks, semanas, semaines, wochen") },
  days: { months: 1 / DAYS_PER_MONTH, isNamed: anyOf("day, days, dias, jours, tage") },
};
export type Span = keyof typeof SPANS;
export const SPAN_NAMES = Object.keys(SPANS) as Span[];

/** The unit that the words name, if they name just one. */
export function spanNamed(words: string): Span | undefined {
  const named = SPAN_NAMES.filter((span) => SPANS[span].isNamed(words));
  return named.length === 1 ? named[0] : undefined;
}

export const namesAge = anyOf("age, ages, edad, antiguedad, idade, alter, fahrzeugalter");
export const isCalendarYear = (value: number): boolean => value >= 1950 && value < 2120;
