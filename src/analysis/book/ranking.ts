// What "worst" means, for groups and for loans: the most telling figure that the screen has.
import type { ScreenedLoan, Views } from "./loan";
import type { Figures } from "./tally";

export interface Ranking {
  /** Completes "worst first, by …". */
  readonly groupsBy: string;
  readonly loansBy: string;
  readonly ofGroup: (figures: Figures) => number | null;
  readonly ofLoan: (loan: ScreenedLoan) => number | undefined;
}

const by = (name: string) => ({ groupsBy: name, loansBy: name });

export function rankingOf({ today, loss, money }: Views): Ranking {
  if (money) {
    if (loss) return { ...by("expected loss"), ofGroup: (all) => all.expectedLoss, ofLoan: (loan) => loan.loss?.base };
    return today
      ? { ...by("shortfall today"), ofGroup: (all) => all.shortfallToday, ofLoan: (loan) => loan.today?.shortfall }
      : { ...by("peak shortfall"), ofGroup: (all) => all.peakShortfall, ofLoan: (loan) => loan.written?.shortfall };
  }
  if (loss) {
    return {
      ...by("loss rate"),
      ofGroup: (all) => all.lossRate,
      ofLoan: ({ loss }) => loss && loss.base / loss.exposure,
    };
  }
  return today
    ? {
        groupsBy: "share under water",
        loansBy: "LTV today",
        ofGroup: (all) => all.shareUnderWater,
        ofLoan: (loan) => (loan.status === "under water" ? loan.today?.ltv : 0),
      }
    : {
        groupsBy: "share not covered",
        loansBy: "peak shortfall",
        ofGroup: (all) => all.shareNotCovered,
        ofLoan: (loan) => loan.written?.shortfallShare,
      };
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
