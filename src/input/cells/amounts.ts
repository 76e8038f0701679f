import type { Cell, SheetView } from "./sheet-view";
import { numberOf, textOf } from "./text";

/** A number, or a fraction such as 1/3. */
export function quantityOf(text: string): number | undefined {
  const [, whole = "0", above, below] =
    /^(?:(\d+) )?(\d+)[/⁄]([1-9]\d*)$/.exec(text.replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, " ").normalize("NFKC")) ?? [];
  return below ? Number(whole) + Number(above) / Number(below) : numberOf(text);
}

const zeroBlanks = new WeakMap<SheetView, boolean>();

/** Some hosts hand a function 0 for each empty cell. Such a range has no blank at all, and zeros where it is padded. */
function hasZerosForBlanks(view: SheetView): boolean {
  const { rows } = view;
  const known =
    zeroBlanks.get(view) ??
    (rows.every((row) => row.every((value) => value !== "" && value !== null)) &&
      rows.some((row) => row.length > 1 && row.every((value) => value === 0)));
  zeroBlanks.set(view, known);
  return known;
}

/** The text of a cell in which 0 and blank mean different things. */
export function amountText({ view, value }: Cell): string {
  return value === 0 && hasZerosForBlanks(view) ? "" : textOf(value);
}
