// A blank among balloons may be a loan without one, or a figure that is missing. Only the payments or the user can say.
import { FIELD_KEYS, fieldOf } from "../fields";
import { asksOfBlanks } from "../scales";
import { applies, isUnfilled } from "../wordCells";
import { choice, type Doubt, plainDoubt, sentenceStart } from "./doubt";
import type { Draft } from "./draft";
import { fitsOf } from "./evidence";

export function unexplainedBlanks({ plan, tape }: Draft): Doubt[] {
  return FIELD_KEYS.filter((field) => asksOfBlanks(field) && plan.inputs.includes(field)).flatMap((field) => {
    const source = plan.sources[field];
    if (!source || source.cell !== undefined || source.unit.blanks || !source.column.cells.some(applies)) return [];
    const { column } = source;
    const rows = tape.sample.filter((row) => isUnfilled(row[column.index]));
    if (fitsOf(plan, rows).payment?.agrees) return [];
    const text = `${sentenceStart(column)} is blank for some loans. Have they no ${fieldOf(field).label}, or is it not known?`;
    const answer = (label: string, value: string) => choice(label, { flag: "unit", key: column.header, value });
    const choices = [
      answer("They have none", "blank-is-none"),
      answer("It is not known: list them as unreadable", "blank-is-unknown"),
    ];
    return [plainDoubt("Blanks", text, choices, true)];
  });
}
