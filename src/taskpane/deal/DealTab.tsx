import { useMemo } from "react";
import { insertOnNewSheet } from "../../excel/newSheet";
import type { Deal, DealAnalysis } from "../../analysis/deal/deal";
import { percentText } from "../../analysis/text";
import { scheduleReport } from "../../reports/schedule";
import { RATE_UNITS } from "../../analysis/units";
import { DepreciationField } from "../assumptions/DepreciationField";
import { Actions, Body, JobButton, Message, whyBlocked } from "../controls/Actions";
import { RateField, TextField } from "../controls/fields";
import { useStyles } from "../controls/styles";
import type { TabProps } from "../tab";
import { DealPlot } from "./DealPlot";
import { readDeal } from "./readDeal";

function sameRate({ rate, assumptions: { periodsPerYear } }: Deal): string {
  const perPeriod = RATE_UNITS[rate.unit].toPeriod(rate.value, periodsPerYear);
  const other = RATE_UNITS[rate.unit === "apr" ? "month" : "apr"];
  return `That is ${percentText(other.fromPeriod(perPeriod, periodsPerYear), 3)} ${other.label}`;
}

function Verdict({ analysis }: { analysis: DealAnalysis }) {
  const styles = useStyles();
  const isCovered = analysis.verdict === "covered";
  return (
    <>
      <div role="status">
        <Message intent={isCovered ? "success" : "warning"}>{analysis.sentence}</Message>
      </div>
      <DealPlot analysis={analysis} />
      <table className={styles.table}>
        <caption className={styles.note} style={{ textAlign: "left" }}>
          {isCovered ? "Each limit, with the rest unchanged" : "Any one of these would cover the loan"}
        </caption>
        <tbody>
          {analysis.limits.map(({ name, value }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function DealTab({ settings, update, job, assumptions, header }: TabProps) {
  const styles = useStyles();
  const { deal, analysis, problems } = useMemo(() => readDeal(settings, assumptions), [settings, assumptions]);
  const form = { settings, update, problems };
  const insert = async () => `The schedule is on the sheet "${(await insertOnNewSheet(scheduleReport(deal))).name}".`;
  return (
    <>
      <Body>
        {header}
        <div className={styles.pair}>
          <TextField form={form} name="dealCost" label="Cost of the asset" />
          <TextField form={form} name="dealAmount" label="Loan amount" />
        </div>
        <RateField
          form={form}
          name="dealRate"
          label="Interest rate"
          hint={sameRate(deal)}
          unitName="dealRateUnit"
          units={RATE_UNITS}
        />
        <TextField form={form} name="dealTerm" label="Term (months)" />
        <DepreciationField settings={settings} update={update} />
        {analysis && <Verdict analysis={analysis} />}
      </Body>
      <Actions job={job} blocked={whyBlocked(assumptions !== undefined, analysis !== undefined)}>
        <JobButton primary job={job} work={analysis && insert}>
          Insert schedule
        </JobButton>
      </Actions>
    </>
  );
}
