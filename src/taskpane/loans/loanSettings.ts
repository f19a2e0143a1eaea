import { DEPRECIATION_UNITS } from "../../analysis/units";
import { keyOf, text } from "../setting";

export const LOAN_SETTINGS = {
  stress: text("0.5"),
  stressUnit: keyOf("month", DEPRECIATION_UNITS),
};
