import { type Cells, contentOf, show } from "../../cells/cell";
import { type TapeFormat, TapeReader } from "../../tables/tape/rows";
import { numberText, percentText } from "../../analysis/text";
import { useStyles } from "../controls/styles";

const SHOWN_ROWS = 5;

/** The first loans as they will be read. */
export function FirstRows({ sample, format }: { sample: Cells; format: TapeFormat }) {
  const styles = useStyles();
  const reader = new TapeReader(format);
  const { id, depreciation } = format.columns;
  const heads = ["Amount", "LTV", "APR", "Months", ...(depreciation === undefined ? [] : ["Depr."])];
  const idOf = (row: readonly unknown[], column: number) => {
    const content = contentOf(row[column]);
    return typeof content === "string" ? content : show(content);
  };
  const rows = sample.slice(0, SHOWN_ROWS).map((row, index) => {
    const read = reader.read(row);
    if (read.kind !== "loan" && read.kind !== "unreadable") return null;
    const figures = read.kind === "loan" && [
      read.amount === undefined ? "" : numberText(read.amount),
      percentText(read.ltv, 1),
      percentText(read.apr),
      read.months,
      percentText(read.depreciation ?? 0),
    ];
    return (
      <tr key={index}>
        {id !== undefined && <td>{idOf(row, id)}</td>}
        {figures &&
          heads.map((head, column) => (
            <td key={head} style={{ whiteSpace: "nowrap" }}>
              {figures[column]}
            </td>
          ))}
        {read.kind === "unreadable" && <td colSpan={heads.length}>Unreadable: {read.cause}</td>}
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
          {[...(id === undefined ? [] : ["Id"]), ...heads].map((head) => (
            <th key={head} scope="col" style={{ whiteSpace: "nowrap" }}>
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows}</tbody>
    </table>
  );
}
