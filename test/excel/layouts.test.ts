import { excelWorkbook } from "../../src/excel/excel-workbook";
import { unitsOf } from "../../src/model/amounts";
import { readInputs } from "../../src/workbook/read-inputs";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

afterAll(closeExcel);

/** Every layout says that Noor wants GEO 101, then GEO 202, and that Ola wants GEO 202, GEO 303, then GEO 101. */
const LAYOUTS = {
  "several rows a person": [
    "Name|Category|FD CDC",
    "Noor|2|GEO 101",
    "Noor|2|GEO 202",
    "Ola|4|GEO 202",
    "Ola|4|GEO 303",
    "Ola|4|GEO 101",
  ],
  "merged names, a title and loose typing": [
    "Wishes for the spring",
    "",
    "fd.cdc|PROFESSOR|Remarks|category",
    "geo101|Noor|mornings|x2",
    "GEO 202 - Rivers",
    "",
    "Geo 202|Ola|#N/A|'4",
    "geo303",
    "GEO 101",
    "N/A",
  ],
  "lists in cells": ["Name|Category|FD CDC|FD Elec", "Noor|2|GEO 101; GEO 202|", "Ola|4|GEO 202; GEO 303; GEO 101|"],
  "one ranking in columns": ["Name|Choice 1|Choice 2|Choice 3", "Noor|GEO 101|GEO 202", "Ola|GEO 202|GEO 303|GEO 101"],
  "one ranking in a cell": ["Name|Preferences", "Noor|GEO 101, GEO 202", "Ola|GEO 202, GEO 303, GEO 101"],
  "one header over many cells": ["Name|Preferences", "Noor|GEO 101|GEO 202", "Ola|GEO 202|GEO 303|GEO 101"],
  "one row a wish": [
    "Instructor|Course|Rank",
    "Ola|GEO 101|3",
    "Noor|GEO 202|2",
    "Noor|GEO 101|1",
    "Ola|GEO 202|1",
    "Ola|GEO 303|2",
  ],
  "a rating grid": ["Name|Rate GEO 101|Rate GEO 202|Rate GEO 303", "Noor|5|3|", "Ola|1|5|4"],
  "Microsoft Forms, answered twice": [
    "ID|Start time|Completion time|Name|Rank the courses",
    "1|2027-01-04|2027-01-04|Noor|GEO 303;",
    "2|2027-01-05|2027-01-05|Ola|GEO 202;GEO 303;GEO 101;",
    "3|2027-01-06|2027-01-06|Noor|GEO 101;GEO 202;",
  ],
  "a Google Forms grid": [
    "Timestamp|Name|Ranking [GEO 101]|Ranking [GEO 202]|Ranking [GEO 303]",
    "2027-01-04|Noor|1st choice|2nd choice|",
    "2027-01-05|Ola|3rd choice|1st choice|2nd choice",
  ],
  Qualtrics: [
    "StartDate|Finished|Q1|Q2|Q3|Q4",
    "Start Date|Finished|Name|Choice 1|Choice 2|Choice 3",
    ["startDate", "finished", "QID1", "QID2", "QID3", "QID4"].map((ImportId) => JSON.stringify({ ImportId })).join("|"),
    "2027-01-04|TRUE|Noor|GEO 101|GEO 202",
    "2027-01-05|TRUE|Ola|GEO 202|GEO 303|GEO 101",
  ],
};

const SOLUTION = "Plan!A1:C9";
const INPUTS = "Preferences!A1:L30,Courses!A1:E9";
const INSTRUCTORS = "Instructors!A1:C9";

/** The cells are typed in, so that numbers, dates and truth values are what Excel would make of them. */
function workbookWith(preferences) {
  const workbook = new SimulatedWorkbook({ Courses: [], Preferences: [], Instructors: [], Plan: [] });
  const type = (sheet, cell, lines) =>
    workbook.enter(
      sheet,
      cell,
      lines.map((line) => line.split("|")),
    );
  type("Courses", "A1", [
    "Course code|Type|Sections|Title",
    "GEO 101|FD_CDC|1|Maps",
    "GEO 202|FD_CDC|1|Rivers",
    "GEO 303|FD_CDC|1|Ice",
  ]);
  type("Preferences", "C3", preferences);
  type("Instructors", "A1", ["Name|Category", "Noor|2", "Ola|4"]);
  type("Plan", "A1", [
    "Instructor|Course|Load",
    "Noor|GEO 202|",
    "Noor|GEO 303|0.5",
    "Ola|GEO 101|1",
    "",
    "Ola|GEO 202|0.5",
    "Ola|GEO 303|0.5",
  ]);
  return workbook;
}

describe.each(Object.entries(LAYOUTS))("%s", (_, preferences) => {
  test("is read from a worksheet", async () => {
    await openExcel(workbookWith(preferences));
    const { reading } = await readInputs(excelWorkbook);
    const lists = reading.department.instructors.map(({ name, maxLoad, places }) => [
      name,
      [unitsOf(maxLoad), Object.fromEntries(places)],
    ]);
    expect(Object.fromEntries(lists)).toEqual({ Noor: [1, { 0: 0, 1: 1 }], Ola: [2, { 1: 0, 2: 1, 0: 2 }] });
    expect(reading.problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  });

  test.each([0, null, ""])("is an argument of METRIC and CHECK, with blanks as %j", async (blank) => {
    const workbook = workbookWith(preferences);
    await openExcel(workbook, { functions: true, blank });
    workbook.enter("Plan", "E1", [
      ["METRIC", "CHECK"].map((name) => `=ALLOT.${name}(${SOLUTION},${INPUTS},,${INSTRUCTORS})`),
    ]);
    // Noor has 2 - 1, and Ola 1 + 1 + 3 + 2.
    expect(await workbook.values("Plan", "E1:F1")).toEqual([[8, "Valid"]]);
  });
});

describe("COST in a cell", () => {
  async function withCost(formula) {
    const workbook = workbookWith(LAYOUTS["several rows a person"]);
    const excel = await openExcel(workbook, { functions: true });
    workbook.enter("Plan", "D2", formula);
    return { workbook, excel };
  }

  test("spills a value for each row, and follows an edit", async () => {
    const { workbook } = await withCost(`=ALLOT.COST(A2:A7,B2:B7,${INPUTS})`);
    workbook.enter("Plan", "E2", "=SUM(D2:D7)");
    expect((await workbook.values("Plan", "D2:D7")).flat()).toEqual([1, 10_000, 2, "", 0, 1]);
    workbook.enter("Plan", "B3", "geo101");
    expect(await workbook.value("Plan", "E2")).toBe(4);
    workbook.enter("Plan", "D5", "in the way");
    expect(await workbook.value("Plan", "D2")).toBe("#SPILL!");
  });

  test("gives #N/A with a message for an unknown name", async () => {
    const { workbook, excel } = await withCost(`=ALLOT.COST("Nobody, really","GEO 101",${INPUTS})`);
    expect(await workbook.value("Plan", "D2")).toBe("#N/A");
    expect(excel.functions.errorMessages).toEqual([expect.stringContaining("Nobody, really")]);
  });

  test("is #NAME? where the add-in is not loaded", async () => {
    const { workbook } = await withCost(`=ALLOT.COST(A2,B2,${INPUTS})`);
    closeExcel();
    expect(await workbook.value("Plan", "D2")).toBe("#NAME?");
  });
});
