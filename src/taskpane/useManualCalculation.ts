import { useEffect, useState } from "react";
import { calculatesManually } from "../excel/host";

/** Excel raises no event for it, so it is asked at the start, after each job, and when the user returns to the pane. */
export function useManualCalculation(isBusy: boolean): boolean {
  const [isManual, setManual] = useState(false);
  useEffect(() => {
    if (isBusy) return undefined;
    const ask = () => void calculatesManually().then((answer) => answer !== undefined && setManual(answer));
    ask();
    window.addEventListener("focus", ask);
    return () => window.removeEventListener("focus", ask);
  }, [isBusy]);
  return isManual;
}
