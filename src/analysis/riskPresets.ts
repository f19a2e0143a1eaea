import type { AssumedOptions } from "./assumptions";
import type { PresetKey } from "./presets";

export interface RiskPreset {
  readonly name: string;
  /** What the figures are and where they come from. */
  readonly source: string;
  readonly annualDefault: number;
  readonly saleDiscount: number;
  readonly options: Partial<AssumedOptions>;
  /** The residual values on which its figures were fitted. */
  readonly collateral?: PresetKey;
}

/** What a fit to past loans takes as given. Fitting these too was tried, and predicted no better. */
export const USUAL_OPTIONS = {
  defaultElasticity: 2.5,
  recoveryLag: 3,
  scatter: 0.08,
  annualVolatility: 0.08,
  annualDepreciationSpread: 0.034,
};

export const RISK_PRESETS = {
  primeAuto: {
    name: "Prime auto",
    source:
      "Fitted to 6,408 Ally loans in SEC filings (pools of 2017 and 2019), with iSeeCars' depreciation for all " +
      "vehicles. The volatility is that of the US used-car price index, and the other uncertainty that of CarDekho's prices.",
    annualDefault: 0.012,
    saleDiscount: 0.52,
    options: { ...USUAL_OPTIONS, annualPrepayment: 0.18, seasoning: 1 },
    collateral: "allVehicles",
  },
  subprimeAuto: {
    name: "Subprime auto",
    source:
      "The default rate and sale discount follow from S&P's subprime pools in January 2025 (9.44% net loss a year, " +
      "33.3% recovered), taken as if at 100% LTV. Subprime loans show no seasoning. The prepayment is assumed, and the other figures are those of Prime auto.",
    annualDefault: 0.14,
    saleDiscount: 0.667,
    options: { ...USUAL_OPTIONS, annualPrepayment: 0.16, seasoning: 0 },
  },
} satisfies Record<string, RiskPreset>;
export type RiskPresetKey = keyof typeof RISK_PRESETS;
