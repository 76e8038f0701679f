import { type Commands, registerCommands } from "../commands/commands";
import { showStopped } from "./help/stopped";
import { onceSuccessful } from "./once";

/** Office marks the page in one of these ways before any script loads. They are where office.js itself looks. */
function isOpenedByOffice(): boolean {
  const external: object = window.external ?? {};
  return (
    new URLSearchParams(location.search).has("_host_Info") ||
    window.name.includes("hostInfo") ||
    "GetHostInfo" in external ||
    "agaveHost" in window
  );
}

/** Office.js loads further scripts, and stays silent when one of them is blocked. */
const PATIENCE_MS = 15_000;

/**
 * Whether the page runs in Excel or in a plain browser. While it is inside Excel without Office.js, it calls
 * `onNoOfficeJs` and stays pending: the page for files would look like Allot, and know nothing of the workbook.
 */
function isInExcel(onNoOfficeJs: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    const withoutOffice = (): void => (isOpenedByOffice() ? onNoOfficeJs() : resolve(false));
    if (typeof Office === "undefined") return withoutOffice();
    const timer = setTimeout(withoutOffice, PATIENCE_MS);
    void Office.onReady().then(({ host }) => {
      clearTimeout(timer);
      if (host) resolve(true);
      else withoutOffice();
    });
  });
}

// Neither global exists when Microsoft's script could not be loaded.
const hasOffice = typeof Office !== "undefined";
const hasFunctions = typeof CustomFunctions !== "undefined";

const NO_OFFICE_JS =
  "Allot cannot reach this workbook, because Microsoft's Office.js has not loaded. Check your connection, then " +
  "reload. If this goes on, ask your IT staff to allow officeapis.public.onecdn.static.microsoft.";

function reportFailure(error: unknown): never {
  showStopped("Allot could not be loaded. Check your connection, then reload.");
  throw error;
}

const loadPane = onceSuccessful(async (): Promise<Commands> => {
  const loading = Promise.all([
    import(/* webpackChunkName: "pane" */ "./start"),
    isInExcel(() => showStopped(NO_OFFICE_JS)),
  ]);
  const [{ start }, inExcel] = await loading.catch(reportFailure);
  return start(inExcel);
});

if (hasOffice) registerCommands(loadPane);
if (hasFunctions) void import(/* webpackMode: "eager" */ "../functions/functions");
loadPane().catch(console.error);
