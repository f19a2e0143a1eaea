import { RISK_KEYS } from "../../analysis/assumptions";
import { RISK_PRESETS, type RiskPresetKey } from "../../analysis/riskPresets";
import { RATE_UNITS } from "../../analysis/units";
import { DISCOUNT_TWICE } from "../../analysis/warnings";
import { Warnings } from "../controls/Actions";
import { type EditedSettings, Choice, RateField, SwitchField, TextField } from "../controls/fields";
import { Fold } from "../controls/Fold";
import { OptionField } from "./OptionField";
import { hasFittedSpreads, presetFields, presetInUse } from "./riskPreset";
import { riskSummary } from "./summary";

const PRESET_CHOICES = Object.entries(RISK_PRESETS).map(([key, { name }]) => [key as RiskPresetKey, name] as const);
const TARGET_UNITS = { apr: RATE_UNITS.apr, effective: RATE_UNITS.effective };
const OWN_KEYS = ["annualDefault", "saleDiscount", "targetYield"] as const;

function RiskFields({ form }: { form: EditedSettings }) {
  const { settings, update } = form;
  const preset = presetInUse(settings);
  const inList = { form, isInList: true };
  const isFitted = hasFittedSpreads(settings);
  const caveat = `A preset is a start, not your book.${isFitted ? " It leaves the spreads of your sales as they are." : ""}`;
  return (
    <>
      <Choice<RiskPresetKey | "">
        label="Preset"
        value={preset ?? ""}
        choices={preset ? PRESET_CHOICES : [["", "None: my own figures"], ...PRESET_CHOICES]}
        onChange={(key) => key && update(presetFields(key, settings))}
        hint={preset ? `${caveat} ${RISK_PRESETS[preset].source}` : caveat}
      />
      <TextField {...inList} name="annualDefault" label="Default rate (%)" hint="Of loans, in a year, at 100% LTV" />
      <TextField {...inList} name="saleDiscount" label="Sale discount (%)" hint="Of value, lost in a repossession" />
      {isFitted && /[1-9]/.test(settings.saleDiscount) && <Warnings warnings={[DISCOUNT_TWICE]} />}
      <RateField
        form={form}
        name="targetYield"
        label="Target yield"
        hint="What a loan must earn after losses"
        unitName="targetYieldUnit"
        units={TARGET_UNITS}
      />
      {RISK_KEYS.map((key) => (
        <OptionField key={key} form={form} name={key} />
      ))}
    </>
  );
}

export function RiskFold({ form }: { form: EditedSettings }) {
  const { settings, problems } = form;
  const isWrong = [...OWN_KEYS, ...RISK_KEYS].some((key) => problems[key]);
  return (
    <Fold isNested title="Risk" summary={isWrong ? "a field needs correcting" : riskSummary(settings)}>
      <SwitchField form={form} name="riskOn" label="Allow for uncertain value and defaults" />
      {settings.riskOn && <RiskFields form={form} />}
    </Fold>
  );
}
