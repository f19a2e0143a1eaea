// What a fold says while it is closed.
import { type Assumptions, LOAN_KEYS } from "../../analysis/assumptions";
import { PRESETS } from "../../analysis/presets";
import { RISK_PRESETS } from "../../analysis/riskPresets";
import { optionText } from "../../analysis/typedOptions";
import { type AssumptionKey, OPTIONS } from "../../core/options";
import type { Settings } from "../settings";
import { fitInUse, presetInUse } from "./riskPreset";

/** The other options of risk change no limit and no verdict. */
const STATED: readonly AssumptionKey[] = [...LOAN_KEYS, "confidence"];

function collateralText({ collateral }: Settings): string | undefined {
  if (collateral === "constant") return undefined;
  if (collateral === "sales") return "a curve from your sales";
  return collateral === "table" ? "your residual table" : PRESETS[collateral].name;
}

export function riskSummary(settings: Settings): string {
  if (!settings.riskOn) return "off";
  const preset = presetInUse(settings);
  return preset ? RISK_PRESETS[preset].name : fitInUse(settings) ? "a fit to your loans" : "your own figures";
}

/** What differs from the paper. */
export function summaryOf(settings: Settings, assumptions: Assumptions): string {
  const parts = [
    collateralText(settings),
    ...STATED.map((key) => assumptions[key] !== OPTIONS[key].default && optionText(OPTIONS[key], assumptions[key])),
    assumptions.risk && `risk from ${riskSummary(settings)}`,
  ];
  return parts.filter(Boolean).join(", ") || "as in the paper";
}
