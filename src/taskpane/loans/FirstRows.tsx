import { notesText } from "../../analysis/book/notes";
import { numberText, percentText } from "../../analysis/text";
import { isFault, type Loan, type TapeReading } from "../../tables/tape/types";
import { useStyles } from "../controls/styles";

const AS_WRITTEN = ["Amount", "LTV", "APR", "Months"];
const AS_OF_TODAY = ["Balance", "APR", "Months left"];
const NO_WRAP = { whiteSpace: "nowrap" } as const;

const money = (amount: number | undefined) => (amount === undefined ? "" : numberText(amount));

/** Its figures, or a sentence in their place. */
function figuresOf({ origination, today }: Loan): string[] | string {
  if (origination) {
    if (isFault(origination)) return `Unreadable: ${notesText(origination.causes)}`;
    const { amount, ltv, apr, months } = origination;
    return [money(amount), percentText(ltv, 1), percentText(apr), numberText(months, 1)];
  }
  if (typeof today !== "object") return "Closed";
  if (isFault(today)) return `Not judged: ${notesText(today.causes)}`;
  return [money(today.balance), today.apr === undefined ? "" : percentText(today.apr), money(today.remainingMonths)];
}

/** The first loans as they will be read. */
export function FirstRows({ reading: { available, firstLoans } }: { reading: TapeReading }) {
  const styles = useStyles();
  const hasIds = available.known.has("id");
  const heads = available.origination ? AS_WRITTEN : AS_OF_TODAY;
  const rows = firstLoans.map((loan, index) => {
    const figures = figuresOf(loan);
    return (
      <tr key={index}>
        {hasIds && <td>{String(loan.id ?? "")}</td>}
        {typeof figures === "string" ? (
          <td colSpan={heads.length}>{figures}</td>
        ) : (
          heads.map((head, column) => (
            <td key={head} style={NO_WRAP}>
              {figures[column]}
            </td>
          ))
        )}
      </tr>
    );
  });
  return (
    <table className={styles.table}>
      <caption className={styles.note} style={{ textAlign: "left" }}>
        The first loans, as they will be read
      </caption>
      <thead>
        <tr>
          {[...(hasIds ? ["Id"] : []), ...heads].map((head) => (
            <th key={head} scope="col" style={NO_WRAP}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows}</tbody>
    </table>
  );
}
