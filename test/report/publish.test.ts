import Papa from "papaparse";
import { csvText } from "../../src/files/write/csv";
import { buildDepartment, type Department } from "../../src/model/department";
import type { Grid } from "../../src/model/grid";
import { isOutputMark, isOutputSheet } from "../../src/model/output-mark";
import type { Solution } from "../../src/model/solution";
import { mailLink } from "../../src/report/publish/mail-link";
import { messagesOf } from "../../src/report/publish/messages";
import { planOf } from "../../src/report/publish/plan";
import { affectedWords, describePublication, publicationOf } from "../../src/report/publish/publication";
import { findPublications } from "../../src/report/publish/record";
import { describeRegistrar, registrarRows } from "../../src/report/publish/registrar";
import { findRuns } from "../../src/report/runs";
import { gridOf, isFormula } from "../../src/report/sheet";
import { FIRST, geology, NAMES, SECOND, solutionOf } from "./published-department";

function published(department: Department, solution: Solution, earlier: readonly Grid[] = [], day = "2027-03-03") {
  const publication = publicationOf(planOf(department, solution), earlier, day);
  const sheets = describePublication(publication);
  const grids = sheets.map(gridOf);
  /** From the header row down. */
  const table = (name: string) =>
    grids
      .find((grid) => grid.name === name)!
      .rows.slice(3)
      .map((row) => row.map((cell) => cell ?? "").join("|"));
  return { publication, sheets, grids, table, messages: messagesOf(publication) };
}

describe("the sheets", () => {
  const { table, grids } = published(geology(), FIRST);

  test("by course lists what runs, by term and code", () => {
    expect(table("By course")).toEqual([
      "Term|Course|Title|Section|Meets|Credits|Instructor|Sections taught",
      "Fall|GEO 110|Rocks|001|Mon/Wed/Fri 09:00-09:50|3|Orla Venn|1",
      "Fall|GEO 110|Rocks|002|Mon/Wed 09:30-10:45|3|Idris Bell|1",
      "Spring|GEO 20|||Tue/Sat 13:00-14:15|3|Idris Bell|0.5",
      "Spring|GEO 20|||Tue/Sat 13:00-14:15|3|Orla Venn|0.5",
      "Spring|GEO 110|Rocks|001|M1|3|To be hired|1",
      "All year|GEO 499|Thesis|||1|Orla Venn|1",
    ]);
  });

  test("by person gives totals for each term and the year", () => {
    expect(table("By person")).toEqual([
      "Instructor|Term|Course|Title|Section|Meets|Sections taught|Fall|Spring|Year",
      "Idris Bell|||||||3|1.5|4.5",
      "Idris Bell|Fall|GEO 110|Rocks|002|Mon/Wed 09:30-10:45|1|3||",
      "Idris Bell|Spring|GEO 20|||Tue/Sat 13:00-14:15|0.5||1.5|",
      "Mei Tanaka|||||||0|0|0",
      "Orla Venn|||||||3|1.5|5.5",
      "Orla Venn|Fall|GEO 110|Rocks|001|Mon/Wed/Fri 09:00-09:50|1|3||",
      "Orla Venn|Spring|GEO 20|||Tue/Sat 13:00-14:15|0.5||1.5|",
      "Orla Venn|All year|GEO 499|Thesis|||1|||1",
    ]);
  });

  test("what is to be hired for leaves out an elective that does not run", () => {
    expect(table("To be hired").slice(1)).toEqual(["Spring|GEO 110|Rocks|001|M1|3|1"]);
  });

  test("a term's timetable has every class that runs in it", () => {
    const [orla, idris] = ["09:00-09:50 GEO 110 (001)\nOrla Venn", "09:30-10:45 GEO 110 (002)\nIdris Bell"];
    expect(table("Timetable Fall").slice(0, 3)).toEqual([
      "From|Monday|Tuesday|Wednesday|Thursday|Friday",
      `09:00|${orla}||${orla}||${orla}`,
      `|${idris}||${idris}||`,
    ]);
    const shared = "13:00-14:15 GEO 20\nIdris Bell; Orla Venn";
    expect(table("Timetable Spring")).toEqual([
      "From|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday",
      `13:00||${shared}||||${shared}`,
      "Other classes, not placed by day",
      "M1|GEO 110\nTo be hired",
      "No set time|GEO 499\nOrla Venn",
    ]);
  });

  test("are marked as output, and belong to no run", () => {
    expect(grids.every(isOutputSheet)).toBe(true);
    expect(findRuns(grids)).toEqual([]);
  });

  test("a plain department gets no column or sheet that it has no use for", () => {
    const plain = buildDepartment({
      courses: [{ code: "ART 1" }],
      classes: [{ course: 0, type: "FD_CDC", sections: 1, size: 240, split: false, meets: [] }],
      instructors: [{ name: "Noor", maxLoad: 240, places: new Map() }],
    });
    expect(published(plain, solutionOf({ 0: 2 })).grids.map(({ name, rows }) => [name, rows[3]])).toEqual([
      ["By course", ["Course", "Instructor"]],
      ["By person", ["Instructor", "Course", "Load"]],
    ]);
  });
});

