// Judges each loan of a tape under the base case and the stress case, and keeps the book's totals.
import { contentOf, ErrorCell } from "../../cells/cell";
import { numberFormatOf } from "../../tables/tape/figure";
import { type TapeFormat, type TapeLoan, TapeReader, type TapeRow } from "../../tables/tape/rows";
import { Balance } from "../../core/balance";
import { criticalGrowth, highestLtv } from "../../core/limits";
import { ALL, type Model, NONE, valueShare } from "../../core/model";
import { deferralProblem, LONGEST_TERM, TOO_LARGE } from "../../core/ranges";
import { growthOf, rateOf } from "../../core/rates";
import { findUnderwater, type Underwater } from "../../core/underwater";
import { type Verdict, verdictOf } from "../../core/verdict";
import { type Assumptions, modelOf } from "../assumptions";
import { DEPRECIATION_UNITS, type DepreciationUnit, MONTHS, type Quoted, RATE_UNITS } from "../units";
import { BookTotals } from "./totals";

export const MOST_LOANS = 500_000;

export interface Screen {
  readonly format: TapeFormat;
  /** For every loan, unless the tape has a column of its own. */
  readonly depreciation: Quoted<DepreciationUnit>;
  /** Points added to each loan's depreciation in the stress case. */
  readonly stress: Quoted<DepreciationUnit>;
  readonly assumptions: Assumptions;
}

type Id = number | string | boolean | null;

export interface ScreenedLoan {
  /** As Excel numbers it, from 1. */
  readonly sourceRow: number;
  readonly id: Id;
  /** What makes a numeric id look as it does, such as 00000. */
  readonly idFormat?: string;
  readonly verdict: Verdict | "unreadable";
  readonly note: string;
  readonly amount?: number;
  readonly ltv?: number;
  readonly apr?: number;
  readonly months?: number;
  /** 1 for "all" and -1 for "none". */
  readonly criticalApr?: number;
  readonly highestLtv?: number;
  readonly firstMonth?: number;
  readonly lastMonth?: number;
  readonly shortfall?: number;
  readonly stressVerdict?: Verdict;
  readonly stressShortfall?: number;
}

type Skipped = Exclude<TapeRow["kind"], "loan" | "unreadable" | "blank">;

/** The id exactly as the tape has it. */
function idOf(cell: unknown): Id {
  if (typeof cell === "string") return cell;
  const content = contentOf(cell);
  return content instanceof ErrorCell ? content.text : content;
}

export class Screening {
  readonly loans: ScreenedLoan[] = [];
  readonly base = new BookTotals();
  readonly stress = new BookTotals();
  readonly unreadable = { loans: 0, amount: 0 };
  /** The source rows that hold no loan, blank ones aside. */
  readonly skipped = new Map<Skipped, number[]>();
  /** Without amounts, shortfalls are shares of the collateral's value. */
  readonly hasAmounts: boolean;
  private readonly reader: TapeReader;
  private readonly model: Model;
  private readonly everyMoment: Model;

  constructor(readonly screen: Screen) {
    this.reader = new TapeReader(screen.format);
    this.model = modelOf(screen.assumptions);
    this.everyMoment = modelOf({ ...screen.assumptions, check: "continuous" });
    this.hasAmounts = (screen.format.columns.amount ?? screen.format.columns.value) !== undefined;
  }

  add(row: readonly unknown[], sourceRow: number): void {
    const read = this.reader.read(row);
    if (read.kind === "blank") return;
    if (read.kind !== "loan" && read.kind !== "unreadable") {
      if (!this.skipped.has(read.kind)) this.skipped.set(read.kind, []);
      this.skipped.get(read.kind)?.push(sourceRow);
      return;
    }
    const idCell = this.screen.format.columns.id === undefined ? null : row[this.screen.format.columns.id];
    const outcome = read.kind === "loan" ? this.judge(read, sourceRow, idCell) : read.cause;
    if (typeof outcome !== "string") {
      this.loans.push(outcome);
      return;
    }
    const { amount } = read;
    this.loans.push({
      sourceRow,
      id: idOf(idCell),
      idFormat: numberFormatOf(idCell),
      verdict: "unreadable",
      note: outcome,
      amount,
    });
    this.unreadable.loans++;
    this.unreadable.amount += amount ?? 0;
  }

