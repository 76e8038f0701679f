import { type Commands, registerCommands } from "../commands/commands";
import { isInExcel } from "./find-host";
import { showStopped } from "./help/stopped";
import { onceSuccessful } from "./once";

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
