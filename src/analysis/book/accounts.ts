// Where every loan and every row of the tape went.
import { type Verdict, VERDICTS } from "../../core/verdict";
import type { LeftOut } from "../../tables/tape/types";
import { type ScreenedLoan, type Status, STATUSES, type Views } from "./loan";

export interface VerdictFigures {
  readonly loans: number;
  readonly amount: number | null;
  readonly peakShortfall: number | null;
}

export interface VerdictLine extends VerdictFigures {
  readonly verdict: Verdict | "unreadable";
  readonly stress: VerdictFigures;
}

export interface StatusLine {
  readonly status: Status;
  readonly loans: number;
  readonly balance: number | null;
}

export interface LeftOutRows {
  readonly kind: Exclude<LeftOut, "blank" | "title">;
  count: number;
  /** The first few. */
  readonly rows: number[];
}

const LISTED_ROWS = 10;

class Count {
  loans = 0;
  private known = 0;
  private money = 0;
  shortfall = 0;

  add(money: number | undefined, shortfall = 0): void {
    this.loans++;
    this.shortfall += shortfall;
    if (money === undefined) return;
    this.known++;
    this.money += money;
  }

  sum({ money }: Views): number | null {
    return money && (this.known > 0 || this.loans === 0) ? this.money : null;
  }
}

const counts = <Key extends string>(keys: readonly Key[]) =>
  Object.fromEntries(keys.map((key) => [key, new Count()])) as Record<Key, Count>;

const OUTCOMES = [...VERDICTS, "unreadable"] as const;

export class Accounts {
  private readonly base = counts(OUTCOMES);
  private readonly stress = counts(OUTCOMES);
  private readonly statuses = counts(STATUSES);
  private readonly leftOut = new Map<LeftOut, LeftOutRows>();

  constructor(private readonly views: Views) {}

  add({ written, amount, status, balance }: ScreenedLoan): void {
    this.base[written?.verdict ?? "unreadable"].add(amount, written?.shortfall);
    this.stress[written?.stressVerdict ?? "unreadable"].add(amount, written?.stressShortfall);
    if (status) this.statuses[status].add(balance);
  }

  leaveOut(kind: LeftOut, sourceRow: number): void {
    if (kind === "blank" || kind === "title") return;
    const entry = this.leftOut.get(kind) ?? { kind, count: 0, rows: [] };
    if (++entry.count <= LISTED_ROWS) entry.rows.push(sourceRow);
    this.leftOut.set(kind, entry);
  }

  /** A policy of later cover fails no loan for its start, so that line is left out. */
  verdictLines(hasLaterCover: boolean): VerdictLine[] {
    const { views, base, stress } = this;
    if (!views.origination) return [];
    const applies = (verdict: (typeof OUTCOMES)[number]) =>
      base[verdict].loans + stress[verdict].loans > 0 ||
      (verdict !== "unreadable" && !(verdict === "not covered from the start" && hasLaterCover));
    return OUTCOMES.filter(applies).map((verdict) => {
      const figures = (count: Count) => ({
        loans: count.loans,
        amount: count.sum(views),
        peakShortfall: views.money && verdict !== "unreadable" ? count.shortfall : null,
      });
      return { verdict, ...figures(base[verdict]), stress: figures(stress[verdict]) };
    });
  }

  statusLines(): StatusLine[] {
    return STATUSES.filter((status) => this.statuses[status].loans > 0).map((status) => {
      const count = this.statuses[status];
      return { status, loans: count.loans, balance: count.sum(this.views) };
    });
  }

  leftOutRows(): LeftOutRows[] {
    return [...this.leftOut.values()];
  }
}
