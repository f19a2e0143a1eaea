import { readTypedOptions, roundedUpText } from "../../analysis/typedOptions";
import { type AssumptionKey, optionOf } from "../../core/options";
import { type EditedSettings, TextField, WordField } from "../controls/fields";

const UNIT_TEXTS = { share: " (%)", periods: " (months)", count: "" };

export function OptionField({ form, name }: { form: EditedSettings; name: AssumptionKey }) {
  const option = optionOf(name);
  if (option.unit === "word") return <WordField form={form} name={name} label={option.label} texts={option.words} />;
  const label = option.label + UNIT_TEXTS[option.unit];
  const { options } = readTypedOptions({ periodsPerYear: form.settings.periodsPerYear, [name]: form.settings[name] });
  const used = roundedUpText(option, options[name], options.periodsPerYear);
  return (
    <TextField
      isInList
      form={form}
      name={name}
      label={label}
      hint={used ? `${option.help}. It is ${used}` : option.help}
    />
  );
}
