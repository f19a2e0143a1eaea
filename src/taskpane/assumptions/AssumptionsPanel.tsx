import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { Assumptions } from "../../analysis/assumptions";
import { type Bound, Choice, TextField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { Settings } from "../settings";
import type { Job } from "../useJob";
import { Collateral } from "./Collateral";
import { summaryOf } from "./readAssumptions";

const usePanelStyles = makeStyles({
  box: { borderRadius: tokens.borderRadiusMedium, backgroundColor: tokens.colorNeutralBackground3 },
  header: { "& button": { minHeight: "32px", padding: "4px 8px", textAlign: "left" } },
  panel: { margin: "0 8px 10px" },
});

interface Props {
  readonly form: Bound;
  readonly assumptions: Assumptions | undefined;
  readonly job: Job;
}

export function AssumptionsPanel({ form, assumptions, job }: Props) {
  const styles = useStyles();
  const own = usePanelStyles();
  const { settings, update } = form;
  const period = settings.periodsPerYear.trim() === "12" ? "month" : "period";
  return (
    <Accordion collapsible className={own.box}>
      <AccordionItem value="assumptions">
        <AccordionHeader size="small" className={own.header}>
          <span>
            <strong>Assumptions:</strong> {assumptions ? summaryOf(settings, assumptions) : "a field needs correcting"}
          </span>
        </AccordionHeader>
        <AccordionPanel className={own.panel}>
          <div className={styles.stack}>
            <Collateral form={form} job={job} />
            <div className={styles.pair}>
              <TextField form={form} name="haircut" label="Haircut (%)" hint="Of value, lost at once" />
              <TextField form={form} name="balloon" label="Balloon (%)" hint="Of the loan, at the end" />
              <TextField form={form} name="periodsPerYear" label="Payments per year" />
              <TextField form={form} name="deferral" label={`Deferral (${period}s)`} />
              <TextField form={form} name="coveredFrom" label="Covered from" hint={`A ${period}; 0 is the start`} />
              <TextField form={form} name="allowedShortfall" label="Allowed shortfall" hint="In % of cost" />
            </div>
            <Choice<Settings["check"]>
              label="Check cover"
              value={settings.check}
              choices={[
                ["continuous", "At every moment"],
                ["payments", "At payments only"],
              ]}
              onChange={(check) => update({ check })}
            />
          </div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
