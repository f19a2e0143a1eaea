import type { Column } from "../../tables/column";
import { Choice } from "../controls/fields";
import { Fold } from "../controls/Fold";
import { columnChoices } from "../controls/SourceChoice";
import { answerTo, type TapeAnswers, withValues } from "./tapeAnswers";

export function GroupsFold({ columns, answers, setAnswers }: TapeAnswers & { columns: readonly Column[] }) {
  const header = answerTo(answers, "by");
  return (
    <Fold title="Groups" summary={header === undefined ? "by term and LTV" : `also by ${header}`}>
      <Choice
        label="Also group by"
        value={header ?? ""}
        choices={[["", "Nothing more"], ...columnChoices(columns)]}
        hint="It arranges the report, and changes no total"
        onChange={(by) => setAnswers(withValues(answers, { by }))}
      />
    </Fold>
  );
}
