import { listed } from "../model/words";
import type { SheetDescription } from "../report/sheet";
import {
  addDropdown,
  addHighlight,
  applyStyle,
  formatNumbers,
  freeze,
  setUpPrinting,
  sizeColumns,
} from "./format-sheet";
import { type Steps, syncInParts } from "./paced-sync";
import { heightOf, widthOf } from "./ranges";
import { inExcel } from "./run";

/** A written sheet, and its id. */
interface Written {
  readonly sheet: SheetDescription;
  readonly key: string;
}

/** Queues a few commands, and says about how many bytes it has sent beyond the usual. */
type Step = (worksheet: Excel.Worksheet) => number | void;
type Look = (sheet: SheetDescription) => Step[];

/** A generous size for the handful of commands that one style, highlight or dropdown takes. */
const STEP_BYTES = 2000;

function each<T>(parts: readonly T[] = [], apply: (worksheet: Excel.Worksheet, part: T) => number | void): Step[] {
  return parts.map((part) => (worksheet) => apply(worksheet, part));
}

function when(wanted: unknown, step: Step): Step[] {
  return wanted ? [step] : [];
}

/** By their names for the user. Highlights are last, since they alone add up when they are applied twice. */
const LOOKS: Readonly<Record<string, Look>> = {
  "column widths": ({ columns }) => each(columns, sizeColumns),
  "fonts and colours": ({ styles }) => each(styles, applyStyle),
  "number formats": ({ styles = [] }) =>
    styles.flatMap(({ area, style: { numberFormat: code = "" } }) =>
      when(code, (worksheet) => {
        formatNumbers(worksheet, area, code);
        return heightOf(area) * widthOf(area) * (code.length + 5);
      }),
    ),
  dropdowns: ({ dropdowns }) => each(dropdowns, addDropdown),
  "frozen headers": (sheet) => when(sheet.frozen, (worksheet) => freeze(worksheet, sheet)),
  "hidden gridlines": ({ hideGridlines }) => when(hideGridlines, (worksheet) => void (worksheet.showGridlines = false)),
  "hidden tabs": ({ hidden }) =>
    when(hidden, (worksheet) => void (worksheet.visibility = Excel.SheetVisibility.hidden)),
  "print set-up": (sheet) => when(sheet.print, (worksheet) => setUpPrinting(worksheet, sheet)),
  // Each new conditional format goes to the top, and the first is meant to win.
  highlights: ({ highlights }) => each(highlights, addHighlight).reverse(),
};

async function accepts(sheets: readonly Written[], looks: readonly Look[]): Promise<boolean> {
  const parts = looks.flatMap((look) => sheets.map(({ key, sheet }) => ({ key, steps: look(sheet) })));
  const wanted = parts.filter(({ steps }) => steps.length > 0);
  function* queue({ worksheets }: Excel.Workbook): Steps {
    for (const { key, steps } of wanted) {
      const worksheet = worksheets.getItem(key);
      for (const step of steps) yield STEP_BYTES + (step(worksheet) ?? 0);
    }
  }
  try {
    if (wanted.length > 0) await inExcel((context) => syncInParts(context, queue(context.workbook)));
    return true;
  } catch {
    return false;
  }
}

/** Gives sheets every look that Excel accepts, and resolves to a note on the others. It never fails. */
export async function applyLooks(sheets: readonly Written[]): Promise<string[]> {
  if (await accepts(sheets, Object.values(LOOKS))) return [];
  const refused: string[] = [];
  for (const [name, look] of Object.entries(LOOKS)) if (!(await accepts(sheets, [look]))) refused.push(name);
  if (refused.length === 0) return [];
  return [`Excel refused the ${listed(refused, refused.length)} of the new sheets. Their contents are complete.`];
}
