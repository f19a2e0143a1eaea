import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { Job } from "./useJob";

const useFooterStyles = makeStyles({
  footer: {
    display: "flex",
    justifyContent: "space-between",
    columnGap: "8px",
    padding: "0 12px 6px",
    "& *": { fontSize: tokens.fontSizeBase200 },
  },
});

interface Props {
  readonly job: Job;
  readonly onCheck: () => void;
  readonly hasUnsaved: boolean;
  readonly save: () => Promise<void>;
}

export function Footer({ job, onCheck, hasUnsaved, save }: Props) {
  return (
    <div className={useFooterStyles().footer}>
      <Link as="button" disabledFocusable={job.isBusy} onClick={onCheck}>
        Check this Excel
      </Link>
      {hasUnsaved && (
        <span>
          Unsaved changes:{" "}
          <Link
            as="button"
            inline
            title="Inserting also saves them. Saving may clear Excel's Undo."
            disabledFocusable={job.isBusy}
            onClick={() => void save()}
          >
            Save
          </Link>
        </span>
      )}
      <Link href="help/guide.html" target="_blank" rel="noopener">
        Help
      </Link>
    </div>
  );
}
