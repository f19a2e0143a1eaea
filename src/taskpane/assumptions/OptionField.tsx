import { type AssumptionKey, optionOf } from "../../core/options";
import { type EditedSettings, TextField, WordField } from "../controls/fields";

const UNIT_TEXTS = { share: " (%)", periods: " (months)", count: "" };

export function OptionField({ form, name }: { form: EditedSettings; name: AssumptionKey }) {
  const option = optionOf(name);
  if (option.unit === "word") return <WordField form={form} name={name} label={option.label} texts={option.words} />;
  const label = option.label + UNIT_TEXTS[option.unit];
  return <TextField isInList form={form} name={name} label={label} hint={option.help} />;
}