  /** The loan's depreciation per period, in the base case and under stress. */
  private depreciationOf(loan: TapeLoan): [base: number, stressed: number] {
    const { format, depreciation, stress, assumptions } = this.screen;
    const { periodsPerYear } = assumptions;
    const ownUnit = format.units.depreciation?.perYear ? "year" : "month";
    const unit = DEPRECIATION_UNITS[loan.depreciation === undefined ? depreciation.unit : ownUnit];
    const base = unit.toPeriod(loan.depreciation ?? depreciation.value, periodsPerYear);
    const stressUnit = DEPRECIATION_UNITS[stress.unit];
    const stressed = Math.min(1, stressUnit.fromPeriod(base, periodsPerYear) + stress.value);
    return [base, stressUnit.toPeriod(stressed, periodsPerYear)];
  }

  /** The result, or why there can be none. */
  private judge(loan: TapeLoan, sourceRow: number, idCell: unknown): ScreenedLoan | string {
    const { model } = this;
    const { periodsPerYear } = this.screen.assumptions;
    const { ltv, apr, months, amount } = loan;
    const periods = MONTHS.toPeriod(months, periodsPerYear);
    const term = Math.max(1, Math.round(periods));
    if (term > LONGEST_TERM) return `the term is ${term} payments; it must be 3,000 at most`;
    if (term <= model.deferral) return deferralProblem(model.deferral, term);
    const rate = RATE_UNITS.apr.toPeriod(apr, periodsPerYear);
    const cost = amount === undefined ? 1 : amount / ltv;

    const [base, stress] = this.depreciationOf(loan).map((depreciation) => ({
      depreciation,
      verdict: verdictOf(ltv, rate, depreciation, term, model),
      underwater: findUnderwater(ltv, rate, depreciation, term, model),
    }));
    const shortfall = cost * (base.underwater?.shortfall ?? 0);
    const stressShortfall = cost * (stress.underwater?.shortfall ?? 0);
    const growth = criticalGrowth(ltv, base.depreciation, term, growthOf(1, "apr", periodsPerYear), model);
    if (!Number.isFinite(shortfall + stressShortfall) || Number.isNaN(growth)) return TOO_LARGE;

    this.base.add(loan, base.verdict, shortfall);
    this.stress.add(loan, stress.verdict, stressShortfall);
    this.addShortfalls(this.base, cost, ltv, rate, term, base);
    this.addShortfalls(this.stress, cost, ltv, rate, term, stress);

    const notes = term === periods ? loan.notes : [...loan.notes, `the term was rounded to ${term} payments`];
    return {
      sourceRow,
      id: idOf(idCell),
      idFormat: numberFormatOf(idCell),
      verdict: base.verdict,
      note: notes.join("; "),
      amount,
      ltv,
      apr,
      months,
      criticalApr: growth === NONE ? NONE : growth === ALL ? 1 : rateOf(growth, "apr", periodsPerYear),
      highestLtv: highestLtv(rate, base.depreciation, term, model),
      firstMonth: base.underwater && MONTHS.fromPeriod(base.underwater.start, periodsPerYear),
      lastMonth: base.underwater && MONTHS.fromPeriod(base.underwater.end, periodsPerYear),
      shortfall,
      stressVerdict: stress.verdict,
      stressShortfall,
    };
  }

  /** The chart shows every month, whichever moments the policy checks. */
  private addShortfalls(
    totals: BookTotals,
    cost: number,
    ltv: number,
    rate: number,
    term: number,
    { depreciation, underwater: checked }: { depreciation: number; underwater: Underwater | undefined },
  ): void {
    const model = this.everyMoment;
    const underwater = this.model.paymentsOnly ? findUnderwater(ltv, rate, depreciation, term, model) : checked;
    if (!underwater) return;
    const { periodsPerYear } = this.screen.assumptions;
    const balance = new Balance(Math.log1p(rate), term, model);
    const last = MONTHS.fromPeriod(underwater.end, periodsPerYear);
    for (let month = Math.ceil(MONTHS.fromPeriod(underwater.start, periodsPerYear)); month <= last; month++) {
      const period = MONTHS.toPeriod(month, periodsPerYear);
      const gap = ltv * balance.at(period) - valueShare(depreciation, period, model);
      if (gap > 0) totals.addShortfall(month, cost * gap);
    }
  }
}
