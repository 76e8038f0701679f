import type { SheetDescription } from "../../report/sheet";
import { changeXlsx } from "./xlsx";

/** @deprecated Use `FileWorkbook.toXlsx`. */
export function extendXlsx(original: Uint8Array, added: readonly SheetDescription[]): Promise<Uint8Array | undefined> {
  return changeXlsx(original, { added });
}
