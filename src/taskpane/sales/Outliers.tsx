import { Switch } from "@fluentui/react-components";
import { counted, numberText, percentText } from "../../analysis/text";
import type { Sale } from "../../tables/sales";
import { useStyles } from "../controls/styles";

const MOST_LISTED = 8;

interface Props {
  readonly outliers: readonly Sale[];
  readonly areLeftOut: boolean;
  readonly onChange: (areLeftOut: boolean) => void;
}

export function Outliers({ outliers, areLeftOut, onChange }: Props) {
  const styles = useStyles();
  const more = outliers.length - MOST_LISTED;
  return (
    <>
      <Switch
        label={`Leave out ${counted(outliers.length, "far outlier")}`}
        checked={areLeftOut}
        onChange={(_, { checked }) => onChange(checked)}
      />
      <table className={styles.table} aria-label="Far outliers">
        <thead>
          <tr>
            <th>Row</th>
            <th>Months</th>
            <th>Price over cost</th>
          </tr>
        </thead>
        <tbody>
          {outliers.slice(0, MOST_LISTED).map(({ row, months, share }) => (
            <tr key={row}>
              <td>{row}</td>
              <td>{numberText(months, 1)}</td>
              <td>{percentText(share, 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className={styles.note}>
        {more > 0 && `And ${numberText(more)} more. `}Leave out slips, but keep wrecks if you would bear their loss.
      </p>
    </>
  );
}
