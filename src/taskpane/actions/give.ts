import { fingerprintOf } from "../../input/fingerprint";
import { teachingWords } from "../../model/words";
import { listEdits } from "../../report/solution/list-edits";
import type { Taker } from "../../solve/adjust/takers";
import type { Pane } from "../pane";
import type { NamedHolding } from "../state/holdings";
import { type Standing, standsAs } from "../state/solution-view";
import { freshSolution } from "./inputs";
import { Refusal, runJob } from "./job";
import { takeStep } from "./undo";

/** A hand-over that the chair picked, and the solution for which it was worked out. */
export interface Gift {
  readonly sheetId: string;
  readonly standing: Standing;
  readonly taker: Taker;
}

/** Opens the list of those who could take an assignment. */
export function offer({ store }: Pane, sheetId: string, holding: NamedHolding): void {
  store.set({ offer: { sheetId, holding } });
}

export function withdrawOffer({ store }: Pane): void {
  store.set({ offer: null });
}

function giftWords({ standing: { department }, taker }: Gift): string {
  const what = teachingWords(department, taker.given);
  const exchange = taker.returned.size > 0 ? `, in exchange for ${teachingWords(department, taker.returned)}` : "";
  return `Gave ${what} to ${department.instructors[taker.instructor].name}${exchange}.`;
}

/** Edits the solution's sheet, unless it or the inputs have changed since the takers were listed. */
export function give(pane: Pane, gift: Gift): Promise<void> {
  const { sheetId, standing, taker } = gift;
  const { department, baseline } = standing;
  withdrawOffer(pane);
  return runJob(pane, "Changing the sheet…", async () => {
    const { view } = await freshSolution(pane, sheetId);
    const { sheet } = view;
    const hasSameInputs = pane.store.get().contents?.fingerprint === fingerprintOf(department);
    if (!hasSameInputs || !view.standing || !standsAs(view.standing, department, baseline.solution)) {
      throw new Refusal(`The sheets have changed meanwhile, so ${sheet.name} was left as it is. Choose again.`);
    }
    const edits = listEdits(sheet, department, taker.solution);
    if (!edits) throw new Refusal(`Allot cannot edit ${sheet.name}. Re-plan from it to get a sheet that it can.`);
    const words = giftWords(gift);
    await takeStep(pane, sheet.name, { of: "solution", sheetId, edits, words });
    return { intent: "quiet", text: words };
  });
}
