import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { generate } from "../../src/taskpane/actions/generate";
import { markLeave } from "../../src/taskpane/actions/leave";
import { wayForward } from "../../src/taskpane/actions/way-forward";
import { askWhyNot, writeWhatIf } from "../../src/taskpane/actions/why-not";
import { cards, giveTo, replan, rowsOf } from "./chair";
import { GEOLOGY, ROOMY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";

async function afterRun(sheets) {
  const pane = paneOver(workbookOf(sheets));
  await pane.connect();
  await changeOptions(pane, { count: 1 });
  await generate(pane);
  async function ask(instructor: string, wish: string, sheetId = cards(pane)[0].id) {
    await askWhyNot(pane, { sheetId, instructor, wish });
    return pane.store.get().explanation;
  }
  return { pane, ask };
}

test("a time is asked about, and its answer is written out", async () => {
  const { pane, ask } = await afterRun(ROOMY);
  const explanation = await ask("Pia Lund", "Nothing at 09:00");
  expect(explanation.answer.verdict).toMatch(/^Freeing Pia Lund at 09:00 costs .*Pia Lund loses their first choice/);
  await writeWhatIf(pane, explanation, explanation.answer.best);
  expect(cards(pane).at(-1).label).toBe("If Pia Lund teaches nothing at 09:00");
  expect(rowsOf(cards(pane).at(-1))).not.toContain("Pia Lund: GEO 210 A (Fall)");
});

test("the smallest change keeps what the chair gave, and a re-plan's finished term", async () => {
  const { pane, ask } = await afterRun(ROOMY);
  await giveTo(pane, "GEO 110 section B (Fall)", "Ravi Menon");
  const { smallest, best } = (await ask("Ravi Menon", "GEO 110 (Spring)")).answer;
  const [start] = cards(pane);
  expect(rowsOf(start, "Fall", (smallest ?? best).solution)).toEqual(rowsOf(start, "Fall"));

  await replan(pane, start.id, ["Fall"]);
  expect((await ask("Sam Oduya", "GEO 210")).answer.verdict).toBe("Sam Oduya cannot be given GEO 210: Fall is over.");
});

test("on an older run, a later shortage is not blamed on the wish, and each way lists its own hires", async () => {
  const { pane, ask } = await afterRun(GEOLOGY);
  const [{ id }] = cards(pane);
  await markLeave(pane, "Pia Lund", "Fall");
  const { answer, options } = await ask("Ravi Menon", "GEO 110 (Fall)", id);
  expect([answer.possible, options.allowUnstaffed]).toEqual([true, true]);
  expect(answer.verdict).not.toContain("hired");
  expect(answer.best.warnings[0].message).toMatch(/^1 section is to be hired for: GEO 210 \(Fall\)\./);
});

test("a shortage names the rule that would also stop hiring, and its button gives a run", async () => {
  const Rules = [
    ["Instructor", "Course", "Rule"],
    ["Pia Lund", "GEO 210", "must"],
  ];
  const { pane } = await afterRun({ ...GEOLOGY, Rules });
  await markLeave(pane, "Pia Lund", "Fall");
  await generate(pane);
  const { failure } = pane.store.get();
  expect(failure.result.problems).toMatchObject([
    { code: "shortage", remedy: expect.stringContaining("settle what follows and then leave sections unstaffed") },
    { sheet: "Rules", message: "Rules row 2 gives Pia Lund 1 section in Fall; they are on leave." },
  ]);
  const way = wayForward(failure);
  expect(way.label).toBe("Remove the rule and leave sections unstaffed");
  await way.take(pane);
  expect(pane.store.get().notice.text).toMatch(/^Run 2 is ready/);
});
