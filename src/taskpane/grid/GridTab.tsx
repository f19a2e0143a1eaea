import { useDeferredValue, useMemo } from "react";
import { otherCollateralWarning } from "../../analysis/collateral";
import type { Grid } from "../../analysis/grid/grid";
import { type GridInput, type KindKey, kindOf, KINDS } from "../../analysis/grid/kinds";
import { counted, numberText, percentText, present } from "../../analysis/text";
import { DEPRECIATION_UNITS, RATE_UNITS } from "../../analysis/units";
import { insertAtSelection } from "../../excel/atSelection";
import type { Watcher } from "../../excel/errors";
import { insertOnNewSheet } from "../../excel/newSheet";
import { gridReport } from "../../reports/grid/gridReport";
import { Actions, Body, JobButton, Warnings, whyBlocked } from "../controls/Actions";
import { Choice, type EditedSettings, RateField, SwitchField, TextField, WordField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import { TermWarnings } from "../controls/TermWarnings";
import type { TabProps } from "../tab";
import { whereItIs } from "../whereItIs";
import { HeatMap } from "./HeatMap";
import { KindFields } from "./KindFields";
import { axisKey, depreciationUnitKey, readGrid } from "./readGrid";

const FIELD_ORDER: readonly GridInput[] = ["term", "ltv", "depreciation", "rate"];
const PLACES = { sheet: "On a new sheet", selection: "At the selected cell" };

/** A kind that needs risk stays on the list once chosen, so that it can say what it lacks. */
const kindChoices = (chosen: KindKey, hasRisk: boolean) =>
  (Object.keys(KINDS) as KindKey[])
    .filter((key) => hasRisk || key === chosen || !kindOf(key).riskFigures)
    .map((key) => [key, kindOf(key).label] as const);

/** Lists the values that were read from an axis field. */
function echo(input: GridInput, values: readonly number[]): string {
  const shown = (value: number) => (input === "term" ? numberText(value, 2) : percentText(value, 4));
  const texts =
    values.length > 5 ? [...values.slice(0, 2).map(shown), "…", shown(values[values.length - 1])] : values.map(shown);
  return `${counted(values.length, "value")}: ${texts.join(", ")}`;
}

function chartHint({ chartTerms, values }: Grid): string {
  const others = chartTerms.filter((term) => !values.term.includes(term));
  const lacking = others.length > 0 ? ` The grid itself has no term of ${others.join(" or ")}.` : "";
  return `A chart for each of these: ${chartTerms.join(", ")}.${lacking}`;
}

function AxisField({ form, input, grid }: { form: EditedSettings; input: GridInput; grid: Grid }) {
  const field = { form, name: axisKey(form.settings, input), hint: echo(input, grid.values[input]) };
  if (input === "term") return <TextField {...field} label="Terms (months)" />;
  if (input === "ltv") return <TextField {...field} label="LTVs (%)" />;
  if (input === "rate")
    return <RateField {...field} label="Interest rates" unitName="gridRateUnit" units={RATE_UNITS} />;
  const label = form.settings.collateral === "constant" ? "Depreciation rates" : "Extra depreciation rates";
  return (
    <RateField {...field} label={label} unitName={depreciationUnitKey(form.settings)} units={DEPRECIATION_UNITS} />
  );
}

export function GridTab({ settings, update, job, assumptions, header }: TabProps) {
  const styles = useStyles();
  const { grid, problems } = useMemo(() => readGrid(settings, assumptions), [settings, assumptions]);
  const form = { settings, update, problems };
  const blocked = whyBlocked(assumptions !== undefined, Object.keys(problems).length === 0);
  // The field shows each keystroke before the preview is solved.
  const previewed = useDeferredValue(blocked ? undefined : grid);
  const isCritical = grid.kind === "criticalRate";

  async function insert(watcher: Watcher): Promise<string> {
    const inserted =
      settings.gridPlace === "selection"
        ? await insertAtSelection((origin) => gridReport(grid, origin), watcher)
        : await insertOnNewSheet(gridReport(grid), watcher);
    return whereItIs("The grid", inserted);
  }

  return (
    <>
      <Body>
        {header}
        <Choice
          label="Solve for"
          value={grid.kind}
          choices={kindChoices(grid.kind, assumptions?.risk !== undefined)}
          problem={assumptions && problems.gridKind}
          onChange={(gridKind) => update({ gridKind })}
        />
        {FIELD_ORDER.filter((input) => kindOf(grid.kind).inputs.includes(input)).map((input) => (
          <AxisField key={input} form={form} input={input} grid={grid} />
        ))}
        <KindFields form={form} grid={grid} />
        <TermWarnings assumptions={blocked ? undefined : assumptions} terms={grid.values.term} />
        {kindOf(grid.kind).riskFigures?.includes("annualDefault") && (
          <Warnings warnings={present([otherCollateralWarning(grid.assumptions)])} />
        )}
        {!blocked && previewed && <HeatMap grid={previewed} />}
        <WordField form={form} name="gridPlace" label="Put it" texts={PLACES} />
        <div className={styles.stack} style={{ rowGap: 0 }}>
          <SwitchField form={form} name="gridValuesOnly" label="Plain values, for readers without the add-in" />
          {isCritical && <SwitchField form={form} name="gridChart" label="Add charts (the paper's Figure 3)" />}
        </div>
        {isCritical && settings.gridChart && (
          <TextField form={form} name="gridChartTerms" label="Months to chart" hint={chartHint(grid)} />
        )}
      </Body>
      <Actions job={job} blocked={blocked}>
        <JobButton primary job={job} work={blocked ? undefined : insert}>
          Insert grid
        </JobButton>
      </Actions>
    </>
  );
}
