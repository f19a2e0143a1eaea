import { RANGES } from "../../core/ranges";
import { type Assumptions, PAPER_ASSUMPTIONS, type Residuals } from "../../analysis/assumptions";
import { percentText } from "../../analysis/text";
import { PRESETS } from "../../analysis/presets";
import { DEPRECIATION_UNITS, type DepreciationUnit, type Quoted } from "../../analysis/units";
import { Form, inRange, type Problems, validDepreciation } from "../form";
import type { Settings } from "../settings";
import { AS_COUNT, AS_SHARE, asRate } from "../../analysis/typed";

export function residualsOf({ collateral, tablePoints, tableAges, tableSource }: Settings): Residuals | undefined {
  if (collateral === "constant") return undefined;
  if (collateral !== "table") return PRESETS[collateral];
  if (tablePoints.length === 0 || tableAges === "") return undefined;
  const monthsPerAge = tableAges === "years" ? 12 : 1;
  return { source: tableSource, points: tablePoints.map(([age, share]) => [age * monthsPerAge, share]) };
}

export function readAssumptions(settings: Settings): { assumptions?: Assumptions; problems: Problems } {
  const form = new Form(settings);
  const count = (key: "periodsPerYear" | "deferral" | "coveredFrom") =>
    form.figure(key, AS_COUNT, inRange(RANGES[key]));
  const share = (key: "haircut" | "balloon" | "allowedShortfall") => form.figure(key, AS_SHARE, inRange(RANGES[key]));
  const assumptions: Assumptions = {
    periodsPerYear: count("periodsPerYear"),
    check: settings.check,
    haircut: share("haircut"),
    balloon: share("balloon"),
    deferral: Math.round(count("deferral")),
    coveredFrom: Math.round(count("coveredFrom")),
    allowedShortfall: share("allowedShortfall"),
    residuals: residualsOf(settings),
  };
  if (settings.collateral === "table" && !assumptions.residuals) {
    if (settings.tablePoints.length === 0)
      form.problems.collateral = 'Select the table in the sheet, then press "Read residual table".';
    else form.problems.tableAges = "The table does not say whether its ages are months or years.";
  }
  return { assumptions: form.isSound ? assumptions : undefined, problems: form.problems };
}

/** Each kind of collateral has its own rate, so that choosing a curve never adds 2% a month on top of it. */
export const depreciationKey = ({ collateral }: Settings) =>
  collateral === "constant" ? "depreciation" : "extraDepreciation";

/** The rate that the Deal and Loans tabs share. */
export function readDepreciation(form: Form, settings: Settings, assumptions: Assumptions): Quoted<DepreciationUnit> {
  const unit = DEPRECIATION_UNITS[settings.depreciationUnit];
  const value = form.figure(depreciationKey(settings), asRate(unit), validDepreciation(unit, assumptions));
  return { value, unit: settings.depreciationUnit };
}

/** What differs from the paper, for when the assumptions are folded away. */
export function summaryOf({ collateral }: Settings, assumptions: Assumptions): string {
  const { periodsPerYear, check, haircut, balloon, deferral, coveredFrom, allowedShortfall } = assumptions;
  const parts = [
    collateral !== "constant" && (collateral === "table" ? "your residual table" : PRESETS[collateral].name),
    periodsPerYear !== PAPER_ASSUMPTIONS.periodsPerYear && `${periodsPerYear} payments a year`,
    check === "payments" && "checked at payments",
    haircut > 0 && `haircut ${percentText(haircut)}`,
    balloon > 0 && `balloon ${percentText(balloon)}`,
    deferral > 0 && `deferral ${deferral}`,
    coveredFrom > 0 && `covered from ${coveredFrom}`,
    allowedShortfall > 0 && `shortfall ${percentText(allowedShortfall)} allowed`,
  ];
  return parts.filter(Boolean).join(", ") || "as in the paper";
}
