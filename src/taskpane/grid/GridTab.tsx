import { Switch } from "@fluentui/react-components";
import { useMemo } from "react";
import { insertAtSelection } from "../../excel/atSelection";
import type { Watcher } from "../../excel/errors";
import { insertOnNewSheet } from "../../excel/newSheet";
import type { Grid } from "../../analysis/grid/grid";
import { gridReport } from "../../reports/grid/gridReport";
import { type Input, type KindKey, kindOf, KINDS } from "../../analysis/grid/kinds";
import { counted, numberText, percentText } from "../../analysis/text";
import { DEPRECIATION_UNITS, RATE_UNITS } from "../../analysis/units";
import { Actions, Body, JobButton, whyBlocked } from "../controls/Actions";
import { type Bound, Choice, RateField, TextField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { Settings } from "../settings";
import type { TabProps } from "../tab";
import { HeatMap } from "./HeatMap";
import { axisKey, readGrid } from "./readGrid";

const KIND_CHOICES = Object.entries(KINDS).map(([key, { label }]) => [key as KindKey, label] as const);
const FIELD_ORDER: readonly Input[] = ["term", "ltv", "depreciation", "rate"];

/** Says back what was understood. */
function echo(input: Input, values: readonly number[]): string {
  const shown = (value: number) => (input === "term" ? numberText(value, 2) : percentText(value, 4));
  const listed =
    values.length > 5 ? [...values.slice(0, 2).map(shown), "…", shown(values[values.length - 1])] : values.map(shown);
  return `${counted(values.length, "value")}: ${listed.join(", ")}`;
}

function AxisField({ form, input, grid }: { form: Bound; input: Input; grid: Grid }) {
  const field = { form, name: axisKey(form.settings, input), hint: echo(input, grid.values[input]) };
  if (input === "term") return <TextField {...field} label="Terms (months)" />;
  if (input === "ltv") return <TextField {...field} label="LTVs (%)" />;
  if (input === "rate")
    return <RateField {...field} label="Interest rates" unitName="gridRateUnit" units={RATE_UNITS} />;
  const label = form.settings.collateral === "constant" ? "Depreciation rates" : "Extra depreciation rates";
  return <RateField {...field} label={label} unitName="gridDepreciationUnit" units={DEPRECIATION_UNITS} />;
}

async function insert(grid: Grid, place: Settings["gridPlace"], watcher: Watcher): Promise<string> {
  if (place === "selection")
    return `The grid is in ${await insertAtSelection((origin) => gridReport(grid, origin), watcher)}.`;
  return `The grid is on the sheet "${(await insertOnNewSheet(gridReport(grid), watcher)).name}".`;
}

export function GridTab({ settings, update, job, assumptions, header }: TabProps) {
  const styles = useStyles();
  const { grid, problems } = useMemo(() => readGrid(settings, assumptions), [settings, assumptions]);
  const form = { settings, update, problems };
  const blocked = whyBlocked(assumptions !== undefined, Object.keys(problems).length === 0);
  const isCritical = grid.kind === "criticalRate";
  return (
    <>
      <Body>
        {header}
        <Choice
          label="Solve for"
          value={grid.kind}
          choices={KIND_CHOICES}
          onChange={(gridKind) => update({ gridKind })}
        />
        {FIELD_ORDER.filter((input) => kindOf(grid.kind).inputs.includes(input)).map((input) => (
          <AxisField key={input} form={form} input={input} grid={grid} />
        ))}
        {isCritical && (
          <>
            <Choice<Settings["gridBasis"]>
              label="Basis"
              value={grid.basis}
              choices={[
                ["effective", "Effective annual, as in the paper"],
                ["apr", "APR"],
              ]}
              onChange={(basis) => update({ gridBasis: basis, gridPlannedUnit: basis })}
            />
            <RateField
              form={form}
              name="gridPlanned"
              label="Planned rate"
              unitName="gridPlannedUnit"
              units={RATE_UNITS}
            />
          </>
        )}
        {grid.kind === "highestDepreciation" && (
          <Choice<Settings["gridDepreciationUnit"]>
            label="Give depreciation in"
            value={grid.depreciationUnit}
            choices={[
              ["month", "% a month"],
              ["year", "% a year"],
            ]}
            onChange={(gridDepreciationUnit) => update({ gridDepreciationUnit })}
          />
        )}
        {!blocked && <HeatMap grid={grid} />}
        <Choice<Settings["gridPlace"]>
          label="Put it"
          value={settings.gridPlace}
          choices={[
            ["sheet", "On a new sheet"],
            ["selection", "At the selected cell"],
          ]}
          onChange={(gridPlace) => update({ gridPlace })}
        />
        <div className={styles.stack} style={{ rowGap: 0 }}>
          <Switch
            label="Plain values, for readers without the add-in"
            checked={settings.gridValuesOnly}
            onChange={(_, { checked }) => update({ gridValuesOnly: checked })}
          />
          {isCritical && (
            <Switch
              label="Add charts (the paper's Figure 3)"
              checked={settings.gridChart}
              onChange={(_, { checked }) => update({ gridChart: checked })}
            />
          )}
        </div>
        {isCritical && settings.gridChart && (
          <TextField form={form} name="gridChartTerms" label="Months to chart" hint="One chart for each term" />
        )}
      </Body>
      <Actions job={job} blocked={blocked}>
        <JobButton
          primary
          job={job}
          work={blocked ? undefined : (watcher) => insert(grid, settings.gridPlace, watcher)}
        >
          Insert grid
        </JobButton>
      </Actions>
    </>
  );
}
