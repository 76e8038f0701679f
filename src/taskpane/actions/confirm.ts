import { counted, listed } from "../../model/words";
import type { Pane } from "../pane";
import type { Confirmation } from "../state/state";

const MOST_NAMED = 12;

export function deletionWords(sheets: readonly { readonly name: string }[]): string {
  const names = sheets.map(({ name }) => name);
  return `This deletes ${counted(names.length, "sheet")} for good, with anything typed there: ${listed(names, MOST_NAMED)}.`;
}

/** Puts a question before a step that is hard to take back. Nothing happens until the user picks one of its answers. */
export function confirm({ store }: Pane, confirmation: Confirmation): void {
  store.set({ confirmation });
}

export function closeConfirmation({ store }: Pane): void {
  store.set({ confirmation: null });
}
