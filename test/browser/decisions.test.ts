import { describeInBrowser } from "../host/describe-in-browser";
import { BEST, PHYSICS, RULES_HEADER } from "../taskpane/physics";
import { eventually, listOf, liveValue, openPane, shows } from "./driver";

describeInBrowser("the chair's decisions", (browser) => {
  test("Keep this and Not this add rules that the next run honours", async () => {
    const { excel, workbook, main, faults, generate, press, says } = await openPane(browser());
    await generate();
    excel.select("Run 1 Solution 1", "A8:C9");
    await shows(main, "Selected: Iris Vance, PH 101 and Tomas Ferro, PH 102");
    await press("Keep this");
    await says("Added 2 rules");
    expect(excel.activeSheet.name).toBe("Run 1 Solution 1");

    excel.select("Run 1 Solution 1", "11:11");
    await shows(main, "Selected: Wen Zhao, PH 301");
    await press("Not this");
    await says("Added 1 rule: Wen Zhao must not teach PH 301.");
    expect((await workbook.values("Rules")).slice(-3).map((row) => row.slice(0, 4))).toEqual([
      ["Iris Vance", "PH 101", "must", 1],
      ["Tomas Ferro", "PH 102", "must", 1],
      ["Wen Zhao", "PH 301", "never", ""],
    ]);
    await shows(main, /The inputs have changed since this run.*A rule is broken: Wen Zhao must not teach PH 301/);
    expect(await liveValue(workbook, "Run 1 Solution 1", "CHECK")).toContain("Wen Zhao must not teach PH 301");

    await generate(2);
    expect(await listOf(workbook, "Run 2 Solution 1")).toEqual([...BEST.slice(0, 3), ["Wen Zhao", "PH 302", 1]]);
    expect(faults).toEqual([]);
  });

  test("rules that conflict are named, with their cells", async () => {
    const Rules = [
      RULES_HEADER,
      ["Wen Zhao", "PH 301", "must", 1],
      ["Iris Vance", "PH 101", "must"],
      ["Wen Zhao", "PH 101", "must", 0.5],
    ];
    const { excel, workbook, main, press, says } = await openPane(browser(), { ...PHYSICS, Rules });
    await press("Generate assignments");
    await says("No assignment is possible");
    await shows(main, "Rules rows 2 and 4 give Wen Zhao a load of 1.5");
    await press(/^Rules \w4$/);
    await eventually(() => expect(excel.selectedAddress).toMatch(/^Rules!\w4$/));
    expect(workbook.sheetNames).toHaveLength(3);
  });

  test("fairness says what it bought, and each solution says which electives run", async () => {
    const { page, workbook, main, card, press, pick, generate } = await openPane(browser());
    await press("Options");
    await pick("Aim for", "Fairness");
    await page.getByLabel("Run as many wanted electives as possible").check();
    await generate();
    await shows(main, /With fairness, .*as many electives as possible.*first choice/);
    await press("1 elective runs");
    await shows(card("Solution 1"), /Running PH 301.*Wanted, but not running PH 302/);
    expect((await workbook.values("Run 1 Summary")).flat().join()).toContain("Everybody has their first choice");
  });

  test("a re-plan starts from hand edits, copes with a newcomer, and lists who changes", async () => {
    const { excel, workbook, card, generate, press, says } = await openPane(browser());
    await generate();
    excel.enter("Run 1 Solution 1", "B8", [["PH 102"], ["PH 101"]]);
    workbook.enter("Preferences", "A6", "Olu Bankole");
    await press("Re-plan from this");
    await says("Run 2 is ready");
    expect(await listOf(workbook, "Run 2 Solution 1")).toEqual([
      ["Iris Vance", "PH 102", 1],
      ["Tomas Ferro", "PH 101", 1],
      ["Olu Bankole", "PH 501", 1],
      ["Wen Zhao", "PH 301", 1],
    ]);
    await shows(
      card("Solution 1"),
      /2 people change.*Olu Bankole teaches more gets PH 501 \(1\).*Noor Halabi no longer here/,
    );
  });

  test("a list of the user's own, with no run, can be asked about and re-planned from", async () => {
    const Autumn = [
      ["Last autumn"],
      ["Course", "Instructor", "Load"],
      ["ph102", "Iris Vance", 1],
      ["PH 101", "Tomas Ferro", 1],
      ["PH 501", "Olu Bankole", 1],
      ["PH 301", "Wen Zhao", 1],
    ];
    const { page, workbook, card, faults, tab, pick, press, says } = await openPane(browser(), { ...PHYSICS, Autumn });
    await tab("Why not?");
    await pick("Instructor", "Iris Vance");
    await pick("Course", "PH 101");
    await press("Find out");
    await press(/^Or plan afresh/);
    await shows(
      page.getByRole("group", { name: "Answer" }),
      /Iris Vance moves up their list drops PH 102 \(1\), second choice gets PH 101 \(1\), first choice/,
    );
    await page.getByRole("button", { name: "Write it to a new sheet" }).last().click();
    await says("Added Run 1 What if 1.");
    expect(await listOf(workbook, "Run 1 What if 1")).toEqual(BEST);

    await tab("Solutions");
    await card("Autumn").getByRole("button", { name: "Autumn" }).click();
    await card("Autumn").getByRole("button", { name: "Re-plan from this" }).click();
    await says("Run 2 is ready");
    expect(await listOf(workbook, "Run 2 Solution 1")).toEqual([
      ["Iris Vance", "PH 102", 1],
      ["Tomas Ferro", "PH 101", 1],
      ...BEST.slice(2),
    ]);
    const summary = (await workbook.values("Run 2 Summary")).flat().join();
    expect(summary).toMatch(/What changes from Autumn,[^]*Noor Halabi,\(teaches more\)\nTakes PH 501 \(1\)/);
    expect((await workbook.values("Autumn")).slice(1)).toEqual(Autumn.slice(1));
    expect(faults).toEqual([]);
  });

  test("the run's menu adds the Rules and Instructors sheets, for rules that are typed", async () => {
    const { workbook, generate, menu, says } = await openPane(browser());
    await generate();
    await menu("Set up sheets");
    await says("Added Instructors and Rules.");
    expect(workbook.sheet("Allot lists").visibility).toBe("Hidden");
  });

  test("Why not? gives a price or a reason, and writes the solution with one click", async () => {
    const seed = { ...PHYSICS, Rules: [RULES_HEADER, ["Wen Zhao", "PH 601", "never"]] };
    const { page, excel, workbook, generate, tab, pick, press, says, card } = await openPane(browser(), seed);
    const answer = page.getByRole("group", { name: "Answer" });
    await generate();
    await tab("Why not?");
    await pick("Instructor", "Wen Zhao");
    await pick("Course", "PH 601");
    await press("Find out");
    await shows(answer, /Wen Zhao cannot be given PH 601.*Rules/);

    await pick("Course", "PH 302");
    await press("Find out");
    await shows(
      answer,
      /costs 2 points.*PH 301 is cancelled.*Wen Zhao moves down their list drops PH 301.*gets PH 302/,
    );
    await press("Write it to a new sheet");
    await says("Added Run 1 What if 1.");
    expect(excel.activeSheet.name).toBe("Run 1 What if 1");
    expect(await liveValue(workbook, "Run 1 What if 1", "METRIC")).toBe(14);
    await tab("Solutions");
    await shows(card("If Wen Zhao teaches PH 302"), "Metric 14");
  });

  test("after a hand edit, Why not? says what they have, and leads with the smallest change", async () => {
    const { page, excel, workbook, card, generate, tab, pick, press, says } = await openPane(browser());
    const answer = page.getByRole("group", { name: "Answer" });
    await generate();
    excel.enter("Run 1 Solution 1", "B8", [["PH 102"], ["PH 101"]]);
    await shows(card("Solution 1"), "edited by hand");
    await tab("Why not?");
    await pick("Instructor", "Iris Vance");
    await pick("Course", "PH 102");
    await press("Find out");
    await shows(answer, "Iris Vance already teaches PH 102");
    expect(await answer.getByRole("button").count()).toBe(0);

    await pick("Instructor", "Wen Zhao");
    await pick("Course", "PH 302");
    await press("Find out");
    await shows(answer, /The smallest change.*Wen Zhao moves down.*Or plan afresh: 3 people change/);
    await press("Write it to a new sheet");
    await says("Added Run 1 What if 1.");
    expect((await listOf(workbook, "Run 1 What if 1")).map(([, course]) => course)).toEqual([
      "PH 102",
      "PH 101",
      "PH 501",
      "PH 302",
    ]);
  });
});
