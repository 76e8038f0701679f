import { listed } from "../../model/words";
import { describeSetup } from "../../report/setup/setup";
import type { SetupStyle } from "../../report/setup/styles";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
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

export function setUpSheets(pane: Pane): Promise<void> {
  return runJob(pane, WRITING, async () => {
    pane.store.set({ checked: false });
    const names = await addSheets(pane, (now) =>
      describeSetup(now.reading.sheets, sheetNames(now), ownStyle(now) ?? pane.store.get().setupStyle),
    );
    const next = pane.files ? "Download the workbook, fill it in, and open it here." : "Each says how to fill it in.";
    return { intent: "success", text: names.length > 0 ? `Added ${listed(names)}. ${next}` : "No sheet is missing." };
  });
}
