// Checks a fit on loans that it has not seen: each half of the history is predicted from the other.
import { bandIndex, LTV_BANDS } from "../book/groups";
import type { Estimate } from "./estimate";
import { DEFAULTED, type PastLoans } from "./pastLoans";

export interface Comparison {
  readonly name: string;
  /** Those that were at risk in it. */
  readonly loans: number;
  readonly defaults: number;
  readonly predictedDefaults: number;
  /** Both are null unless each half gave a sale discount. */
  readonly netLoss: number | null;
  readonly predictedLoss: number | null;
}

export interface Comparisons {
  /** "tier", "year of age". */
  readonly by: string;
  readonly lines: readonly Comparison[];
}

export interface UnseenCheck {
  readonly all: Comparison;
  readonly tables: readonly Comparisons[];
}

class Sums {
  loans = 0;
  defaults = 0;
  predictedDefaults = 0;
  netLoss = 0;
  predictedLoss = 0;
}

class Table {
  private readonly sums = new Map<number, Sums>();

  constructor(
    readonly by: string,
    private readonly nameOf: (key: number) => string,
  ) {}

  at(key: number): Sums {
    if (!this.sums.has(key)) this.sums.set(key, new Sums());
    return this.sums.get(key) as Sums;
  }

  lines(hasLosses: boolean): Comparison[] {
    const losses = hasLosses ? {} : { netLoss: null, predictedLoss: null };
    return [...this.sums]
      .sort(([a], [b]) => a - b)
      .map(([key, sums]) => ({ name: this.nameOf(key), ...sums, ...losses }));
  }
}

/** `halves` are the estimates from each half. `tierOrder` has the tiers' numbers and names, as they are to be listed. */
export function checkOnUnseen(
  loans: PastLoans,
  halves: readonly [Estimate, Estimate],
  tierOrder: readonly (readonly [tier: number, name: string])[],
): UnseenCheck {
  const all = new Table("all", () => "All loans");
  const byTier = new Table("tier", (place) => tierOrder[place][1]);
  const byLtv = new Table("original LTV", (band) => LTV_BANDS[band][1]);
  const byAge = new Table("year of age", (year) => `Year ${year + 1}`);
  const byVintage = new Table("year written", (year) => (year < Infinity ? String(year) : "Not known"));
  const places = new Map(tierOrder.map(([tier], place) => [tier, place]));
  const defaults = halves[0].all.defaults + halves[1].all.defaults;
  // So that the predicted loss leaves out what the actual one does.
  const shareKnown = (halves[0].knownLosses + halves[1].knownLosses) / defaults;

  for (const half of [0, 1] as const) {
    const { tiers, seasoning, saleDiscount = 0 } = halves[1 - half];
    for (const watched of loans.watched(half)) {
      const { amount, ltv, periodsPerYear, first, last, ending, netLoss, tier, yearWritten } = watched.loan;
      const [multiples, shares, { b }] = [watched.multiples(seasoning), watched.sharesLost(saleDiscount), watched.owed];
      const ofLoan = [
        all.at(0),
        byTier.at(places.get(tier) as number),
        byLtv.at(bandIndex(LTV_BANDS, ltv)),
        byVintage.at(yearWritten || Infinity),
      ];
      for (const sums of ofLoan) sums.loans++;
      const yearOf = (n: number) => Math.floor((n - 1) / periodsPerYear);
      for (let n = first; n <= last;) {
        const year = yearOf(n);
        let [expected, lost] = [0, 0];
        for (; n <= last && yearOf(n) === year; n++) {
          const chance = (tiers[tier].hazard * multiples[n]) / periodsPerYear;
          expected += chance;
          lost += chance * amount * b[n - 1] * shares[n];
        }
        byAge.at(year).loans++;
        for (const sums of [...ofLoan, byAge.at(year)]) {
          sums.predictedDefaults += expected;
          sums.predictedLoss += shareKnown * lost;
          if (ending !== DEFAULTED || n <= last) continue;
          sums.defaults++;
          sums.netLoss += netLoss || 0;
        }
      }
    }
  }
  const hasLosses = halves.every(({ saleDiscount }) => saleDiscount !== undefined);
  const tables = [byTier, byLtv, byAge, byVintage].map((table) => ({ by: table.by, lines: table.lines(hasLosses) }));
  // A table of one line would repeat the total.
  return { all: all.lines(hasLosses)[0], tables: tables.filter(({ lines }) => lines.length > 1) };
}
