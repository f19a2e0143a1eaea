import { proposeColumns } from "../../src/tables/tape/columns";
import { formatOf, isSettled } from "../../src/tables/tape/format";
import { findHeader } from "../../src/tables/tape/header";
import { PAPER_ASSUMPTIONS } from "../../src/analysis/assumptions";
import { Screening } from "../../src/analysis/book/screening";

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
