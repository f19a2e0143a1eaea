import { columnOf } from "../address";
import { Layout } from "../layout";
import { HEADER, LEFT, NOTE, PERCENT, RIGHT, TITLE, WHOLE } from "../look";
import type { Area, Cell, Report } from "../report";

const LOANS = 40;

/** Steps through each list at its own pace, which mixes them without chance. */
function madeUpLoan(index: number): Cell[] {
  const pick = (values: readonly number[], pace: number) => values[(index * pace) % values.length];
  const value = 14_000 + ((index * 7_300) % 38_000);
  const ltv = pick([0.62, 0.74, 0.8, 0.85, 0.88, 0.92, 0.96, 0.99, 1.06, 1.14, 1.27], 4);
  const apr = pick([0.029, 0.049, 0.059, 0.069, 0.089, 0.119, 0.159], 3);
  return [
    `S-${1001 + index}`,
    Math.round((value * ltv) / 50) * 50,
    value,
    apr,
    pick([36, 48, 60, 60, 72, 72, 84, 84, 75], 2),
  ];
}

/** A small tape to try the screen on, and where its table is. */
export function sampleTape(): { report: Report; table: Area } {
  const layout = new Layout();
  layout.cell(0, 0, "Sample loan tape", TITLE);
  layout.cell(1, 0, "Made-up loans, for trying Above Water. The last three are untidy on purpose.", NOTE);
  const header = layout.table(3, 0, [["Loan ID", "Loan amount", "Vehicle value", "APR", "Term"]], HEADER);
  const loans = Array.from({ length: LOANS }, (_, index) => madeUpLoan(index));
  loans[LOANS - 3][4] = "72 months";
  loans[LOANS - 2][3] = "6,9";
  loans[LOANS - 1][2] = null;
  const body = layout.table(4, 0, loans, RIGHT);
  const table = { ...header, rows: LOANS + 1 };
  layout.style(columnOf(table, 0), LEFT);
  [WHOLE, WHOLE, PERCENT].forEach((numberFormat, index) => layout.style(columnOf(body, index + 1), { numberFormat }));
  layout.size(0, 66, 84, 84, 60, 66);
  return { report: layout.report("Sample loans", layout.area(0, 0, 4)), table };
}
