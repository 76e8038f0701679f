import type { Problem } from "../../model/problem";
import type { Publication } from "../../report/publish/publication";
import type { Pane } from "../pane";
import { createStore, type Store } from "../state/store";

export interface PublishState {
  /** A solution that breaks something, until the user says whether to publish it even so. */
  readonly doubt: { readonly sheetId: string; readonly broken: readonly Problem[] } | null;
  /** What was last published, and from which sheet. */
  readonly published: { readonly publication: Publication; readonly source: string } | null;
}

const stores = new WeakMap<Pane, Store<PublishState>>();

/** Nothing else in the pane depends on this state, so it is kept apart. */
export function publishStore(pane: Pane): Store<PublishState> {
  const store = stores.get(pane) ?? createStore<PublishState>({ doubt: null, published: null });
  stores.set(pane, store);
  return store;
}
