// How well a tape checks itself: its payments against amount, rate, term and balloon, and its LTVs against amount and value.
import type { Cells } from "../../../cells/cell";
import { median } from "../../statistics";
import { type CrossCheck, ratioOf } from "../loans/crossChecks";
import { figureReaderOf } from "../loans/figures";
import type { Plan } from "../plan";

export const CROSS_CHECKS: readonly CrossCheck[] = ["payment", "ltv"];

export interface Agreement {
  /** The share of the loans that are out of line. */
  readonly off: number;
  readonly agrees: boolean;
  /** The typical distance between the stated figure and the implied one, as a share. */
  readonly error: number;
}
export type Agreements = Partial<Record<CrossCheck, Agreement>>;

/** Real payments run 1% to 3% above the formula, and one in advance a little below it. An LTV may be rounded. */
const IN_LINE: Record<CrossCheck, readonly [number, number]> = { payment: [0.975, 1.05], ltv: [0.988, 1.012] };
/** The typical error of a figure that was only rounded. */
export const EXACT: Record<CrossCheck, number> = { payment: 0.002, ltv: 0.006 };
const MOST_OFF = 0.25;
const CHECKED_ROWS = 300;

export function agreementsOf(plan: Plan, sample: Cells): Agreements {
  const stride = Math.ceil(sample.length / CHECKED_ROWS);
  const rows = sample.filter((_, index) => index % stride === 0);
  const agreements: Agreements = {};
  for (const check of CROSS_CHECKS) {
    const ratio = ratioOf(check, plan);
    if (!ratio) continue;
    const read = figureReaderOf(plan);
    const ratios = rows.map((row) => ratio(row, read(row).figures)).filter((each) => each > 0);
    if (ratios.length === 0) continue;
    const [low, high] = IN_LINE[check];
    const off = ratios.filter((each) => each < low || each > high).length / ratios.length;
    agreements[check] = { off, agrees: off <= MOST_OFF, error: median(ratios.map((each) => Math.abs(Math.log(each)))) };
  }
  return agreements;
}

export const isExact = (check: CrossCheck, agreement: Agreement | undefined): boolean =>
  Boolean(agreement?.agrees && agreement.error < EXACT[check]);
