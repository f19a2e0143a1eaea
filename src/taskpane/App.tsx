import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { AssumptionsPanel } from "./assumptions/AssumptionsPanel";
import { readAssumptions } from "./assumptions/readAssumptions";
import { CheckView } from "./check/CheckView";
import { type CheckResult, runCheck } from "./check/runCheck";
import { Message } from "./controls/Actions";
import { Tabs } from "./controls/Tabs";
import { DealTab } from "./deal/DealTab";
import { GridTab } from "./grid/GridTab";
import { LoansTab, type ReadTape } from "./loans/LoansTab";
import { useJob } from "./useJob";
import { useSettings } from "./useSettings";

const TABS = ["Grid", "Deal", "Loans"] as const;
type View = (typeof TABS)[number] | "Check";

const useAppStyles = makeStyles({
  app: { display: "flex", flexDirection: "column", height: "100%" },
  view: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0 },
  footer: {
    display: "flex",
    justifyContent: "space-between",
    padding: "0 12px 6px",
    "& > *": { fontSize: tokens.fontSizeBase200 },
  },
});

export function App() {
  const own = useAppStyles();
  const { settings, update, notice } = useSettings();
  const job = useJob();
  const [view, setView] = useState<View>("Grid");
  const [read, setRead] = useState<ReadTape>();
  const [checkResult, setCheckResult] = useState<CheckResult>();
  const { assumptions, problems } = useMemo(() => readAssumptions(settings), [settings]);
  const header = (
    <>
      {notice && <Message intent="warning">{notice}</Message>}
      <AssumptionsPanel form={{ settings, update, problems }} assumptions={assumptions} job={job} />
    </>
  );
  const tab = { settings, update, job, assumptions, header };

  function show(next: View): void {
    job.dismiss();
    setView(next);
  }
  function check(): void {
    job.run(async () => {
      setView("Check");
      setCheckResult(undefined);
      setCheckResult(await runCheck());
      return undefined;
    });
  }

  return (
    <main className={own.app}>
      <Tabs names={TABS} selected={view} onSelect={show} />
      <div role="tabpanel" aria-label={view} className={own.view}>
        {view === "Grid" && <GridTab {...tab} />}
        {view === "Deal" && <DealTab {...tab} />}
        {view === "Loans" && <LoansTab {...tab} read={read} setRead={setRead} />}
        {view === "Check" && <CheckView result={checkResult} job={job} />}
      </div>
      <div className={own.footer}>
        <Link as="button" disabledFocusable={job.isBusy} onClick={check}>
          Check this Excel
        </Link>
        <Link href="help/guide.html" target="_blank" rel="noopener">
          Help
        </Link>
      </div>
    </main>
  );
}
