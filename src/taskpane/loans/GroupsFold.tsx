import { Input } from "@fluentui/react-components";
import { useMemo } from "react";
import { RISK_FIGURE_KEYS, RISK_FIGURES } from "../../analysis/book/assumed";
import { titleOf } from "../../tables/reading";
import type { SurveyedTable } from "../../tables/stages/find/survey";
import { Message } from "../controls/Actions";
import { Choice } from "../controls/fields";
import { Fold } from "../controls/Fold";
import { columnText } from "../controls/SourceChoice";
import { useStyles } from "../controls/styles";
import type { Settings, Update } from "../settings";
import { type GroupRisks, groupsIn, MOST_GROUPS, withTyped } from "./groupRisks";

interface Props {
  readonly tape: SurveyedTable;
  /** The header of the column. */
  readonly by: string | undefined;
  readonly onGroup: (by: string) => void;
  readonly risks: GroupRisks;
  readonly settings: Settings;
  readonly update: Update;
}

const nameOf = (group: string) => group || "(blank)";

function GroupFigures({ tape, by, risks, settings: { groupRisks }, update }: Props & { by: string }) {
  const styles = useStyles();
  const found = useMemo(() => groupsIn(tape, by), [tape, by]);
  // A figure that was typed stays in sight, even if this tape lacks its group.
  const typed = groupRisks.filter((each) => each.by === by);
  const groups = [...new Set([...found.slice(0, MOST_GROUPS), ...typed.map(({ group }) => group)])];
  const rows = groups.map((group) => {
    const own = typed.find((each) => each.group === group) ?? { by, group, annualDefault: "", saleDiscount: "" };
    return (
      <tr key={group}>
        <td>{nameOf(group)}</td>
        {RISK_FIGURE_KEYS.map((key) => (
          <td key={key}>
            <Input
              size="small"
              style={{ width: 64, minWidth: 0 }}
              input={{ style: { width: "100%" } }}
              autoComplete="off"
              aria-label={`${titleOf(RISK_FIGURES[key].field)} of ${nameOf(group)}`}
              aria-invalid={risks.problems.some((problem) => problem.group === group && problem.key === key)}
              value={own[key]}
              onChange={(_, { value }) => update({ groupRisks: withTyped(groupRisks, { ...own, [key]: value }) })}
            />
          </td>
        ))}
      </tr>
    );
  });
  return (
    <>
      <p className={styles.note}>
        For the expected loss, a group may have its own figures. A blank takes the one under Assumptions, Risk.
        {found.length > MOST_GROUPS && ` Only the ${MOST_GROUPS} largest groups are listed.`}
      </p>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Group</th>
            <th scope="col" style={{ width: 68 }}>
              Defaults, % a year
            </th>
            <th scope="col" style={{ width: 68 }}>
              Sale discount, %
            </th>
          </tr>
        </thead>
        <tbody>{rows}</tbody>
      </table>
      {risks.problems.map(({ group, key, text }) => (
        <Message key={`${group} ${key}`} intent="error">
          {titleOf(RISK_FIGURES[key].field)} of {nameOf(group)}: {text}
        </Message>
      ))}
    </>
  );
}

export function GroupsFold(props: Props) {
  const { tape, by, onGroup, risks } = props;
  const withFigures = risks.riskByTier.size > 0 ? ", with figures of their own" : "";
  const own = risks.problems.length > 0 ? ", with a figure to correct" : withFigures;
  const columns = tape.columns.map((column) => [column.header, columnText(column)] as const);
  return (
    <Fold title="Groups" summary={by === undefined ? "by term and LTV" : `also by ${by}${own}`}>
      <Choice label="Also group by" value={by ?? ""} choices={[["", "Nothing more"], ...columns]} onChange={onGroup} />
      {by !== undefined && <GroupFigures {...props} by={by} />}
    </Fold>
  );
}
