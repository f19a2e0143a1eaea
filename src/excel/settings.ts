// The document's settings, not the workbook's: they can be read while a cell is being edited.
import { PlainError } from "./errors";

const KEY = "abovewater";

export function loadStored(): unknown {
  return Office.context.document.settings.get(KEY);
}

export function saveStored(value: unknown): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(KEY, value);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve()
        : reject(new PlainError("Excel did not save these settings in the workbook. They last until it closes.")),
    ),
  );
}
