import { describeInBrowser } from "../host/describe-in-browser";
import { eventually, expectAccessible, listOf, NARROW, openPane, shows } from "./driver";

const SHEET = "Run 1 Solution 1";

const SHEETS = {
  Courses: [
    ["Course", "Term", "Meets", "Same person as"],
    ["MUS 101", "Fall", "MWF 8:00-8:50"],
    ["MUS 201", "Fall", "TR 14:00-15:15"],
    ["MUS 202", "Spring", "TR 14:00-15:15", "MUS 201"],
    ["MUS 210", "Spring", "MWF 11:00-11:50"],
  ],
  Preferences: [
    ["Name", "Max load", "Choice 1", "Choice 2", "Choice 3", "Choice 4", "Prefers"],
    // By courses alone, each would have their first two choices.
    ["Odile Fenn", "1+1", "MUS 101", "MUS 202", "MUS 201", "MUS 210", "no 8 am"],
    ["Ravi Stone", "1+1", "MUS 210", "MUS 201", "MUS 101", "MUS 202", "mornings"],
  ],
};

describeInBrowser("wishes about times, and a sequence", (browser) => {
  test("are kept in a solution, and reported when broken by hand", async () => {
    const opened = await openPane(browser(), SHEETS, NARROW);
    const { page, excel, workbook, main, card, faults, generate, pick, press, tab } = opened;
    const sheetSays = (score: number, check: RegExp) =>
      eventually(async () =>
        expect((await workbook.values(SHEET, "B4:B5")).flat()).toEqual([score, expect.stringMatching(check)]),
      );
    await generate();
    expect((await listOf(workbook, SHEET)).map(([name, code]) => `${name} ${code}`)).toEqual([
      "Odile Fenn MUS 201",
      "Odile Fenn MUS 202",
      "Ravi Stone MUS 101",
      "Ravi Stone MUS 210",
    ]);
    await shows(card("Solution 1"), /Score 22.*1 of 4 first choices; 2 of 2 people get the times.*Proven best/);
    await sheetSays(22, /^Valid$/);

    excel.enter(SHEET, "B8", [["MUS 101"], ["MUS 202"], ["MUS 201"]]);
    await shows(card("Solution 1"), /Score 20.*0 of 2 people get the times.*score was 22/);
    await shows(card("Solution 1"), /Odile Fenn has MUS 202 \(Spring\) without MUS 201 \(Fall\)/);
    await shows(card("Solution 1"), /2 wishes are not met Odile Fenn Teaches MUS 101 \(Fall\) on Monday at 0?8/);
    await sheetSays(20, /they go to the same person/);

    await tab("Person");
    await pick("Instructor", "Odile Fenn");
    await shows(page.getByRole("img", { name: "The week of Odile Fenn in Fall" }), /Mon! 101TueWed! 101ThuFri! 101/);
    await shows(main, /Avoids.*0?8:00-0?9:00/);
    await expectAccessible(page);

    await press("Options");
    await pick("Times against courses", "Only courses matter");
    await generate(2);
    await shows(main, "With 2 solutions, only courses matter");
    expect(faults).toEqual([]);
  });
});
