// What Excel this is.

export function supports(requirementSet: string, version: string): boolean {
  return Office.context.requirements.isSetSupported(requirementSet, version);
}

export type HostState = "ready" | "too old" | "not Excel";

export async function connect(): Promise<HostState> {
  if (typeof Office === "undefined") return "not Excel";
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return "not Excel";
  return supports("ExcelApi", "1.12") && supports("CustomFunctionsRuntime", "1.3") ? "ready" : "too old";
}

function highestVersion(requirementSet: string): string {
  let minor = 0;
  while (minor < 99 && supports(requirementSet, `1.${minor + 1}`)) minor++;
  return `${requirementSet} ${minor === 0 ? "absent" : `1.${minor}`}`;
}

/** For a bug report. Nothing here comes from the workbook. */
export function describeHost(): string[] {
  const { host, platform, version } = Office.context.diagnostics;
  return [
    `${host} on ${platform}, version ${version}, language ${Office.context.displayLanguage}`,
    ["ExcelApi", "CustomFunctionsRuntime", "SharedRuntime"].map(highestVersion).join(", "),
  ];
}

/** Whether edits leave results stale until F9. Excel has no event for it. Undefined if it cannot say just now. */
export function calculatesManually(): Promise<boolean | undefined> {
  return Excel.run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  }).catch(() => undefined);
}

/** Undefined where Excel does not say. */
export function hasDarkTheme(): boolean | undefined {
  // The types promise a theme, but older builds have none, and outside Excel there is no context.
  const background = typeof Office === "undefined" ? undefined : Office.context?.officeTheme?.bodyBackgroundColor;
  const channels = background?.match(/[\da-f]{2}/gi)?.slice(-3);
  return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}
