// From the analyst's choices to a format that rows can be read with, or to the questions that remain.
import type { Cells } from "../../cells/cell";
import { type Columns, figuresOf, missingRoles, type Proposal } from "./columns";
import { type Role, ROLE_NAMES, ROLES } from "./names";
import type { TapeFormat } from "./rows";
import { chosenUnit, COLUMN_UNITS, detectUnit, type UnitRole } from "./units";

export interface Choices extends Proposal {
  /** Indexes into COLUMN_UNITS, where the analyst has chosen. */
  readonly units: Partial<Record<UnitRole, number>>;
}

export interface Questions {
  readonly columns: Partial<Record<Role, string>>;
  readonly units: Partial<Record<UnitRole, string>>;
}

export const isUnitRole = (role: Role): role is UnitRole => role in COLUMN_UNITS;

/** Any two of amount, value and LTV give the third, so choosing a third lets go of one. */
export function withColumn(choices: Choices, role: Role, column: number | undefined): Choices {
  const columns: Columns = { ...choices.columns, [role]: column };
  const ties = { ...choices.ties, [role]: undefined };
  if (columns.amount !== undefined && columns.value !== undefined) {
    columns[role === "ltv" && column !== undefined ? "value" : "ltv"] = undefined;
    ties.ltv = undefined;
  }
  return { columns, ties, units: { ...choices.units, [role]: undefined } };
}

export function formatOf(
  names: readonly string[],
  sample: Cells,
  choices: Choices,
): { format: TapeFormat; questions: Questions } {
  const { columns, ties } = choices;
  const units: TapeFormat["units"] = {};
  const questions: Questions = { columns: {}, units: {} };
  const missing = missingRoles(columns);
  for (const role of ROLES) {
    const column = columns[role];
    if (column === undefined) {
      const tied = ties[role]?.map((each) => `"${names[each]}"`).join(" and ");
      const alternative = role === "amount" || role === "value" ? ", or the LTV" : "";
      if (tied) questions.columns[role] = `${tied} fit equally. Which is it?`;
      else if (missing.includes(role))
        questions.columns[role] = `Choose the column of the ${ROLE_NAMES[role]}${alternative}.`;
      continue;
    }
    const twin = ROLES.find((other) => other !== role && columns[other] === column);
    if (twin) questions.columns[role] = `That column is also the ${ROLE_NAMES[twin]}.`;
    if (!isUnitRole(role)) continue;
    const detected = detectUnit(role, names[column], figuresOf(sample, column, role));
    const chosen = choices.units[role];
    units[role] = chosen === undefined ? detected : chosenUnit(COLUMN_UNITS[role][chosen], detected);
    if (!units[role]) questions.units[role] = "These figures could be in more than one unit. Which is it?";
  }
  return { format: { names, columns, units }, questions };
}

export const isSettled = ({ columns, units }: Questions): boolean => Object.keys({ ...columns, ...units }).length === 0;
