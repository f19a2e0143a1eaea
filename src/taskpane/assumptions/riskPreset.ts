import { RISK_KEYS } from "../../analysis/assumptions";
import { RISK_PRESETS, type RiskPreset, type RiskPresetKey } from "../../analysis/riskPresets";
import { FITTED_KEYS } from "../../analysis/sales/fitSales";
import { typedOption, typedShare } from "../../analysis/typedOptions";
import { optionOf } from "../../core/options";
import type { Settings } from "../settings";

export const hasFittedSpreads = ({ collateral, salesPoints }: Settings): boolean =>
  collateral === "sales" && salesPoints.length > 0;

/** What choosing a preset types in. Spreads that come from the user's own sales stay. */
export function presetFields(key: RiskPresetKey, settings: Settings): Partial<Settings> {
  const { annualDefault, saleDiscount, options }: RiskPreset = RISK_PRESETS[key];
  const kept: readonly string[] = hasFittedSpreads(settings) ? FITTED_KEYS : [];
  const typed = RISK_KEYS.flatMap((name) => {
    const value = options[name];
    return value === undefined || kept.includes(name) ? [] : [[name, typedOption(optionOf(name), value)] as const];
  });
  return {
    annualDefault: typedShare(annualDefault),
    saleDiscount: typedShare(saleDiscount),
    ...Object.fromEntries(typed),
  };
}

/** A preset holds only while its figures stand, so its source is never shown over other figures. */
export function presetInUse(settings: Settings): RiskPresetKey | undefined {
  return (Object.keys(RISK_PRESETS) as RiskPresetKey[]).find((key) =>
    Object.entries(presetFields(key, settings)).every(([name, text]) => settings[name as keyof Settings] === text),
  );
}
