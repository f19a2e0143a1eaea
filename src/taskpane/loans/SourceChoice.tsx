import { useState } from "react";
import type { Column } from "../../tables/tape/column";
import { fieldOf, isField, titleOf } from "../../tables/tape/fields";
import type { Answer, Choice as Offered } from "../../tables/tape/types";
import { Choice } from "../controls/fields";
import { OneValue } from "./OneValue";

export interface Answering {
  readonly columns: readonly Column[];
  readonly onAnswer: (answers: readonly Answer[]) => void;
}

interface Props extends Answering {
  readonly label: string;
  readonly field?: string;
  /** They come before the columns. */
  readonly offered?: readonly Offered[];
  /** The column in use. */
  readonly header?: string;
  readonly problem?: string;
}

const [UNCHOSEN, ONE_VALUE] = ["unchosen", "one value"];

export const columnText = ({ letter, header }: Column): string =>
  header === letter ? `Column ${letter}` : `${letter}: ${header}`;

/** Where a figure comes from: one of the ways on offer, any column, or one value for all loans. */
export function SourceChoice({ label, field: key, offered = [], header, problem, columns, onAnswer }: Props) {
  const [isTyping, setTyping] = useState(false);
  const field = isField(key) ? key : undefined;
  const from = (text: string, value: string): Offered => ({ label: text, answers: [{ flag: "column", key, value }] });
  // A question on the payments may be answered with a balloon.
  const role = field && problem && label !== titleOf(field) ? `, as the ${fieldOf(field).label}` : "";
  const ofColumns = field ? columns.map((column) => from(columnText(column) + role, column.header)) : [];
  const choices = [...offered, ...ofColumns, ...(field && !problem ? [from("No column", "none")] : [])];
  const current = ofColumns.find(({ answers }) => answers[0].value === header);
  const isDate = field === "report-date";
  const example = isDate ? "2025-01-31" : field && fieldOf(field).example;

  function choose(value: string): void {
    setTyping(value === ONE_VALUE);
    if (value !== ONE_VALUE && value !== UNCHOSEN) onAnswer(choices[Number(value)].answers);
  }
  const options = choices.map((each, index): [string, string] => [String(index), each.label]);
  if (example) options.splice(offered.length, 0, [ONE_VALUE, `One value for all loans${role}…`]);
  return (
    <>
      <Choice
        label={label}
        value={isTyping ? ONE_VALUE : current ? String(choices.indexOf(current)) : UNCHOSEN}
        choices={current ? options : [[UNCHOSEN, "Choose…"], ...options]}
        onChange={choose}
        problem={problem}
      />
      {isTyping && field && (
        <OneValue
          label={`${titleOf(field)} for all loans`}
          hint={`Such as ${example}`}
          onUse={(value) => onAnswer([isDate ? { flag: "as-of", value } : { flag: "all", key: field, value }])}
        />
      )}
    </>
  );
}
