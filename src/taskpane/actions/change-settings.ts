import type { Role } from "../../input/reading";
import type { Options } from "../../model/options";
import type { Pane } from "../pane";
import { saveSettings, type Settings } from "../state/settings";
import { reread } from "../sync/reread";
import { attempt } from "./job";

function changeSettings(pane: Pane, change: Partial<Settings>): Promise<void> {
  const settings = { ...pane.store.get().settings, ...change };
  pane.store.set({ settings });
  return attempt(pane, () => pane.inTurn(() => saveSettings(pane.workbook, settings)));
}

export async function changeOptions(pane: Pane, change: Partial<Options>): Promise<void> {
  const before = pane.store.get().settings.options;
  const options = { ...before, ...change };
  await changeSettings(pane, { options });
  // Of all the options, only this one changes how the sheets are read.
  if (options.split !== before.split) await attempt(pane, () => reread(pane));
}

export async function pickSheet(pane: Pane, role: Role, sheet: string | undefined): Promise<void> {
  await changeSettings(pane, { picks: { ...pane.store.get().settings.picks, [role]: sheet } });
  await attempt(pane, () => reread(pane));
}
