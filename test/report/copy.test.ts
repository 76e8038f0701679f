import { copyInputs, describeCopy } from "../../src/report/copy";
import { describeExample } from "../../src/report/setup/setup";
import { gridOf } from "../../src/report/sheet";
import { COURSES, grid, gridsOf, inputsOf, PREFERENCES, runOf } from "./fixtures";

describe("copies", () => {
  it("are named for their roles, and problems point into them", () => {
    const wishes = { ...PREFERENCES, name: "wishes.csv", rows: [...PREFERENCES.rows, ["Pia Lund", 2, "GEO 999"]] };
    const grids = [grid("notes[1].csv", [["Ask the dean"]]), wishes, { ...COURSES, name: "offer.csv" }];
    const { sheets, inputs } = copyInputs(grids, inputsOf(grids));
    expect(sheets.map(({ name }) => name)).toEqual(["Courses", "Preferences", "notes 1 .csv"]);
    expect(inputs.problems).toContainEqual(expect.objectContaining({ sheet: "Preferences", cell: "C7" }));
    expect(inputs.sheets.courses?.grid.name).toBe("Courses");
  });

  it("make numbers only of text that reads the same again", () => {
    const { rows } = describeCopy(grid("a.csv", [["2", "0.5", "007", "1.10", "1e3", "12345678901234567"]]));
    expect(rows).toEqual([[2, 0.5, "007", "1.10", "1e3", "12345678901234567"]]);
  });

  it("keep their names beside a Glossary, which may name them", () => {
    const glossary = grid("words.csv", [
      ["Word", "Means", "Sheet"],
      ["Clase", "Type", "cursos"],
    ]);
    const courses = {
      ...COURSES,
      name: "cursos.csv",
      rows: [["Course code", "Clase", "Sections", "Title"], ...COURSES.rows.slice(1)],
    };
    const grids = [courses, PREFERENCES, glossary];
    const { sheets, inputs } = copyInputs(grids, inputsOf(grids));
    expect(inputsOf(sheets.map(gridOf)).department.classes).toEqual(inputs.department.classes);
    expect(inputs.sheets.glossary?.grid.name).toBe("words.csv");
  });

  it("keep Allot's own sheets and marks out of sight", () => {
    const copies = [...describeExample().map(gridOf), ...gridsOf(runOf())].map((sheet) => describeCopy(sheet, 2));
    expect(copies.filter(({ hidden }) => hidden).map(({ name }) => name)).toEqual(["Allot lists", "Run 1 Tables"]);
    const [{ rows, columns }] = copies;
    expect(columns!.filter(({ hidden }) => hidden).map(({ left }) => rows[0][left])).toEqual([
      expect.stringMatching(/^allot:/),
    ]);
  });
});
