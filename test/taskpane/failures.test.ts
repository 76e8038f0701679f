import { generate } from "../../src/taskpane/actions/generate";
import { retryWrite } from "../../src/taskpane/actions/write-run";
import { findRuns } from "../../src/report/runs";
import { WorkbookError } from "../../src/workbook/workbook-error";
import { paneOver, workbookOf } from "./in-memory";
import { PHYSICS } from "./physics";

/** A workbook that refuses its nth call. */
function failingAt(n: number) {
  const workbook: any = workbookOf(PHYSICS);
  let calls = 0;
  const failing = new Proxy(workbook, {
    get:
      (_, method) =>
      async (...args: unknown[]) => {
        if (++calls === n) throw new WorkbookError("failed", "Excel refused.");
        return workbook[method](...args);
      },
  });
  return { workbook, pane: paneOver(failing), hasFailed: () => calls >= n };
}

test("whichever call of a run fails, doing what the pane says ends in exactly one run", async () => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
  const remedies = new Set<string>();
  for (let n = 1; ; n++) {
    const { workbook, pane, hasFailed } = failingAt(n);
    await generate(pane);
    if (!hasFailed()) break;

    const { draft, notice } = pane.store.get();
    const remedy = draft ? "write" : notice?.intent === "error" ? "generate" : "none";
    remedies.add(remedy);
    if (remedy !== "none") expect(notice?.text).toBe("Excel refused.");
    if (remedy !== "none") await (draft ? retryWrite(pane, draft) : generate(pane));
    expect(findRuns(await workbook.previewSheets()).map(({ run, sheets }) => [run, sheets.length])).toEqual([[1, 7]]);
  }
  expect([...remedies]).toEqual(["generate", "write", "none"]);
});
