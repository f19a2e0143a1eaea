import type { TapeLoan } from "../../tables/tape/rows";
import { type Verdict, VERDICTS } from "../../core/verdict";

export interface Tally {
  loans: number;
  amount: number;
}

/** Each band runs up to and including its bound. */
type Bands = readonly (readonly [bound: number, name: string])[];

export const TERM_BANDS: Bands = [
  [36, "Up to 36 months"],
  [48, "37 to 48 months"],
  [60, "49 to 60 months"],
  [72, "61 to 72 months"],
  [84, "73 to 84 months"],
  [Infinity, "Over 84 months"],
];

export const LTV_BANDS: Bands = [
  [0.8, "LTV up to 80%"],
  [0.9, "LTV over 80% to 90%"],
  [1, "LTV over 90% to 100%"],
  [1.1, "LTV over 100% to 110%"],
  [1.25, "LTV over 110% to 125%"],
  [Infinity, "LTV over 125%"],
];

const tallies = (): Tally[] => VERDICTS.map(() => ({ loans: 0, amount: 0 }));
const bandOf = (bands: Bands, value: number) => bands.findIndex(([bound]) => value <= bound);

/** One case's totals. Tallies are in the order of VERDICTS. */
export class BookTotals {
  readonly byVerdict = tallies();
  readonly byTerm = TERM_BANDS.map(tallies);
  readonly byLtv = LTV_BANDS.map(tallies);
  readonly peakShortfalls = VERDICTS.map(() => 0);
  /** What the loans that are under water lack in all, at each whole month since origination. */
  readonly shortfallByMonth: number[] = [];

  add({ months, ltv, amount = 0 }: TapeLoan, verdict: Verdict, peakShortfall: number): void {
    const index = VERDICTS.indexOf(verdict);
    for (const group of [this.byVerdict, this.byTerm[bandOf(TERM_BANDS, months)], this.byLtv[bandOf(LTV_BANDS, ltv)]]) {
      group[index].loans++;
      group[index].amount += amount;
    }
    this.peakShortfalls[index] += peakShortfall;
  }

  addShortfall(month: number, shortfall: number): void {
    while (this.shortfallByMonth.length <= month) this.shortfallByMonth.push(0);
    this.shortfallByMonth[month] += shortfall;
  }
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
