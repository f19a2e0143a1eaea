// An option as a person types it, in the pane or after --option.
import { type Option, rangeOf } from "../core/options";
import { choiceProblem, tidy } from "../core/ranges";
import { numberText, percentText } from "./text";
import { AS_COUNT, AS_SHARE, checked, FieldProblem, readFigure } from "./typed";

/** Throws a FieldProblem. */
export function readTypedOption(option: Option, text: string): number | string {
  if (option.unit === "word") {
    const [word, words] = [text.trim().toLowerCase(), Object.keys(option.words)];
    if (words.includes(word)) return word;
    throw new FieldProblem(choiceProblem(option.name, `"${text}"`, words));
  }
  const value = checked(readFigure(text, option.unit === "share" ? AS_SHARE : AS_COUNT), rangeOf(option));
  return option.whole ? Math.round(value) : value;
}

/** The text that reads as `value`. */
export function typedOption({ unit }: Option, value: number | string): string {
  if (unit !== "share" || typeof value === "string") return String(value);
  return `${tidy(value * 100)}${value > 0 && value < 0.01 ? "%" : ""}`;
}

/** "haircut 5%". */
export function optionText(option: Option, value: number | string): string {
  if (typeof value === "string") return `${option.name} ${value}`;
  return `${option.label.toLowerCase()} ${option.unit === "share" ? percentText(value) : numberText(value, 2)}`;
}
