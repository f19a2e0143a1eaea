// What is said of each loan, declared once for the sheet and the command's CSV.
import { NONE } from "../../core/model";
import type { Id } from "../../tables/tape/types";
import type { ScreenedLoan, Views } from "./loan";

export type ColumnKind = "id" | "text" | "verdict" | "count" | "months" | "ratio" | "limit" | "headroom" | "money";

export interface LoanColumn {
  /** The CSV's name for it. Programs rely on these. */
  readonly key: string;
  readonly label: string;
  readonly kind: ColumnKind;
  /** Without this view the sheet leaves the column out, and the CSV leaves it blank. */
  readonly view?: keyof Views;
  /** Undefined where it is not known. */
  readonly of: (loan: ScreenedLoan) => Id | undefined;
}

const column = (key: string, label: string, kind: ColumnKind, view: LoanColumn["view"], of: LoanColumn["of"]) => ({
  key,
  label,
  kind,
  view,
  of,
});

/** No real headroom is below -100%, so the loans that no rate covers sort below all others. */
function headroom({ written, apr = NaN }: ScreenedLoan): number | undefined {
  return written && (written.criticalApr === NONE ? NONE : written.criticalApr - apr);
}

/** A loan that is paid off can neither fall short nor lose. */
const orPaidOff = (of: LoanColumn["of"]) => (loan: ScreenedLoan) => (loan.status === "paid off" ? 0 : of(loan));
const shortfallToday = orPaidOff(({ today }) => today?.shortfall);
const stressShortfallToday = orPaidOff(({ today }) => today?.stressShortfall);
const expectedLoss = orPaidOff(({ loss }) => loss?.base);
const stressExpectedLoss = orPaidOff(({ loss }) => loss?.stress);

// prettier-ignore
export const LOAN_COLUMNS: readonly LoanColumn[] = [
  column("id", "Id", "id", undefined, (loan) => loan.id),
  column("row", "Source row", "count", undefined, (loan) => loan.sourceRow),
  column("group", "Group", "text", "group", (loan) => loan.group),

  column("status", "Status today", "verdict", "today", (loan) => loan.status),
  column("age", "Age (months)", "count", "today", ({ today }) => today?.age),
  column("remaining_months", "Remaining (months)", "count", "today", ({ today }) => today?.remainingMonths),
  column("balance", "Balance", "money", "today", (loan) => loan.balance),
  column("value_today", "Value today", "money", "today", ({ today }) => today?.value),
  column("ltv_today", "LTV today", "ratio", "today", ({ today }) => today?.ltv),
  column("shortfall_today", "Shortfall today", "money", "today", shortfallToday),
  column("months_to_surface", "Months to surface", "months", "today", ({ today }) => today?.surfaces),
  column("expected_loss", "Expected loss", "money", "loss", expectedLoss),
  column("loss_rate", "Loss rate", "ratio", "loss", ({ loss }) => loss && loss.base / loss.exposure),

  column("verdict", "Verdict", "verdict", "origination", ({ written }) => written?.verdict ?? "unreadable"),
  column("amount", "Amount", "money", "origination", (loan) => loan.amount),
  column("ltv", "LTV", "ratio", "origination", ({ written }) => written?.ltv),
  column("apr", "APR", "ratio", undefined, (loan) => loan.apr),
  column("months", "Term (months)", "count", "origination", ({ written }) => written?.months),
  column("critical_apr", "Critical APR", "limit", "origination", ({ written }) => written?.criticalApr),
  column("headroom", "Headroom", "headroom", "origination", headroom),
  column("highest_ltv", "Highest LTV", "ratio", "origination", ({ written }) => written?.highestLtv),
  column("shortfall", "Peak shortfall", "money", "origination", ({ written }) => written?.shortfall),
  column("shortfall_share", "Peak shortfall, of cost", "ratio", "origination", ({ written }) => written?.shortfallShare),
  column("first_month", "First month under water", "months", "origination", ({ written }) => written?.firstMonth),
  column("last_month", "Last month under water", "months", "origination", ({ written }) => written?.lastMonth),

  column("stress_verdict", "Stress verdict", "verdict", "origination", ({ written }) => written?.stressVerdict),
  column("stress_shortfall", "Stress peak shortfall", "money", "origination", ({ written }) => written?.stressShortfall),
  column("stress_shortfall_today", "Stress shortfall today", "money", "today", stressShortfallToday),
  column("stress_expected_loss", "Stress expected loss", "money", "loss", stressExpectedLoss),
  column("note", "Note", "text", undefined, (loan) => loan.note),
];

export const appliesTo = (views: Views, { view, kind }: LoanColumn): boolean =>
  (view === undefined || views[view]) && (kind !== "money" || views.money);
