import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { type Assumptions, LOAN_KEYS } from "../../analysis/assumptions";
import { type Bound } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { Job } from "../useJob";
import { Collateral } from "./Collateral";
import { OptionField } from "./OptionField";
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
  const { settings } = form;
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
              {LOAN_KEYS.map((key) => (
                <OptionField key={key} form={form} name={key} />
              ))}
            </div>
          </div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
