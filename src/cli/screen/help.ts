import { PRESETS } from "../../analysis/presets";
import { RISK_PRESETS } from "../../analysis/riskPresets";
import { ASSUMPTION_KEYS, OPTIONS } from "../../core/options";
import { presetName } from "./assumed";

const listed = (names: readonly string[]) => `${names.join(", ")}.`.replace(/ ?(.{1,94}[,.])/g, "  $1\n").trimEnd();

export const HELP = `abovewater screen FILE [flags]

Judges each loan in a CSV, TSV or xlsx file, as written and as it stands today. The loans go to
standard output as CSV; the reading and the totals go to standard error.

Output
  --out FILE                 Write to this file in place of standard output
  --json                     Give the summary as JSON in place of the loans
  --summary FILE             Write the summary as JSON to this file as well
  --by COLUMN                Group the loans by a column, such as the dealer

Reading the tape. A column is its header or its letter, and a question names the flag that it needs.
  --sheet NAME               The sheet of an xlsx file
  --column apr=Rate          The column that holds a figure, or "none"
  --all apr=7.2%             One value for all loans
  --unit "Term=years"        The unit of a column
  --ignore COLUMN            Pass over a column
  --as-of 2026-01-31         The day on which the tape stands
  --repeats first|last|all   Which rows of a repeated id to keep
  --decimal point|comma      The decimal mark
  --dates dmy|mdy            The order of day and month

Assumptions
  --depreciation "20% a year"  2% a month if left out; with a collateral preset, an extra on top
  --preset NAME                A collateral's residual values, or a set of risk figures; or one of each
  --option "covered from=24"   Any option below. Times are in months
  --default 1.4%               The default rate for a year. With --by, also --default "GROUP=14%"
  --sale-discount 45%          What a repossession loses of the value. Also for a group

The stress case
  --stress "0.5% a month"    Added to the depreciation. That is the default
  --price-fall 10%           A fall in prices at once, or "worst-year" for used cars
  --default-multiple 2       A multiple of the default rate

Presets
${listed([...Object.keys(PRESETS), ...Object.keys(RISK_PRESETS)].map(presetName))}
Options
${listed(ASSUMPTION_KEYS.map((key) => OPTIONS[key].name))}

Exit status: 0 when screened, 3 when a question is open, 1 for anything else.`;
