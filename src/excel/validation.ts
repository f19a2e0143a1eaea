import type { Allowed, Bounds, Validation } from "../reports/report";
import { rangeOf } from "./ranges";

const LONGEST_MESSAGE = 225;
/** Excel compares 15 digits, and its only range with two ends includes them both. */
const inward = (bound: number, direction: 1 | -1) => bound + direction * 1e-12 * Math.max(1, Math.abs(bound));

function comparison({ least, above, most, below }: Bounds): Excel.BasicDataValidation {
  const low = above === undefined ? least : inward(above, 1);
  const high = below === undefined ? most : inward(below, -1);
  if (low !== undefined && high !== undefined) return { operator: "Between", formula1: low, formula2: high };
  if (above !== undefined) return { operator: "GreaterThan", formula1: above };
  if (below !== undefined) return { operator: "LessThan", formula1: below };
  if (most !== undefined) return { operator: "LessThanOrEqualTo", formula1: most };
  return { operator: "GreaterThanOrEqualTo", formula1: least ?? -1e300 };
}

export function ruleFor(allowed: Allowed): Excel.DataValidationRule {
  if ("choices" in allowed) return { list: { inCellDropDown: true, source: allowed.choices.join(",") } };
  return { decimal: comparison(allowed) };
}

export function addValidation(sheet: Excel.Worksheet, { area, allowed, message }: Validation): void {
  const { dataValidation } = rangeOf(sheet, area);
  dataValidation.clear();
  dataValidation.rule = ruleFor(allowed);
  dataValidation.errorAlert = {
    showAlert: true,
    style: "Stop",
    title: "Above Water",
    message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message,
  };
}
