import { useEffect, useState } from "react";
import { plainMessage } from "../excel/errors";
import { loadStored, saveStored } from "../excel/settings";
import { restore, type Settings, toStored, type Update } from "./settings";

const SAVE_AFTER_MILLISECONDS = 200;

export function useSettings(): { settings: Settings; update: Update; notice?: string } {
  const [restored] = useState(() => restore(loadStored()));
  const [settings, setSettings] = useState(restored.settings);
  const [notice, setNotice] = useState(restored.notice);

  useEffect(() => {
    // Opening the pane must not change the workbook.
    if (settings === restored.settings || restored.isReadOnly) return undefined;
    const save = () =>
      saveStored(toStored(settings)).then(
        () => setNotice(undefined),
        (error: unknown) => setNotice(plainMessage(error)),
      );
    const timer = setTimeout(() => void save(), SAVE_AFTER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [settings, restored]);

  return { settings, notice, update: (changes) => setSettings((current) => ({ ...current, ...changes })) };
}
