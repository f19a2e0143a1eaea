import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  mergeClasses,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStyles } from "./styles";

const useFoldStyles = makeStyles({
  box: { borderRadius: tokens.borderRadiusMedium, backgroundColor: tokens.colorNeutralBackground3 },
  header: { "& button": { minHeight: "32px", padding: "4px 8px", textAlign: "left", overflowWrap: "anywhere" } },
  panel: { margin: "0 8px", paddingBottom: "10px" },
  wrong: { color: tokens.colorPaletteRedForeground1 },
  nested: { margin: "0 -8px" },
});

interface Props {
  readonly title: string;
  /** What is folded away, in a few words. */
  readonly summary?: string;
  /** It stands in another fold, and must not narrow the pane further. */
  readonly isNested?: boolean;
  readonly children: ReactNode;
}

export const NEEDS_CORRECTING = "a field needs correcting";

/** Closed until it is asked for. */
export function Fold({ title, summary, isNested, children }: Props) {
  const [styles, own] = [useStyles(), useFoldStyles()];
  return (
    <Accordion collapsible className={mergeClasses(own.box, isNested && own.nested)}>
      <AccordionItem value={title}>
        <AccordionHeader size="small" className={own.header}>
          <span className={summary === NEEDS_CORRECTING ? own.wrong : undefined}>
            <strong>{summary ? `${title}:` : title}</strong> {summary}
          </span>
        </AccordionHeader>
        <AccordionPanel className={own.panel}>
          <div className={styles.stack}>{children}</div>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
