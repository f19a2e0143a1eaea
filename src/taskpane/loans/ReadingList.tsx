import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { FIELD_KEYS, titleOf } from "../../tables/tape/fields";
import type { Line, Question, Reading } from "../../tables/tape/types";
import { Message } from "../controls/Actions";
import { Choice } from "../controls/fields";
import { useStyles } from "../controls/styles";
import { type Answering, SourceChoice } from "./SourceChoice";

const useListStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  line: {
    padding: "3px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
  link: { fontSize: "inherit", fontWeight: tokens.fontWeightSemibold },
  editor: { padding: "6px 0" },
  guess: { alignSelf: "flex-start", textAlign: "left", overflowWrap: "anywhere" },
});

function OpenQuestion({ question, ...answering }: Answering & { question: Question }) {
  const [styles, own] = [useStyles(), useListStyles()];
  const { label, text, choices, hasGuess, field } = question;
  if (choices.length === 0 && !field) return <Message intent="warning">{text}</Message>;
  return (
    <div role="group" aria-label={`Question: ${label}`} className={styles.stack}>
      <SourceChoice {...answering} label={label} field={field} offered={choices} problem={text} />
      {hasGuess && (
        <Button size="small" className={own.guess} onClick={() => answering.onAnswer(choices[0].answers)}>
          Best guess: {choices[0].label}
        </Button>
      )}
    </div>
  );
}

function Editor({ line: { label, field, header, units = [] }, ...answering }: Answering & { line: Line }) {
  return (
    <>
      <SourceChoice {...answering} label={`${label} from`} field={field} header={header} />
      {units.map(({ label: side, chosen, choices }) => (
        <Choice
          key={side}
          label={side}
          value={chosen}
          choices={choices.map((each) => [each.label, each.label])}
          onChange={(value) => answering.onAnswer(choices.find((each) => each.label === value)?.answers ?? [])}
        />
      ))}
    </>
  );
}

function AnotherFigure({ lines, ...answering }: Answering & { lines: readonly Line[] }) {
  const [field, setField] = useState("");
  const unread = FIELD_KEYS.filter((key) => key === field || !lines.some((line) => line.field === key));
  const choices = unread.map((key) => [key, titleOf(key)] as const);
  const header = lines.find((line) => line.field === field)?.header;
  return (
    <>
      <Choice label="Figure" value={field} choices={[["", "Choose…"], ...choices]} onChange={setField} />
      {field && <SourceChoice key={field} {...answering} label="Comes from" field={field} header={header} />}
    </>
  );
}

interface Props extends Answering {
  readonly reading: Reading;
  /** Undefined if there is nothing to forget. */
  readonly onForget?: () => void;
}

const ANOTHER = "Add a figure";

/** The open questions, then what was read and why. A figure's name opens the ways to change it. */
export function ReadingList({ reading: { questions, lines }, onForget, ...answering }: Props) {
  const [styles, own] = [useStyles(), useListStyles()];
  const [open, setOpen] = useState<string>();
  const opener = (label: string) => (
    <Link
      className={own.link}
      aria-expanded={open === label}
      onClick={() => setOpen(open === label ? undefined : label)}
    >
      {label}
    </Link>
  );
  const editor = `${styles.stack} ${own.editor}`;
  return (
    <>
      {questions.map((question) => (
        <OpenQuestion key={`${question.label} ${question.text}`} question={question} {...answering} />
      ))}
      <ul aria-label="What was read" className={own.list}>
        {lines.map((line) => (
          <li key={`${line.label} ${line.field}`} className={own.line}>
            {line.field ? opener(line.label) : <strong>{line.label}</strong>}: {line.text}
            {line.field && open === line.label && (
              <div className={editor}>
                <Editor line={line} {...answering} />
              </div>
            )}
          </li>
        ))}
        <li className={own.line}>
          {opener(ANOTHER)}
          {onForget && (
            <>
              {" · "}
              <Link className={own.link} onClick={onForget}>
                Forget my answers
              </Link>
            </>
          )}
          {open === ANOTHER && (
            <div className={editor}>
              <AnotherFigure lines={lines} {...answering} />
            </div>
          )}
        </li>
      </ul>
    </>
  );
}
