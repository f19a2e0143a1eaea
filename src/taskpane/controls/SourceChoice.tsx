import { useState } from "react";
import type { Answer } from "../../tables/answers";
import { Column } from "../../tables/column";
import { type Field, fieldOf, type TableKind } from "../../tables/fields/fields";
import { type Choice as Offered, titleOf } from "../../tables/reading";
import { Choice } from "./fields";
import { OneValue } from "./OneValue";

export interface Answering {
  readonly kind: TableKind;
  readonly columns: readonly Column[];
  readonly onAnswer: (answers: readonly Answer[]) => void;
  /** No answer can be taken just now. */
  readonly isBusy?: boolean;
}

interface Props extends Answering {
  readonly label: string;
  readonly field?: Field;
  /** They come before the columns. */
  readonly offered?: readonly Offered[];
  /** The column in use. */
  readonly header?: string;
  readonly problem?: string;
}

const [UNCHOSEN, ONE_VALUE] = ["unchosen", "one value"];

const columnText = ({ letter, header }: Column): string =>
  header === letter ? `Column ${letter}` : `${letter}: ${header}`;

export const columnChoices = (columns: readonly Column[]) =>
  columns.map((column) => [column.header, columnText(column)] as const);

/** Where a figure comes from: one of the ways on offer, any column, or one value for all rows. */
export function SourceChoice({ label, field, offered = [], header, problem, kind, columns, onAnswer, isBusy }: Props) {
  const [isTyping, setTyping] = useState(false);
  const from = (text: string, value: string): Offered => ({
    label: text,
    answers: [{ flag: "column", key: field, value }],
  });
  // A question on the payments may be answered with a balloon.
  const role = field && problem && label !== titleOf(field) ? `, as the ${fieldOf(field).label}` : "";
  const isOffered = ({ header }: Column) =>
    offered.some(
      ({ answers: [first, ...more] }) =>
        more.length === 0 && first?.flag === "column" && first.key === field && first.value === header,
    );
  const ofColumns = field
    ? columns.filter((column) => !isOffered(column)).map((column) => from(columnText(column) + role, column.header))
    : [];
  const choices = [...offered, ...ofColumns, ...(field && !problem ? [from("No column", "none")] : [])];
  const current = ofColumns.find(({ answers }) => answers[0].value === header);
  const isDate = field === "report-date";
  const example = isDate ? "2025-01-31" : field && fieldOf(field).example;

  const oneValue = (own: { label: string; problem?: string }) => (
    <OneValue
      {...own}
      isBusy={isBusy}
      hint={`Such as ${example}`}
      onUse={(value) => onAnswer([isDate ? { flag: "as-of", value } : { flag: "all", key: field, value }])}
    />
  );
  if (field && offered.length + columns.length === 0) return oneValue({ label, problem });

  function choose(value: string): void {
    setTyping(value === ONE_VALUE);
    if (value !== ONE_VALUE && value !== UNCHOSEN) onAnswer(choices[Number(value)].answers);
  }
  const options = choices.map((each, index): [string, string] => [String(index), each.label]);
  if (example) options.splice(offered.length, 0, [ONE_VALUE, `One value for all ${kind.row}s${role}…`]);
  return (
    <>
      <Choice
        label={label}
        value={isTyping ? ONE_VALUE : current ? String(choices.indexOf(current)) : UNCHOSEN}
        choices={current ? options : [[UNCHOSEN, "Choose…"], ...options]}
        onChange={choose}
        problem={problem}
      />
      {isTyping && field && oneValue({ label: `${titleOf(field)} for all ${kind.row}s` })}
    </>
  );
}
