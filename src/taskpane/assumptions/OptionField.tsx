import { type AssumptionKey, optionOf } from "../../core/options";
import { type Bound, Choice, TextField } from "../controls/fields";

const UNIT_TEXTS = { share: " (%)", periods: " (months)", count: "" };

export function OptionField({ form, name }: { form: Bound; name: AssumptionKey }) {
  const option = optionOf(name);
  if (option.unit !== "word") {
    return (
      <TextField isInList form={form} name={name} label={option.label + UNIT_TEXTS[option.unit]} hint={option.help} />
    );
  }
  return (
    <Choice
      label={option.label}
      value={form.settings[name]}
      choices={Object.entries(option.words)}
      onChange={(word) => form.update({ [name]: word })}
    />
  );
}
