import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { fitSales, FITTED_KEYS, type SalesFit } from "../../analysis/sales/fitSales";
import { outliersOf } from "../../analysis/sales/outliers";
import { counted, percentText } from "../../analysis/text";
import { DISCOUNT_TWICE } from "../../analysis/warnings";
import { OPTIONS } from "../../core/options";
import { readSales } from "../../tables/sales/salesTable";
import { answered } from "../assumptions/selectedTable";
import { Actions, Body, JobButton, Message, Warnings } from "../controls/Actions";
import { Questions } from "../controls/Questions";
import { useStyles } from "../controls/styles";
import type { TabProps } from "../tab";
import { Outliers } from "./Outliers";
import { SalesPlot } from "./SalesPlot";
import { asCollateral, type SelectedSales } from "./selectedSales";

function Figures({ fit }: { fit: SalesFit }) {
  const rows = [
    ...fit.points.map(([months, share]) => [`Kept at month ${months}`, share] as const),
    ...FITTED_KEYS.map((key) => [OPTIONS[key].label, fit[key]] as const),
  ];
  return (
    <table className={useStyles().table} aria-label="The fit">
      <tbody>
        {rows.map(([label, share]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{percentText(share, 1)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props extends Pick<TabProps, "update" | "job"> {
  readonly read: SelectedSales;
  readonly onClose: () => void;
}

/** "Fit to my sales". Nothing changes until the fit is used. */
export function SalesView({ read, update, job, onClose }: Props) {
  const styles = useStyles();
  const [selected, setSelected] = useState(read);
  const [areLeftOut, setLeftOut] = useState(false);
  const { result, problem, questions, notes } = useMemo(() => readSales(selected.table, selected.answers), [selected]);
  const { usual, outliers } = useMemo(() => {
    const far = new Set(result ? outliersOf(result.sales) : []);
    return { usual: result?.sales.filter((sale) => !far.has(sale)) ?? [], outliers: [...far] };
  }, [result]);
  const outcome = useMemo(() => result && fitSales(areLeftOut ? usual : result.sales), [result, usual, areLeftOut]);
  const fit = typeof outcome === "object" ? outcome : undefined;

  function adopt(used: SalesFit): Promise<string> {
    update(asCollateral(used, selected.place, areLeftOut ? outliers.length : 0));
    onClose();
    return Promise.resolve("The fitted curve is now the collateral. Risk is on, with the spreads of your sales.");
  }

  return (
    <>
      <Body>
        <strong>Fit to my sales</strong>
        <p className={styles.note}>
          {selected.place}
          {result && `: ${counted(result.sales.length, "sale")}`}. {notes.join(" ")}
        </p>
        <Questions questions={questions} onAnswer={(key, answer) => setSelected(answered(selected, key, answer))} />
        {problem && <Message intent="error">This cannot be read as a table of sales: {problem}.</Message>}
        {typeof outcome === "string" && <Message intent="error">{outcome}</Message>}
        {fit && (
          <>
            <SalesPlot usual={usual} outliers={outliers} fit={fit} />
            <Figures fit={fit} />
            <Warnings warnings={[...fit.warnings, ...(result?.seemRepossessed ? [DISCOUNT_TWICE] : [])]} />
            {!result?.seemRepossessed && <p className={styles.note}>{DISCOUNT_TWICE}</p>}
          </>
        )}
        {outliers.length > 0 && <Outliers outliers={outliers} areLeftOut={areLeftOut} onChange={setLeftOut} />}
      </Body>
      <Actions job={job} blocked={questions.some(({ isOpen }) => isOpen) ? "Answer the marked question first." : ""}>
        <JobButton primary job={job} work={fit && (() => adopt(fit))}>
          Use as the collateral
        </JobButton>
        <Button onClick={onClose}>Back</Button>
      </Actions>
    </>
  );
}
