// Judges a tape's loans one by one and keeps the book's totals. It keeps no loan but the ten worst.
import type { Line } from "../../tables/reading";
import type { Row, TapeReading } from "../../tables/tape/types";
import { Accounts, type LeftOutRows, type StatusLine, type VerdictLine } from "./accounts";
import type { BookAssumptions } from "./assumed";
import { type Both, Cases } from "./cases";
import { type Grouping, type Groups, groupsFor } from "./groups";
import { judge, type ScreenedLoan, type Views } from "./loan";
import { missingRiskFigures } from "./loss";
import { type Ranking, rankingOf, WorstLoans } from "./ranking";
import { ShortfallByMonth } from "./shortfallByMonth";
import { type Figures, Tally } from "./tally";

export interface Book {
  /** How the tape was read. */
  readonly lines: readonly Line[];
  readonly assumed: BookAssumptions;
  readonly views: Views;
  readonly ranking: Ranking;
  readonly all: Figures;
  readonly verdicts: readonly VerdictLine[];
  readonly statuses: readonly StatusLine[];
  readonly groupings: readonly Grouping[];
  readonly worst: readonly ScreenedLoan[];
  /** From today, or else from origination. With no money it is the loans' mean, as a share of the collateral's cost. */
  readonly shortfallByMonth: Both<readonly number[]>;
  readonly leftOut: readonly LeftOutRows[];
  /** Groups that were given a default rate or a sale discount, and hold no loan. */
  readonly emptyGroups: readonly string[];
}

/** A tape has a handful of frequencies, but nothing holds it to that. */
const MOST_KEPT_CASES = 100;

export class Screening {
  readonly views: Views;
  private readonly ranking: Ranking;
  private readonly cases = new Map<number, Cases>();
  private readonly all = new Tally();
  private readonly accounts: Accounts;
  private readonly groups: readonly Groups[];
  private readonly worst: WorstLoans;
  private readonly byMonth = { base: new ShortfallByMonth(), stress: new ShortfallByMonth(), loans: 0 };
  private readonly emptyGroups: Set<string | undefined>;

  constructor(
    private readonly reading: Pick<TapeReading, "lines" | "available">,
    private readonly assumed: BookAssumptions,
  ) {
    const { available } = reading;
    const loss = missingRiskFigures(assumed, available).length === 0;
    this.views = { ...available, loss, money: available.known.has("amount") || !available.origination };
    this.ranking = rankingOf(this.views);
    this.accounts = new Accounts(this.views);
    this.groups = groupsFor(this.views);
    this.worst = new WorstLoans(this.ranking);
    this.emptyGroups = new Set(assumed.riskByGroup?.keys());
  }

  /** Returns undefined for a row that is no loan. Rows count from 1. */
  add(row: Row, sourceRow: number): ScreenedLoan | undefined {
    if (row.kind !== "loan") return void this.accounts.leaveOut(row.kind, sourceRow);
    const { loan, ahead } = judge(row, sourceRow, this.casesAt(row.paymentsPerYear), this.assumed, this.views);
    this.all.add(loan);
    this.accounts.add(loan);
    for (const groups of this.groups) groups.add(loan);
    this.worst.add(loan);
    if (this.emptyGroups.size > 0) this.emptyGroups.delete(loan.group);
    if (ahead) {
      this.byMonth.base.add(ahead.base);
      this.byMonth.stress.add(ahead.stress);
      this.byMonth.loans++;
    }
    return loan;
  }

  private casesAt(periodsPerYear = this.assumed.assumptions.periodsPerYear): Cases {
    let cases = this.cases.get(periodsPerYear);
    if (cases) return cases;
    cases = new Cases(this.assumed, periodsPerYear);
    if (this.cases.size < MOST_KEPT_CASES) this.cases.set(periodsPerYear, cases);
    return cases;
  }

  book(): Book {
    const { reading, assumed, views, ranking, accounts, byMonth } = this;
    const monthly = (sums: ShortfallByMonth) => sums.totals().map((sum) => (views.money ? sum : sum / byMonth.loans));
    return {
      lines: reading.lines,
      assumed,
      views,
      ranking,
      all: this.all.figures(views),
      verdicts: accounts.verdictLines(assumed.assumptions.coveredFrom > 0),
      statuses: accounts.statusLines(),
      groupings: this.groups.map((groups) => groups.grouping(views, ranking)),
      worst: this.worst.loans(),
      shortfallByMonth: { base: monthly(byMonth.base), stress: monthly(byMonth.stress) },
      leftOut: accounts.leftOutRows(),
      emptyGroups: [...this.emptyGroups] as string[],
    };
  }
}
