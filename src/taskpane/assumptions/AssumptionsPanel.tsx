import { CURVE_KEYS, LOAN_KEYS } from "../../analysis/assumptions";
import { Message } from "../controls/Actions";
import type { EditedSettings } from "../controls/fields";
import { Fold, NEEDS_CORRECTING } from "../controls/Fold";
import { Collateral, type CollateralProps } from "./Collateral";
import { followFrequency, MOVED } from "./followFrequency";
import { OptionField } from "./OptionField";
import { assumptionsSummary } from "./summary";

/** The frequency and the check come first. Between them stands the notice that the pane has changed the check. */
const [FREQUENCY, CHECK, ...OTHERS] = LOAN_KEYS.filter((key) => !CURVE_KEYS.includes(key));

export function AssumptionsPanel(props: CollateralProps) {
  const { settings, update, problems } = props.form;
  const isWrong = [...LOAN_KEYS, "collateral" as const, "tableAges" as const].some((key) => problems[key]);
  const form: EditedSettings = { ...props.form, update: (changes) => update(followFrequency(settings, changes)) };
  return (
    <Fold title="Assumptions" summary={isWrong ? NEEDS_CORRECTING : assumptionsSummary(settings)}>
      <Collateral {...props} />
      <OptionField form={form} name={FREQUENCY} />
      {settings.checkMovedFrom && <Message intent="info">{MOVED}</Message>}
      <OptionField form={form} name={CHECK} />
      {OTHERS.map((key) => (
        <OptionField key={key} form={form} name={key} />
      ))}
    </Fold>
  );
}
