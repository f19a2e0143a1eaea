import type { Grid } from "../../analysis/grid/grid";
import { kindOf } from "../../analysis/grid/kinds";
import { RATE_UNITS } from "../../analysis/units";
import { type Bound, Choice, RateField, TextField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import { depreciationUnitKey } from "./readGrid";

/** The fields that only some kinds of grid have. */
export function KindFields({ form, grid }: { form: Bound; grid: Grid }) {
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
    return (
      <Choice<Grid["depreciationUnit"]>
        label="Give depreciation in"
        value={grid.depreciationUnit}
        choices={[
          ["month", "% a month"],
          ["year", "% a year"],
        ]}
        onChange={(unit) => update({ [depreciationUnitKey(settings)]: unit })}
      />
    );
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
