import { type Choices, isUnitRole, type Questions, withColumn } from "../../tables/tape/format";
import { type Role, ROLES } from "../../tables/tape/names";
import type { TapeFormat } from "../../tables/tape/rows";
import { COLUMN_UNITS, type UnitRole } from "../../tables/tape/units";
import { columnName } from "../../reports/address";
import { Choice } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { Tape } from "./readTape";

const LABELS: Record<Role, string> = {
  id: "Id",
  amount: "Loan amount",
  value: "Collateral value",
  ltv: "LTV",
  apr: "APR",
  term: "Term",
  depreciation: "Own depreciation",
};
const UNANSWERED = ["ask", "Choose…"] as const;

interface Props {
  readonly tape: Tape;
  readonly choices: Choices;
  readonly format: TapeFormat;
  readonly questions: Questions;
  readonly onChange: (choices: Choices) => void;
}

export function ColumnChoices({ tape, choices, format, questions, onChange }: Props) {
  const styles = useStyles();
  const columns = tape.names.map(
    (name, index) => [String(index), `${columnName(tape.area.column + index)}: ${name || "(no name)"}`] as const,
  );

  function unitChoice(role: UnitRole) {
    const units = COLUMN_UNITS[role];
    const index = units.findIndex(({ label }) => label === format.units[role]?.label);
    return (
      <Choice
        label={`${LABELS[role]} unit`}
        value={index < 0 ? UNANSWERED[0] : String(index)}
        choices={[
          ...(index < 0 ? [UNANSWERED] : []),
          ...units.map(({ label }, each) => [String(each), label] as const),
        ]}
        onChange={(unit) => onChange({ ...choices, units: { ...choices.units, [role]: Number(unit) } })}
        problem={questions.units[role]}
      />
    );
  }

  return ROLES.map((role) => {
    const column = choices.columns[role];
    const isTied = choices.ties[role] !== undefined;
    const hasUnit = isUnitRole(role) && column !== undefined;
    return (
      <div key={role} className={styles.stack}>
        <Choice
          label={`${LABELS[role]} column`}
          value={isTied ? UNANSWERED[0] : String(column ?? "")}
          choices={[...(isTied ? [UNANSWERED] : []), ["", "None"], ...columns]}
          onChange={(chosen) => onChange(withColumn(choices, role, chosen === "" ? undefined : Number(chosen)))}
          problem={questions.columns[role]}
        />
        {hasUnit && unitChoice(role)}
      </div>
    );
  });
}
