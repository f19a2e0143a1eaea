// From the pane's settings to a fit's assumptions, and from its figures back.
import { annualRateOf } from "../../analysis/history/estimate";
import { fittedOptions, GIVEN_KEYS } from "../../analysis/history/figures";
import type { HistoryFit } from "../../analysis/history/fitting";
import { USUAL_OPTIONS } from "../../analysis/riskPresets";
import { typedOption, typedShare } from "../../analysis/typedOptions";
import { forOptions } from "../../core/options";
import { withFigures } from "../assumptions/riskPreset";
import { DEFAULTS, type Settings } from "../settings";

/** The user's own where they have set one, and else the usual figure. */
export const givenFields = (settings: Settings): Partial<Settings> =>
  forOptions(GIVEN_KEYS, (option, key) =>
    settings.riskOn && settings[key] !== DEFAULTS[key] ? settings[key] : typedOption(option, USUAL_OPTIONS[key]),
  );

/** More digits than any history can vouch for, and few enough to read. */
const typed = (share: number) => typedShare(Number(share.toPrecision(4)));

/** `given` are the fields that the fit took as given. A sale discount that was not fitted stays as it is. */
export function withFit(settings: Settings, fit: HistoryFit, given: Partial<Settings>): Partial<Settings> {
  const { estimate, assumed, available } = fit;
  const { seasoning, annualPrepayment } = fittedOptions(fit);
  const annualDefault = typed(annualRateOf(estimate.all.hazard));
  // With no column of their own, the fitted tiers serve a book that heads the column otherwise.
  const tiers = fit.tiers.map(({ name, hazard }) => ({
    name,
    annualDefault: typed(annualRateOf(hazard)),
    saleDiscount: "",
  }));
  const { residuals } = assumed.assumptions;
  return withFigures(settings, {
    ...given,
    riskOn: true,
    annualDefault,
    ...(estimate.saleDiscount !== undefined && { saleDiscount: typed(estimate.saleDiscount) }),
    seasoning: typed(seasoning),
    annualPrepayment: typed(annualPrepayment),
    // Any earlier tier's rate was for other figures, so it goes too.
    tiers,
    usedFit: {
      annualDefault,
      collateral: {
        residuals: residuals && { source: residuals.source, points: residuals.points },
        depreciation: assumed.depreciation,
      },
      tierColumn: available.tier,
      bands: available.bands?.join(", "),
    },
  });
}
