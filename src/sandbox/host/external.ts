// What office.js finds as `window.external` in Excel for Windows.
import { type Batch, BatchRunner } from "./batch";
import { faults } from "./faults";
import { IN_UNDO_GROUP, undo } from "./undo";

export interface HostOptions {
  readonly workbook: object;
  readonly excelApi: string;
  /** Each value is JSON. */
  readonly settings: { read(): Record<string, string>; write(settings: Record<string, string>): void };
  readonly isDark: () => boolean;
  readonly isEditing: () => boolean;
  readonly calculated: () => Promise<void>;
}

export type Invocation = { value: unknown } | { errorCode: number; message: string };

const PAYLOAD_LIMIT = 5_000_000;
const RUN_BATCH = 93;
const DELAY_FOR_CELL_EDIT = 64;
const NOT_SUPPORTED = 5000;

type Reply = (result: unknown) => void;

/** Office passes arrays as COM's SAFEARRAY. */
const safeArray = (...items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
const refusal = (Code: string, Message: string) => JSON.stringify({ Error: { Code, Message } });
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const bytesIn = (text: string) => new TextEncoder().encode(text).length;

export function createHost({ workbook, excelApi, settings, isDark, isEditing, calculated }: HostOptions) {
  const waiting = new Map<number, (result: Invocation) => void>();
  let raiseEvent: Reply | undefined;
  let functionsStarted: () => void;
  const functionsReady = new Promise<void>((resolve) => (functionsStarted = resolve));

  const runner = new BatchRunner(workbook, {
    notifyActionHandlerReady: () => undefined,
    _GetEnabledFeatures: () => [],
    _SetOsfControlContainerReadyForCustomFunctions: () => functionsStarted(),
    setInvocationArrayResults(results: [id: number, succeeded: boolean, value: unknown, errorCode: number][]) {
      for (const [id, succeeded, value, errorCode] of results) {
        waiting.get(id)?.(succeeded ? { value } : { errorCode, message: String(value) });
      }
    },
  });

  async function respond(request: string, flags: number): Promise<string> {
    await pause(faults.delay ?? 0);
    if (bytesIn(request) > PAYLOAD_LIMIT)
      return refusal("RequestPayloadSizeLimitExceeded", "The request is over 5 MB.");
    const batch = JSON.parse(request) as Batch;
    const touchesWorkbook = Object.values(batch.ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === 1);
    while (touchesWorkbook && (faults.editing || isEditing())) {
      if (!(flags & DELAY_FOR_CELL_EDIT))
        return refusal("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
      await pause(50);
    }
    // Univer would write the results of a running calculation into cells that were cleared meanwhile.
    if (batch.Actions.some(({ Name }) => Name === "Clear")) await calculated();
    undo.isInGroup = Boolean(flags & IN_UNDO_GROUP);
    if (undo.isInGroup) undo.groupedBatches++;
    const response = JSON.stringify(runner.run(batch));
    return bytesIn(response) > PAYLOAD_LIMIT
      ? refusal("ResponsePayloadSizeLimitExceeded", "The response is over 5 MB.")
      : response;
  }

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "sandbox",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "0 (the sandbox, not Excel)",
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: isDark() ? 0x262626 : 0xffffff }),
    GetSupportedMatrix: () =>
      JSON.stringify({
        ExcelApi: excelApi,
        CustomFunctions: "1.9",
        CustomFunctionsRuntime: "1.3",
        SharedRuntime: "1.1",
        DelayForCellEdit: "1.1",
      }),
    GetSettings: () => ({
      Read(keys: string[], values: string[]) {
        keys.push(...Object.keys(settings.read()));
        values.push(...Object.values(settings.read()));
      },
      Write(keys: string[], values: string[]) {
        undo.settingsSaves++;
        undo.losses.push("settings saved");
        settings.write(Object.fromEntries(keys.map((key, i) => [key, values[i]])));
      },
    }),
  };

  const external = {
    // Without the last two fields, custom functions never start, and say nothing.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$2",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    RegisterEvent(id: number, _target: unknown, handler: (id: number, payload: unknown) => void, reply: Reply) {
      raiseEvent = (payload) => handler(id, payload);
      reply(safeArray(0));
    },
    UnregisterEvent: (_id: number, _target: unknown, reply: Reply) => reply(safeArray(0)),
    Execute(id: number, parameters: unknown[][], reply: Reply) {
      if (id !== RUN_BATCH) return reply(safeArray(NOT_SUPPORTED));
      const [, , , , request, , flags] = parameters[0];
      void respond(request as string, flags as number).then((body) => reply(safeArray(0, safeArray(200, [], body))));
    },
  };

  /** Calls a custom function through office.js's own dispatcher, which answers in batches 500 ms apart. */
  async function invoke(name: string, args: readonly unknown[]): Promise<Invocation> {
    await functionsReady;
    const id = waiting.size + 1;
    const result = new Promise<Invocation>((resolve) => waiting.set(id, resolve));
    raiseEvent?.(safeArray(safeArray(1, 1000, "", JSON.stringify([id, name, args, "Sheet1!A1", 0]), "", false)));
    return result;
  }

  return { external, invoke };
}
