import { Badge, Button, Field, Textarea } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { Actions, Body, Message } from "../controls/Actions";
import { useStyles } from "../controls/styles";
import type { Job } from "../useJob";
import type { CheckResult } from "./runCheck";

/** What "Check this Excel" found. */
export function CheckView({ result, job }: { result: CheckResult | undefined; job: Job }) {
  const styles = useStyles();
  const box = useRef<HTMLTextAreaElement>(null);
  const [copyNote, setCopyNote] = useState("");
  const failed = result?.findings.filter(({ passed }) => !passed).length;

  async function copy(text: string): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setCopyNote("Copied.");
    } catch {
      // Excel on the web may deny a frame the clipboard.
      setCopyNote("The report is selected. Press Ctrl+C, or Cmd+C on a Mac.");
    }
  }

  return (
    <>
      <Body>
        {job.isBusy && (
          <p className={styles.note}>Writing a scratch sheet and waiting for it to calculate. It will be removed.</p>
        )}
        {result && (
          <>
            <div role="status">
              <Message intent={failed ? "error" : "success"}>
                {failed
                  ? `${failed} of ${result.findings.length} checks failed. Do not rely on this Excel until that is explained.`
                  : "Every check passed."}
              </Message>
            </div>
            {result.leftover && <Message intent="warning">{result.leftover}</Message>}
            <ul className={styles.stack} style={{ margin: 0, padding: 0, listStyle: "none" }}>
              {result.findings.map(({ name, passed, detail }) => (
                <li key={name}>
                  <Badge color={passed ? "success" : "danger"}>{passed ? "Pass" : "Fail"}</Badge> {name}
                  <p className={styles.note}>{detail}</p>
                </li>
              ))}
            </ul>
            <Field label="For a bug report" hint="It holds nothing from your workbook.">
              <Textarea ref={box} size="small" readOnly rows={6} value={result.text} />
            </Field>
          </>
        )}
      </Body>
      <Actions job={job} blocked={copyNote}>
        {result && <Button onClick={() => void copy(result.text)}>Copy report</Button>}
      </Actions>
    </>
  );
}
