// The loans of a history, as a fit goes over them again and again. They are kept as bare numbers, so a million are small.
import { defaultMultiples, type Owed, owedOn, sharesLost } from "../../core/flows";
import type { Model } from "../../core/model";
import { SHAPE_KEYS } from "../../core/options";
import type { Cases } from "../book/cases";

export const [OPEN, PAID_OFF, DEFAULTED] = [0, 1, 2];

const KEYS = [
  "amount",
  "ltv",
  "rate",
  "term",
  "depreciation",
  "periodsPerYear",
  ...SHAPE_KEYS,
  "assetAge",
  "first",
  "last",
  "ending",
  "netLoss",
  "tier",
  "yearWritten",
] as const;

/** Rates and times are per period. It is at risk from period `first` to `last`. What is not known is NaN. */
export type PastLoan = Record<(typeof KEYS)[number], number>;

/** The loans in the even or in the odd places. */
export type Half = 0 | 1;

/** A loan on its schedule. What its methods return, the next call overwrites. */
export class Watched {
  readonly owed: Owed;

  constructor(
    readonly loan: PastLoan,
    private readonly model: Model,
  ) {
    this.owed = owedOn(loan, loan.rate, model);
  }

  /** Each period's exposure, times the periods in a year. */
  multiples(seasoning: number): Float64Array {
    const { last: term, depreciation } = this.loan;
    return defaultMultiples({ term, depreciation, loanAge: 0 }, this.owed, this.model, seasoning);
  }

  /** The share of the balance that a default in each period would lose. */
  sharesLost(saleDiscount: number): Float64Array {
    const { ltv, last: term, depreciation } = this.loan;
    return sharesLost({ ltv, term, depreciation, saleDiscount }, this.owed, this.model);
  }
}

const LOANS_IN_A_BLOCK = 4096;

export class PastLoans {
  private readonly blocks: Float64Array[] = [];
  count = 0;

  constructor(private readonly casesAt: (periodsPerYear: number) => Cases) {}

  add(loan: PastLoan): void {
    const place = this.count++ % LOANS_IN_A_BLOCK;
    if (place === 0) this.blocks.push(new Float64Array(LOANS_IN_A_BLOCK * KEYS.length));
    this.blocks[this.blocks.length - 1].set(
      KEYS.map((key) => loan[key]),
      place * KEYS.length,
    );
  }

  *watched(half?: Half): Generator<Watched> {
    for (let index = half ?? 0; index < this.count; index += half === undefined ? 1 : 2) {
      const [block, start] = [
        this.blocks[Math.floor(index / LOANS_IN_A_BLOCK)],
        (index % LOANS_IN_A_BLOCK) * KEYS.length,
      ];
      const loan = {} as PastLoan;
      KEYS.forEach((key, offset) => (loan[key] = block[start + offset]));
      yield new Watched(loan, this.casesAt(loan.periodsPerYear).models(loan, loan.balloon, loan.assetAge).base);
    }
  }
}
