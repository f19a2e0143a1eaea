import type { Grid } from "../../analysis/grid/grid";
import { kindOf } from "../../analysis/grid/kinds";
import { RATE_UNITS } from "../../analysis/units";
import { type EditedSettings, Choice, RateField, TextField, WordField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import { depreciationUnitKey } from "./readGrid";

/** The fields that only some kinds of grid have. */
export function KindFields({ form, grid }: { form: EditedSettings; grid: Grid }) {
  const styles = useStyles();
  const { settings, update } = form;
  if (grid.kind === "highestLtv") {
    return (
      <div className={styles.pair}>
        <TextField form={form} name="gridCeiling" label="Ceiling (%)" hint="Optional, such as 125" />
        <TextField form={form} name="gridStep" label="Round down to (%)" hint="Optional, such as 5" />
      </div>
    );
  }
  if (grid.kind === "highestDepreciation") {
    const texts = { month: "% a month", year: "% a year" };
    return <WordField form={form} name={depreciationUnitKey(settings)} label="Give depreciation in" texts={texts} />;
  }
  if (kindOf(grid.kind).word !== "basis") return null;
  const isCritical = grid.kind === "criticalRate";
  return (
    <>
      <Choice<Grid["basis"]>
        label="Basis"
        value={grid.basis}
        choices={[
          ["effective", "Effective annual, as in the paper"],
          ["apr", "APR"],
        ]}
        onChange={(basis) =>
          update(isCritical ? { gridBasis: basis, gridPlannedUnit: basis } : { gridYieldBasis: basis })
        }
      />
      {isCritical && (
        <RateField form={form} name="gridPlanned" label="Planned rate" unitName="gridPlannedUnit" units={RATE_UNITS} />
      )}
    </>
  );
}
