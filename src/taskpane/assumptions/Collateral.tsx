import { dot, line } from "@observablehq/plot";
import { Failure } from "../../cells/cell";
import { readResidualTable } from "../../tables/residualTable";
import { logShareAt, makeCurve } from "../../core/curve";
import { PlainError } from "../../excel/errors";
import { locateSelection, readCells } from "../../excel/read";
import { areaName } from "../../reports/address";
import type { Residuals } from "../../analysis/assumptions";
import { LINES } from "../../reports/look";
import { counted, percentText } from "../../analysis/text";
import { type PresetKey, PRESETS } from "../../analysis/presets";
import { JobButton } from "../controls/Actions";
import { type Bound, Choice } from "../controls/fields";
import { PlotView } from "../controls/PlotView";
import { useStyles } from "../controls/styles";
import type { Settings, Update } from "../settings";
import type { Job } from "../useJob";
import { DepreciationField } from "./DepreciationField";
import { residualsOf } from "./readAssumptions";

const MOST_TABLE_CELLS = 10_000;

const COLLATERALS: [Settings["collateral"], string][] = [
  ["constant", "A constant rate"],
  ...Object.entries(PRESETS).map(([key, { name }]): [PresetKey, string] => [key as PresetKey, name]),
  ["table", "A residual table from the sheet"],
];

async function readTable(update: Update): Promise<string> {
  const { sheetId, sheetName, area } = await locateSelection();
  if (area.rows * area.columns > MOST_TABLE_CELLS)
    throw new PlainError("That is too large for a residual table. It can have 1,000 points.");
  const table = readResidualTable(await readCells(sheetId, area));
  const source = `${sheetName}!${areaName(area)}`;
  if (table instanceof Failure) throw new PlainError(`${source} cannot be read as a residual table: ${table.message}.`);
  update({ tablePoints: table.points, tableAges: table.ages ?? "", tableSource: `Read from ${source}.` });
  return `Read ${counted(table.points.length, "residual value")} from ${source}.`;
}

function ResidualPlot({ points }: Residuals) {
  const curve = makeCurve(points);
  const [lastMonth, lastShare] = points[points.length - 1];
  const end = Math.max(84, lastMonth);
  const months = [...curve.periods, ...Array.from({ length: 61 }, (_, step) => (end * step) / 60)].sort(
    (a, b) => a - b,
  );
  return (
    <PlotView
      description={`Share of cost kept, by month: ${percentText(lastShare)} at month ${lastMonth}`}
      options={() => ({
        height: 130,
        marginBottom: 32,
        x: { label: "Month", ticks: 6 },
        y: { label: "Share of cost kept", tickFormat: "%", zero: true, ticks: 4, grid: true },
        marks: [
          line(months, {
            x: (month: number) => month,
            y: (month: number) => Math.exp(logShareAt(curve, month)),
            stroke: LINES.value,
          }),
          dot(points, { fill: LINES.value, r: 2.5 }),
        ],
      })}
    />
  );
}

export function Collateral({ form: { settings, update, problems }, job }: { form: Bound; job: Job }) {
  const styles = useStyles();
  const residuals = residualsOf(settings);
  const isTable = settings.collateral === "table";
  return (
    <>
      <Choice
        label="Collateral"
        value={settings.collateral}
        choices={COLLATERALS}
        onChange={(collateral) => update({ collateral })}
        hint={residuals?.source}
        problem={problems.collateral}
      />
      {isTable && (
        <JobButton job={job} work={() => readTable(update)}>
          Read residual table
        </JobButton>
      )}
      {isTable && settings.tablePoints.length > 0 && (
        <Choice<Settings["tableAges"]>
          label="Its ages are in"
          value={settings.tableAges}
          choices={[
            ["", "Choose…"],
            ["months", "months"],
            ["years", "years"],
          ]}
          onChange={(tableAges) => update({ tableAges })}
          problem={problems.tableAges}
        />
      )}
      {residuals && <ResidualPlot {...residuals} />}
      <DepreciationField settings={settings} update={update} />
      <p className={styles.note}>That rate is for a deal and for loans. A grid has an axis of its own.</p>
    </>
  );
}
