import type { Department } from "../../model/department";
import { cellPosition } from "../../model/grid";
import { isOnLeave } from "../../model/loads";
import { listed } from "../../model/words";
import { undoing } from "../../workbook/cell-edit";
import type { Workbook } from "../../workbook/workbook";
import type { Pane } from "../pane";
import { type Leave, leaveEdits, type SheetEdit } from "../state/leave";
import { reread } from "../sync/reread";
import { changeNotice, freshInputs, READING } from "./inputs";
import { confirm, Refusal, runJob } from "./job";

const MOST_NAMED = 4;

/** Makes all of the edits or none, though they may be on several sheets. */
async function editSheets(pane: Pane, edits: readonly SheetEdit[]): Promise<void> {
  const done: SheetEdit[] = [];
  for (const name of new Set(edits.map(({ sheet }) => sheet))) {
    const some = edits.filter(({ sheet }) => sheet === name);
    if (!(await pane.workbook.editCells(name, some))) {
      await editSheets(pane, undoing(done));
      throw new Refusal(`Those cells of ${name} have changed since, so they were left as they are.`);
    }
    done.push(...some);
  }
}

export function isAway(department: Department, instructor: number, term?: number): boolean {
  const inTerm = term !== undefined && department.instructors[instructor].termMax?.get(term) === 0;
  return inTerm || isOnLeave(department, instructor);
}

function indexesOf({ instructors, terms }: Department, name: string, term?: string): [number, number | undefined] {
  return [instructors.findIndex((person) => person.name === name), term === undefined ? term : terms.indexOf(term)];
}

/** The edits, each with the formula that it would replace. */
async function withFormulas(workbook: Workbook, edits: readonly SheetEdit[]): Promise<SheetEdit[]> {
  const formulas = await workbook.readFormulas([...new Set(edits.map(({ sheet }) => sheet))]);
  return edits.map((edit) => ({
    ...edit,
    overFormula: formulas.find(({ sheet, cell }) => sheet === edit.sheet && cell === edit.cell)?.formula,
  }));
}

/**
 * Sets somebody's maximum to 0 in the sheets, for one term or altogether, as the chair would in Excel.
 * It asks before it replaces a formula, but for the losses that the chair has `agreed` to.
 */
export function markLeave(pane: Pane, name: string, term?: string, agreed: readonly string[] = []): Promise<void> {
  return runJob(pane, READING, async () => {
    const inputs = await freshInputs(pane);
    const before = pane.store.get().contents!;
    const who = indexesOf(inputs.department, name, term);
    if (who.includes(-1)) throw new Refusal("The sheets have changed. Choose the name again.");
    const words = `${name} is on leave${term === undefined ? "" : ` in ${term}`}`;
    if (isAway(inputs.department, ...who)) return { intent: "success", text: `${words} already.` };

    const edits = await withFormulas(pane.workbook, leaveEdits(before.reading, inputs.department, ...who));
    const losses = edits.flatMap(({ sheet, cell, overFormula, value }) =>
      overFormula ? `${sheet} ${cell} holds ${overFormula}, and would become “${value}”.` : [],
    );
    if (losses.some((loss) => !agreed.includes(loss))) {
      confirm(pane, {
        title: "Replace your formula?",
        text: `${name}'s load is worked out by a formula. To keep that, enter the leave in your own file and open it again.`,
        warnings: losses,
        answers: [{ label: "Replace", act: () => markLeave(pane, name, term, losses) }],
      });
      return null;
    }

    await editSheets(pane, edits);
    const { department, problems } = (await reread(pane)).reading;
    if (!department || !isAway(department, ...who)) {
      await editSheets(pane, undoing(edits));
      await reread(pane);
      const reason = department ? "Set their maximum to 0 in your own file, and open it again." : problems[0].message;
      throw new Refusal(`The leave could not be marked, and nothing was changed. ${reason}`);
    }
    pane.store.set({ leaves: [...pane.store.get().leaves, { words, edits }] });
    const cells = edits.map(({ sheet, cell, value }) => `${sheet} ${cell} is now “${value}”`);
    return changeNotice(pane, `${words}: ${listed(cells, MOST_NAMED)}.`, before);
  });
}

export function undoLeave(pane: Pane, leave: Leave): Promise<void> {
  return runJob(pane, "Changing the sheet…", async () => {
    const { leaves } = pane.store.get();
    const isUsedLater = (edit: SheetEdit): boolean =>
      leaves.slice(leaves.indexOf(leave) + 1).some(({ edits }) => edits.some((later) => inOneColumn(edit, later)));
    // A column that this leave added may hold somebody else's by now, and then keeps its header.
    const edits = leave.edits.filter((edit) => !(isHeader(edit) && isUsedLater(edit)));
    await editSheets(pane, undoing(edits));
    pane.store.set({ leaves: leaves.filter((other) => other !== leave) });
    await reread(pane);
    return { intent: "success", text: "The leave was taken back." };
  });
}

function isHeader({ expected, value }: SheetEdit): boolean {
  return (expected ?? "") === "" && typeof value === "string";
}

function inOneColumn(a: SheetEdit, b: SheetEdit): boolean {
  return a.sheet === b.sheet && cellPosition(a.cell).column === cellPosition(b.cell).column;
}
