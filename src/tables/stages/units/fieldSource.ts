// Where a field's figures stand, and all that it takes to read them.
import type { DateOrder } from "../../cell/dates";
import type { DecimalMark } from "../../cell/number";
import { Column } from "../../column";
import type { Field } from "../../fields/fields";
import type { Unit } from "../../units";

export interface FieldSource {
  readonly column: Column;
  /** The column is made up, of this one cell for all rows. */
  readonly cell?: string;
  readonly unit: Unit;
  /** Where the user has named the scale, it holds for the cells that could be either. If the column looks otherwise, it holds for all. */
  readonly scaleHolds?: "in doubt" | "always";
  readonly mark?: DecimalMark;
  readonly order?: DateOrder;
  /** Its figures are negative throughout. */
  readonly isNegated?: boolean;
}

export type Sources = Partial<Record<Field, FieldSource>>;
