import { listed, MOST_NAMED } from "../../model/words";
import { describeSetup } from "../../report/setup/setup";
import type { SetupStyle } from "../../report/setup/styles";
import { surveyOf } from "../../report/year/answers";
import { rowsAdded, withoutRow } from "../../report/year/write-answers";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import { reread } from "../sync/reread";
import { makeChanges } from "../year/collecting";
import { addSheets, sheetNames, WRITING } from "./add-sheets";
import { runJob } from "./job";

export function chooseStyle({ store }: Pane, setupStyle: SetupStyle): void {
  store.set({ setupStyle });
}

/** The style of the sheets that there are. Undefined until they can be read. */
function ownStyle({ reading: { department } }: Contents): SetupStyle | undefined {
  if (!department) return undefined;
  return department.wording.categories ? "halves" : "plain";
}

/** Gives a row to each person who came later, and says so. */
async function addRows(pane: Pane): Promise<string> {
  const survey = surveyOf((await reread(pane)).reading);
  const changes = survey && rowsAdded(survey);
  if (!changes) return "";
  await makeChanges(pane, changes);
  const names = withoutRow(survey).map((i) => survey.answers[i].name);
  return `${changes.sheet} now has a row for ${listed(names, MOST_NAMED)}.`;
}

export function setUpSheets(pane: Pane): Promise<void> {
  return runJob(pane, WRITING, async () => {
    pane.store.set({ checked: false });
    const names = await addSheets(pane, (now) => {
      const style = ownStyle(now) ?? pane.store.get().setupStyle;
      const people = style === "plain" ? (surveyOf(now.reading)?.answers ?? []) : [];
      return describeSetup(now.reading.sheets, sheetNames(now), style, {
        preferences: people.map(({ name }) => ({ Name: name })),
      });
    });
    const rows = await addRows(pane);
    const next = pane.files ? "Download the workbook, fill it in, and open it here." : "Each says how to fill it in.";
    const text = [names.length > 0 && `Added ${listed(names)}. ${next}`, rows].filter(Boolean).join(" ");
    return { intent: "success", text: text || "No sheet is missing." };
  });
}
