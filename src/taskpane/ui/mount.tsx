import { createRoot } from "react-dom/client";
import { showStopped } from "../help/stopped";
import type { Pane } from "../pane";
import { reasonOf } from "../reason";
import { App } from "./App";
import { PaneContext } from "./pane-context";

function ancestorsOf(element: Element): Element[] {
  return element.parentElement ? [element.parentElement, ...ancestorsOf(element.parentElement)] : [];
}

/** The part of the pane around a control that has gone, never another control: a repeated key must not press it. */
function refuge(ancestors: readonly Element[]): HTMLElement | undefined {
  return ancestors.find(
    (ancestor): ancestor is HTMLElement => ancestor.isConnected && ancestor.matches("section, main"),
  );
}

/** When the focused control goes, such as Cancel or a fix button, the focus stays nearby instead of being lost. */
function keepFocus(root: HTMLElement): void {
  let focused: Element | undefined;
  let ancestors: Element[] = [];

  root.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof Element)) return;
    focused = target;
    ancestors = ancestorsOf(target);
  });

  new MutationObserver(() => {
    const isLost = focused?.isConnected === false && document.activeElement === document.body;
    // While the user works in the sheet, taking the focus would swallow their typing.
    const place = isLost && document.hasFocus() ? refuge(ancestors) : undefined;
    if (!place) return;
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}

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
