import type { AssumedOptions } from "./assumptions";

export interface RiskPreset {
  readonly name: string;
  /** What the figures are and where they come from. */
  readonly source: string;
  readonly annualDefault: number;
  readonly saleDiscount: number;
  readonly options: Partial<AssumedOptions>;
}

const PRIME_OPTIONS = {
  scatter: 0.08,
  annualVolatility: 0.08,
  annualDepreciationSpread: 0.034,
  defaultElasticity: 2.5,
  annualPrepayment: 0.16,
  recoveryLag: 3,
};

export const RISK_PRESETS = {
  primeAuto: {
    name: "Prime auto",
    source:
      "Fitted to 6,408 Ally loans in SEC filings (pools of 2017 and 2019), with iSeeCars' depreciation for all " +
      "vehicles. The volatility is that of the US used-car price index, and the other spreads those of CarDekho's prices.",
    annualDefault: 0.014,
    saleDiscount: 0.45,
    options: PRIME_OPTIONS,
  },
  subprimeAuto: {
    name: "Subprime auto",
    source:
      "The default rate and sale discount follow from S&P's subprime pools in January 2025 (9.44% net loss a year, " +
      "33.3% recovered), taken as if at 100% LTV. Every other figure is borrowed from Prime auto.",
    annualDefault: 0.14,
    saleDiscount: 0.667,
    options: PRIME_OPTIONS,
  },
} satisfies Record<string, RiskPreset>;
export type RiskPresetKey = keyof typeof RISK_PRESETS;
