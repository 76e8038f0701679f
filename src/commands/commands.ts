/** What the ribbon's buttons do, under the names that the manifest gives them. */
export interface Commands {
  generateAssignments(): Promise<void>;
  checkSheets(): Promise<void>;
}

const COMMAND_NAMES: readonly (keyof Commands)[] = ["generateAssignments", "checkSheets"];

const DOUBLE_CLICK_MS = 500;
/** A request for the pane that is still unanswered after this long is taken as lost. */
const PANE_PATIENCE_MS = 30_000;

let paneRequestedAt = -Infinity;

/** On the web, a second request before the pane has appeared stops every ribbon button. */
function showPane(): void {
  if (performance.now() - paneRequestedAt < PANE_PATIENCE_MS) return;
  paneRequestedAt = performance.now();
  Office.addin
    .showAsTaskpane()
    .catch(console.error)
    .finally(() => (paneRequestedAt = -Infinity));
}

function register(name: keyof Commands, loadCommands: () => Promise<Commands>): void {
  let lastClick = -Infinity;
  Office.actions.associate(name, async (event: Office.AddinCommands.Event) => {
    // A small department can be done between the two clicks of a double click.
    const isSecondClick = performance.now() - lastClick < DOUBLE_CLICK_MS;
    lastClick = performance.now();
    // Not awaited: Office may hold the pane back, as it does further clicks, until the command has completed.
    showPane();
    event.completed();
    if (!isSecondClick) await (await loadCommands())[name]();
  });
}

/** Call this as the page loads: Office drops a click that arrives before its handler. */
export function registerCommands(loadCommands: () => Promise<Commands>): void {
  for (const name of COMMAND_NAMES) register(name, loadCommands);
}
