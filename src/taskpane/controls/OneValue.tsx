import { Button, Field, Input } from "@fluentui/react-components";
import { useState } from "react";
import { useStyles } from "../controls/styles";

interface Props {
  readonly label: string;
  readonly initial?: string;
  readonly hint?: string;
  readonly problem?: string;
  readonly onUse: (text: string) => void;
}

/** Text that counts once it is confirmed, since half a figure would be read as an answer. */
export function OneValue({ label, initial = "", hint, problem, onUse }: Props) {
  const styles = useStyles();
  const [text, setText] = useState(initial);
  return (
    <Field label={label} hint={hint} validationMessage={problem}>
      <div className={styles.withUnit}>
        <Input
          className={styles.shrinks}
          autoComplete="off"
          value={text}
          onChange={(_, { value }) => setText(value)}
          onKeyDown={({ key }) => key === "Enter" && onUse(text.trim())}
        />
        <Button aria-label={`Use: ${label}`} style={{ minWidth: 0 }} onClick={() => onUse(text.trim())}>
          Use
        </Button>
      </div>
    </Field>
  );
}