test("nothing that is published depends on anybody's wishes or limits, hidden cells included", () => {
  const other = geology(NAMES, "Rocks", { places: new Map([[0, 4]]), maxLoad: 0, minLoad: 0, maxPreps: 1 });
  const [a, b] = [geology(), other].map((department) => {
    const { sheets, messages, publication } = published(department, FIRST);
    return [sheets, messages, registrarRows(publication.plan)];
  });
  expect(a).toEqual(b);
});

test("a message lists somebody's classes and totals", () => {
  const [, mei, orla] = published(geology(), FIRST).messages;
  expect(orla.body.split("\n\n")).toEqual([
    "Dear Orla Venn,",
    "Here is your teaching in the plan of 3 March 2027.",
    "Fall\n- GEO 110 Rocks, section 001, Mon/Wed/Fri 09:00-09:50",
    "Spring\n- GEO 20, Tue/Sat 13:00-14:15, half a section, with Idris Bell",
    "All year\n- GEO 499 Thesis",
    "In all: 5.5 credits (Fall 3, Spring 1.5, all year 1).",
  ]);
  expect(mei.body).toContain("You have no classes");
});

describe("publishing again", () => {
  const first = published(geology(), FIRST);
  const moved = "GEO 110 (Fall, section 002, Mon/Wed 09:30-10:45)";

  test("says who is affected, on a sheet and in their messages", () => {
    const { publication, table, messages } = published(geology(), SECOND, first.grids, "2027-04-01");
    expect(affectedWords(publication)).toBe("2 people are affected since version 1: Idris Bell and Mei Tanaka.");
    expect(table("Changes").slice(1)).toEqual([`Idris Bell|${moved}|`, `Mei Tanaka||${moved}`]);
    expect(messages.map(({ body }) => body.split("\n\n").at(-1))).toEqual([
      `Changes from the earlier plan, of 3 March 2027:\n- No longer: ${moved}`,
      `Changes from the earlier plan, of 3 March 2027:\n- Now: ${moved}`,
      "Your teaching is the same as in the earlier plan, of 3 March 2027.",
    ]);
  });

  test("counts a class that moved and somebody who left, but not a new title or a mended name", () => {
    const affectedBy = (department: Department, solution: Solution) =>
      published(department, solution, first.grids).publication.since?.affected?.map(({ instructor }) => instructor);
    const classes = geology().classes.map((taught, k) => (k === 0 ? { ...taught, meets: [{ slot: "B" }] } : taught));
    expect(affectedBy(buildDepartment({ ...geology(), classes }), FIRST)).toEqual(["Orla Venn"]);
    expect(affectedBy(geology(NAMES.slice(0, 1)), FIRST.slice(0, 1))).toEqual(["Idris Bell"]);
    expect(affectedBy(geology(["ORLA  VENN", ...NAMES.slice(1)], "Minerals"), FIRST)).toEqual([]);
  });

  test("an unchanged plan keeps its number, its date and its changes", () => {
    const second = published(geology(), SECOND, first.grids, "2027-04-01");
    const again = published(geology(), SECOND, [...first.grids, ...second.grids], "2027-05-01");
    expect(again.publication).toEqual(second.publication);
  });

  test("reads a sheet that was renamed, sorted and given a column, and owns up to one that it cannot read", () => {
    const [{ rows, ...grid }, ...rest] = first.grids;
    const edited = [...rows.slice(0, 4), ...rows.slice(4).reverse()].map((row) => ["Room", ...row]);
    const wordsAfter = (sheets) => affectedWords(published(geology(), SECOND, sheets).publication);
    expect(wordsAfter([{ ...grid, name: "Sent", rows: edited }])).toMatch(/^2 people/);
    expect(wordsAfter(rest)).toMatch(/is not known/);
  });

  test("reads the record of version 1, and no later, unfinished or damaged one", () => {
    const record = '"role":"published","part":"courses","number":4,"date":"2027-03-03","digest":"x"}';
    const numberOf = (start: string) =>
      findPublications([{ name: "S", top: 0, left: 0, rows: [[`allot:output:${start}${record}`]] }])[0]?.number;
    const starts = ['{"version":1,', '{"version":2,', '{"unfinished":true,"version":1,', "{{"];
    expect(starts.map(numberOf)).toEqual([4, undefined, undefined, undefined]);
  });
});

