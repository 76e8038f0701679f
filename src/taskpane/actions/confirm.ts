import type { Pane } from "../pane";
import type { Confirmation } from "../state/state";

/** Puts a question before something is lost. Nothing happens until the user picks one of its answers. */
export function confirm({ store }: Pane, confirmation: Confirmation): void {
  store.set({ confirmation });
}

export function closeConfirmation({ store }: Pane): void {
  store.set({ confirmation: null });
}
