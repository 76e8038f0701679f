import { counted, listed, MOST_NAMED } from "../../model/words";
import { planOf } from "../../report/publish/plan";
import { describeLacking, publicationOf } from "../../report/publish/publication";
import { type FoundPlan, isSamePlan, type Publication, sourceOf } from "../../report/publish/record";
import { dayOf } from "../../report/publish/words";
import { formulasReferringTo } from "../../workbook/referred-sheets";
import type { Sheet } from "../../workbook/workbook";
import { addSheets, sheetNames } from "../actions/add-sheets";
import { freshSolution, READING } from "../actions/inputs";
import { confirm, deletionWords, Refusal, runJob } from "../actions/job";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import type { SheetView } from "../state/solution-view";
import type { Notice } from "../state/state";
import { reread } from "../sync/reread";

/** What publishing a solution would send, and what is wrong with it. */
export interface Preview {
  readonly publication: Publication;
  readonly problems: readonly string[];
  /** The plan that the chair chose to compare with; null for none. */
  readonly earlier?: FoundPlan | null;
}

/** The preview, or else why the solution cannot be published. */
export function previewOf(
  { plans }: Contents,
  { standing, broken, sheet }: SheetView,
  earlier?: FoundPlan | null,
): Preview | string {
  const cause = broken[0]?.message ?? "";
  if (!standing) return `${sheet.name} cannot be read. ${cause}`;
  const { solution, lapsed } = standing.baseline;
  if (lapsed.length > 0)
    return `The plan would lack ${counted(lapsed.length, "row")} of ${sheet.name}. Mend that first. ${cause}`;
  const chosen = earlier && plans.find((plan) => isSamePlan(plan, earlier));
  const publication = publicationOf(planOf(standing.department, solution), plans, dayOf(new Date()), chosen);
  const problems = [...new Set(broken.map(({ message }) => message))];
  return { publication: { ...publication, source: sourceOf(sheet) }, problems, earlier };
}

/** Adds whatever the workbook lacks of a publication. A sheet that was typed over stays beside the new one. */
async function write(pane: Pane, publicationIn: (now: Contents) => Publication): Promise<Notice> {
  let publication!: Publication;
  let before: FoundPlan<Sheet> | undefined;
  const added = await addSheets(pane, (now) => {
    publication = publicationIn(now);
    before = now.plans.find((plan) => isSamePlan(plan, publication));
    return describeLacking(publication, now.plans, sheetNames(now));
  });
  if (!before) return { intent: "quiet", text: `Plan ${publication.number} is published.` };
  // The same plan may have come from another solution, and then it has a new hidden sheet.
  const list = pane.store.get().contents?.plans.find((plan) => isSamePlan(plan, publication))?.list;
  await pane.workbook.removeSheets(
    before.sheets.flatMap(({ sheet, part }) => (part === "record" && sheet.id !== list?.id ? sheet : [])),
  );
  const first = before.sheets.find(({ sheet }) => !sheet.hidden)?.sheet;
  if (added.length === 0 && first) await pane.workbook.goTo(first.name).catch(console.warn);
  await reread(pane);
  const text =
    added.length > 0
      ? `${listed(added)} ${added.length > 1 ? "were" : "was"} written again.`
      : `${before.name} already says this.`;
  return { intent: "success", text };
}

/** Publishes a solution as it now stands, unless that is no longer what the chair has `seen`. */
export function publish(pane: Pane, sheetId: string, seen?: Preview): Promise<void> {
  return runJob(pane, "Publishing…", async () => {
    const { view } = await freshSolution(pane, sheetId);
    return write(pane, (now) => {
      const preview = previewOf(now, view, seen?.earlier);
      if (typeof preview === "string") throw new Refusal(preview);
      const { publication, problems } = preview;
      if (
        !seen ||
        (isSamePlan(publication, seen.publication) && problems.every((text) => seen.problems.includes(text)))
      )
        return publication;
      throw new Refusal("The sheets changed while the preview was open, so nothing was published. Look at it again.");
    });
  });
}

/** Writes again those sheets of a plan that were deleted or typed over. */
export function restoreSheets(pane: Pane, publication: Publication): Promise<void> {
  return runJob(pane, "Publishing…", () => write(pane, () => publication));
}

/** Deletes a plan, so that the one before it is in force again. */
export function withdraw(pane: Pane, plan: FoundPlan): Promise<void> {
  return runJob(pane, "Removing the sheets…", async () => {
    const sheets = (await reread(pane)).plans.find((other) => isSamePlan(other, plan))?.sheets ?? [];
    await pane.workbook.removeSheets(sheets.map(({ sheet }) => sheet));
    await reread(pane);
    return { intent: "success", text: `${plan.name} was withdrawn.` };
  });
}

export function askToWithdraw(pane: Pane, [plan, previous]: Contents["plans"]): Promise<void> {
  return runJob(pane, READING, async () => {
    const sheets = plan.sheets.map(({ sheet }) => sheet);
    const visible = plan.sheets.flatMap(({ sheet, part }) => (part === "record" ? [] : sheet));
    const formulas = await formulasReferringTo(pane.workbook, sheets, (await reread(pane)).sheets);
    const cells = formulas.map(({ sheet, cell }) => `${sheet} ${cell}`);
    const then = previous ? `${previous.name} is then in force again.` : "No plan is then in force.";
    confirm(pane, {
      title: `Withdraw ${plan.name}?`,
      text: `Do this only if it was not sent: the next plan will not be compared with it. ${then} ${visible.length > 0 ? deletionWords(visible) : ""}`,
      warnings: cells.length > 0 ? [`Your formulas in ${listed(cells, MOST_NAMED)} refer to it, and would break.`] : [],
      answers: [{ label: "Withdraw", act: () => withdraw(pane, plan) }],
    });
    return null;
  });
}
