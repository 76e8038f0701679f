import type { Problem } from "../../model/problem";
import { counted } from "../../model/words";
import { planOf } from "../../report/publish/plan";
import { dayOf, describePublication, type Publication, publicationOf } from "../../report/publish/publication";
import { findPublications, listOf, sheetsOf } from "../../report/publish/record";
import { addSheets, sheetNames } from "../actions/add-sheets";
import { confirm } from "../actions/confirm";
import { Refusal, runJob } from "../actions/job";
import { freshSolution } from "../actions/solution";
import { breathe } from "../breathe";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import { reread } from "../sync/reread";

/** The published sheets, of which a preview has only the marks, with those that are to be compared read whole. */
async function earlierSheets({ workbook }: Pane, { sheets }: Contents): Promise<Contents["sheets"]> {
  const lastTwo = findPublications(sheets).slice(0, 2);
  const whole = await workbook.readSheets(lastTwo.flatMap((found) => listOf(found)?.name ?? []));
  return sheets.map((sheet) => whole.find(({ id }) => id === sheet.id) ?? sheet);
}

/**
 * Checks a solution as it now stands, and writes its clean sheets unless the workbook has them already.
 * It first asks about whatever is broken, but for what the user has `accepted`.
 */
export function publish(pane: Pane, sheetId: string, accepted: readonly Problem[] = []): Promise<void> {
  return runJob(pane, "Publishing…", async () => {
    const { inputs, view, baseline } = await freshSolution(pane, sheetId);
    const { broken, sheet } = view;
    if (baseline.lapsed.length > 0) {
      const rows = counted(baseline.lapsed.length, "row");
      throw new Refusal(`The plan would lack ${rows} of ${sheet.name}. Mend that first. ${broken[0]?.message ?? ""}`);
    }
    const known = new Set(accepted.map(({ message }) => message));
    if (broken.some(({ message }) => !known.has(message))) {
      confirm(pane, {
        title: `This plan has ${counted(broken.length, "problem")}`,
        text: "The published sheets would show it as it stands, without a warning.",
        warnings: [...new Set(broken.map(({ message }) => message))],
        answers: [{ label: "Publish anyway", act: () => publish(pane, sheetId, broken) }],
      });
      return null;
    }

    const plan = planOf(inputs.department, baseline.solution);
    let publication!: Publication;
    let existing: string[] = [];
    const added = await addSheets(pane, async (now) => {
      publication = publicationOf(plan, await earlierSheets(pane, now), dayOf(new Date()));
      existing = sheetsOf(publication, now.sheets).map(({ name }) => name);
      await breathe();
      const naming = { prefix: `Plan ${publication.number} `, taken: sheetNames(now) };
      return existing.length > 0 ? [] : describePublication(publication, naming);
    });
    if (added.length === 0) {
      await pane.workbook.goTo(existing[0]).catch(console.warn);
      await reread(pane, { contents: false });
    }
    pane.store.set({ published: { publication, source: sheet.name } });
    const text = `Plan ${publication.number} ${added.length > 0 ? "is published" : "already says this"}.`;
    return { intent: added.length > 0 ? "quiet" : "success", text };
  });
}

export function closePublished({ store }: Pane): void {
  store.set({ published: null });
}
