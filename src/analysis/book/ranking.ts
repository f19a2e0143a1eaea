// What "worst" means, for groups and for loans: the most telling figure that the screen has.
import type { ScreenedLoan, Views } from "./loan";
import type { CaseFigures, Figures } from "./tally";

export interface Ranking {
  /** Completes "worst first, by …". */
  readonly groupsBy: string;
  readonly loansBy: string;
  readonly ofGroup: (figures: Figures) => number | null;
  readonly ofLoan: (loan: ScreenedLoan) => number | undefined;
}

function ranking(groupsBy: string, figure: keyof CaseFigures, ofLoan: Ranking["ofLoan"], loansBy = groupsBy): Ranking {
  return { groupsBy, loansBy, ofGroup: (figures) => figures[figure], ofLoan };
}

export function rankingOf({ today, loss, money }: Views): Ranking {
  if (money && loss) return ranking("expected loss", "expectedLoss", (loan) => loan.loss?.base);
  if (money && today) return ranking("shortfall today", "shortfallToday", (loan) => loan.today?.shortfall);
  if (money) return ranking("peak shortfall", "peakShortfall", (loan) => loan.written?.shortfall);
  if (loss) return ranking("loss rate", "lossRate", (loan) => loan.loss && loan.loss.base / loan.loss.exposure);
  const ltvUnderWater = (loan: ScreenedLoan) => (loan.status === "under water" ? loan.today?.ltv : 0);
  if (today) return ranking("share under water", "shareUnderWater", ltvUnderWater, "LTV today");
  return ranking("share not covered", "shareNotCovered", (loan) => loan.written?.shortfallShare, "peak shortfall");
}

const WORST_LOANS = 10;

/** Of equals, the first on the tape comes first. A loan with nothing against it is not among the worst. */
export class WorstLoans {
  private readonly kept: { loan: ScreenedLoan; measure: number }[] = [];

  constructor(private readonly ranking: Ranking) {}

  add(loan: ScreenedLoan): void {
    const { kept } = this;
    const measure = this.ranking.ofLoan(loan) ?? 0;
    if (measure <= (kept.length < WORST_LOANS ? 0 : kept[WORST_LOANS - 1].measure)) return;
    kept.splice(kept.filter((worse) => worse.measure >= measure).length, 0, { loan, measure });
    kept.length = Math.min(kept.length, WORST_LOANS);
  }

  loans(): ScreenedLoan[] {
    return this.kept.map(({ loan }) => loan);
  }
}
