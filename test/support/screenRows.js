import { proposeColumns } from "../../src/cells/tape/columns";
import { formatOf, isSettled } from "../../src/cells/tape/format";
import { findHeader } from "../../src/cells/tape/header";
import { PAPER_ASSUMPTIONS } from "../../src/reports/assumptions";
import { Screening } from "../../src/reports/loans/screening";

/** Screens rows of cells as the pane does. There is no `screening` while a question is open. */
export function screenRows(rows, { units = {}, assumptions, ...screen } = {}) {
  const { firstRow, names } = findHeader(rows);
  const sample = rows.slice(firstRow, firstRow + 2000);
  const { format, questions } = formatOf(names, sample, { ...proposeColumns(names, sample), units });
  if (!isSettled(questions)) return { format, questions };
  const screening = new Screening({
    format,
    depreciation: { value: 0.02, unit: "month" },
    stress: { value: 0.005, unit: "month" },
    assumptions: { ...PAPER_ASSUMPTIONS, ...assumptions },
    ...screen,
  });
  for (let row = firstRow; row < rows.length; row++) screening.add(rows[row], row + 1);
  return { format, questions, screening };
}
