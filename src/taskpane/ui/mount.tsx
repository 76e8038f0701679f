import { createRoot } from "react-dom/client";
import { showStopped } from "../help/stopped";
import type { Pane } from "../pane";
import { reasonOf } from "../reason";
import { App } from "./App";
import { keepFocus } from "./keep-focus";
import { PaneContext } from "./pane-context";

export function mount(pane: Pane): void {
  const root = document.getElementById("root");
  if (!root) throw new Error("The page has no place for the pane.");
  keepFocus(root);
  const onUncaughtError = (error: unknown): void => {
    const kept = pane.files ? "Your files are as you opened or last downloaded them" : "Your sheets are safe";
    showStopped(`Allot has stopped. ${kept}. (${reasonOf(error)})`);
    reportError(error);
  };
  createRoot(root, { onUncaughtError }).render(
    <PaneContext value={pane}>
      <App />
    </PaneContext>,
  );
}
