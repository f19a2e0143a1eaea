import { useStyles } from "../controls/styles";

interface Props {
  readonly caption?: string;
  readonly figures: readonly { readonly name: string; readonly value?: string }[];
}

export function Figures({ caption, figures }: Props) {
  const styles = useStyles();
  if (figures.length === 0) return null;
  return (
    <table className={styles.table}>
      {caption && (
        <caption className={styles.note} style={{ textAlign: "left" }}>
          {caption}
        </caption>
      )}
      <tbody>
        {figures.map(({ name, value }) => (
          <tr key={name}>
            <th scope="row" style={{ whiteSpace: "nowrap" }}>
              {name}
            </th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