describe("users' text stays text", () => {
  const names = ['=HYPERLINK("x")', "+A&bcc=b@example.org?%0A#\ud800", "@SUM(1),\"'"];
  const { sheets, grids, messages, publication } = published(geology(names, "-2+3"), SECOND);

  test("on the sheets", () => {
    expect(sheets.flatMap(({ rows }) => rows.flat()).filter(isFormula)).toEqual([]);
    expect(grids[1].rows.flat().filter((cell) => !isOutputMark(cell))).toEqual(expect.arrayContaining(names));
  });

  test("in the CSV file, also when it is saved from a sheet", () => {
    const parsed = Papa.parse<string[]>(csvText(registrarRows(publication.plan)).trim()).data;
    expect(parsed[1]).toEqual(["Fall", "GEO 110", "'-2+3", "001", "MWF 09:00-09:50", "3", `'${names[0]}`, "1"]);
    expect(parsed.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    expect(describeRegistrar(publication.plan).rows.map((row) => row.map(String))).toEqual(parsed);
  });

  test("in a mail link", () => {
    for (const message of messages) {
      const { searchParams, hash } = new URL(mailLink(message).href);
      expect([hash, ...searchParams.keys()]).toEqual(["", "subject", "body"]);
      expect(searchParams.get("body")).toBe(message.body.replace("\ud800", "\ufffd").replaceAll("\n", "\r\n"));
    }
    const to = (email: string) => mailLink({ ...messages[0], email }).href.split("?subject=")[0];
    const addresses = ["o.venn+x@example.edu", "a?bcc=b@example.org", "a@example.edu,b@example.org", "a@b\nBcc:c"];
    expect(addresses.map(to)).toEqual([
      "mailto:o.venn%2Bx@example.edu",
      "mailto:a%3Fbcc%3Db@example.org",
      "mailto:",
      "mailto:",
    ]);
  });
});

test("a message that is too long for a link is left out of it, and not cut", () => {
  const message = { instructor: "Noor", subject: "S", body: "word ".repeat(400), affected: false };
  expect(mailLink(message)).toEqual({ href: "mailto:?subject=S", hasBody: false });
});
