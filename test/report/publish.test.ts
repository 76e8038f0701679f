import Papa from "papaparse";
import { csvText } from "../../src/files/write/csv";
import { buildDepartment, type Department } from "../../src/model/department";
import type { Grid } from "../../src/model/grid";
import { isOutputMark, isOutputSheet } from "../../src/model/output-mark";
import type { Solution } from "../../src/model/solution";
import { mailLink, messagesOf } from "../../src/report/publish/messages";
import { planOf } from "../../src/report/publish/plan";
import { affectedWords, describePublication, publicationOf } from "../../src/report/publish/publication";
import { findPlans } from "../../src/report/publish/record";
import { describeRegistrar, registrarRows } from "../../src/report/publish/registrar";
import { byFamilyName, onClock, yearWords } from "../../src/report/publish/words";
import { findRuns } from "../../src/report/runs";
import { gridOf, isFormula } from "../../src/report/sheet";
import { FIRST, geology, NAMES, SECOND, solutionOf } from "./published-department";

function published(department: Department, solution: Solution, earlier: readonly Grid[] = [], day = "2027-03-03") {
  const publication = publicationOf(planOf(department, solution), findPlans(earlier), day);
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

  test("by person has one row for each, so that no page parts a name from its classes", () => {
    expect(table("By person")).toEqual([
      "Instructor|Fall|Spring|All year|Fall load|Spring load|Year",
      "Idris Bell|• GEO 110 Rocks, section 002, Mon/Wed 09:30-10:45|• GEO 20, Tue/Sat 13:00-14:15, half a section, with Orla Venn||3|1.5|4.5",
      "Mei Tanaka||||0|0|0",
      "Orla Venn|• GEO 110 Rocks, section 001, Mon/Wed/Fri 09:00-09:50|• GEO 20, Tue/Sat 13:00-14:15, half a section, with Idris Bell|• GEO 499 Thesis|3|1.5|5.5",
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
      ["By person", ["Instructor", "Classes", "Load"]],
    ]);
  });
});

test("nothing that is published depends on anybody's wishes or limits, hidden cells included", () => {
  const other = geology(NAMES, "Rocks", {
    places: new Map([[0, 4]]),
    maxLoad: 0,
    minLoad: 0,
    maxPreps: 1,
    priority: 3,
    daysAWeek: 1,
    onlyIfNeeded: true,
    avoids: [{ slot: "M1" }],
  });
  const [a, b] = [geology(), other].map((department) => {
    const { sheets, messages, publication } = published(department, FIRST);
    return [sheets, messages, registrarRows(publication.plan)];
  });
  expect(a).toEqual(b);
});

describe("shared sections", () => {
  const biology = buildDepartment({
    courses: [{ code: "BI 1" }],
    classes: [{ course: 0, type: "FD_CDC", sections: 2, size: 240, split: true, meets: [] }],
    instructors: ["Ann", "Ben", "Cat", "Dan"].map((name) => ({ name, maxLoad: 240, places: new Map() })),
  });
  const halves = (...each: number[]) => solutionOf(...each.map((n) => (n > 0 ? { 0: n } : {})));
  const linesIn = (solution: Solution) =>
    published(biology, solution).messages.map(({ body }) => /- .*/.exec(body)?.[0]);

  test("name only those who have the other half", () => {
    expect(linesIn(halves(2, 1, 1, 0))).toEqual([
      "- BI 1",
      "- BI 1, half a section, with Cat",
      "- BI 1, half a section, with Ben",
      undefined,
    ]);
    expect(linesIn(halves(1, 1, 1, 1))[0]).toBe("- BI 1, half a section, with one of Ben, Cat and Dan");
    expect(linesIn(halves(2, 1, 0, 0))[1]).toBe("- BI 1, half a section, with somebody to be hired");
  });

  test("a change of partner is a change", () => {
    const { affected } = published(biology, halves(2, 1, 0, 1), published(biology, halves(2, 1, 1, 0)).grids)
      .publication.since!;
    expect(affected!.map(({ instructor }) => instructor)).toEqual(["Ben", "Cat", "Dan"]);
    expect(affected![0]).toMatchObject({
      lost: ["BI 1 (half a section, with Cat)"],
      gained: ["BI 1 (half a section, with Dan)"],
    });
  });
});

describe("in the department's own words", () => {
  const base = geology(NAMES, "Rocks", { email: "Dr Venn <venn@example.edu>" });
  const classes = base.classes.map((taught, k) =>
    k === 0 ? { ...taught, weeks: { first: 1, last: 7, text: "weeks 1-7" } } : taught,
  );
  const department = buildDepartment({
    ...base,
    classes,
    terms: ["Fall 2027", "Spring 2028"],
    wording: { twelveHour: true },
  });
  const { table, messages, publication } = published(department, FIRST);

  test("every sheet, file and message has its clock and its weeks", () => {
    expect(table("By course")[1]).toBe("Fall 2027|GEO 110|Rocks|001|Mon/Wed/Fri 9:00-9:50 am|weeks 1-7|3|Orla Venn|1");
    expect(table("Timetable Fall 2027")[1]).toMatch(/^9:00 am\|9:00-9:50 am GEO 110 \(001\), weeks 1-7\nOrla Venn/);
    expect(registrarRows(publication.plan)[1]).toEqual(expect.arrayContaining(["MWF 9:00-9:50 am", "weeks 1-7"]));
    for (const text of [messages[2].body, table("By person")[3]])
      expect(text).toContain("section 001, Mon/Wed/Fri 9:00-9:50 am, weeks 1-7");
    expect(onClock("11:00-12:15; 12:00-13:00; 00:30-01:00", true)).toBe(
      "11:00 am-12:15 pm; 12:00-1:00 pm; 12:30-1:00 am",
    );
  });

  test("a message has the year in its subject, and a bare address", () => {
    expect(messages[2]).toMatchObject({ subject: "Your teaching in 2027-28", email: "venn@example.edu" });
    expect(published(geology(), FIRST).messages[0].subject).toBe("Your teaching (plan of 3 March 2027)");
    const terms = [
      ["FA27", "SP28"],
      ["Spring 2028"],
      ["Autumn 2027-28", "Spring 2027-28"],
      ["Spring 2027", "Fall 2027"],
      ["1", "2"],
      ["202710"],
    ];
    expect(terms.map(yearWords)).toEqual(["2027-28", "Spring 2028", "2027-28", "2027", undefined, undefined]);
  });

  test("people are in the order of their family names", () => {
    const names = [
      "Zoe Abel",
      "Adjunct 2",
      "Adjunct 10",
      "Baker, Yan",
      "CHEN Wei",
      "Dr. Tom Dale Jr.",
      "Evans T.",
      "A. B. Ford",
      "Gita",
    ];
    expect([...names].reverse().sort(byFamilyName)).toEqual(names);
  });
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
    expect(affectedWords(publication)).toBe("2 people are affected since Plan 1: Idris Bell and Mei Tanaka.");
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
    expect(affectedBy(geology(NAMES.slice(0, 1)), FIRST.slice(0, 1))).toEqual(["Idris Bell", "Orla Venn"]);
    expect(affectedBy(buildDepartment({ ...geology(), wording: { twelveHour: true } }), FIRST)).toEqual([]);
    expect(affectedBy(geology(["ORLA  VENN", ...NAMES.slice(1)], "Minerals"), FIRST)).toEqual([]);
  });

  test("an unchanged plan keeps its number, its date and its changes", () => {
    const second = published(geology(), SECOND, first.grids, "2027-04-01");
    for (const grids of [[...first.grids, ...second.grids], second.grids])
      expect(published(geology(), SECOND, grids, "2027-05-01").publication).toEqual(second.publication);
  });

  test("an unchanged plan of version 1 keeps the changes on its sheet", () => {
    const second = published(geology(), SECOND, first.grids, "2027-04-01");
    const asThen = (cell) =>
      typeof cell === "string"
        ? cell
            .replace('"version":2', '"version":1')
            .replace(/,"since":{.*?}/, "")
            .replace("since Plan", "since version")
        : cell;
    const grids = second.grids.map((grid) => ({ ...grid, rows: grid.rows.map((row) => row.map(asThen)) }));
    expect(published(geology(), SECOND, grids, "2027-05-01").messages).toEqual(second.messages);
  });

  test("somebody who has left the sheets is told", () => {
    const { messages } = published(geology(NAMES.slice(0, 1)), FIRST.slice(0, 1), first.grids);
    expect(messages[0]).toMatchObject({ instructor: "Idris Bell", affected: true });
    expect(messages[0].body).toContain(`You have no classes in the plan of 3 March 2027.\n\nChanges from`);
    expect(messages[0].body).toContain(`- No longer: ${moved}`);
  });

  test("reads a sheet that was renamed, sorted and given a column, and owns up to one that it cannot read", () => {
    const [{ rows, ...grid }, ...rest] = first.grids;
    const edited = [...rows.slice(0, 4), ...rows.slice(4).reverse()].map((row) => ["Room", ...row]);
    const wordsAfter = (sheets) => affectedWords(published(geology(), SECOND, sheets).publication);
    expect(wordsAfter([{ ...grid, name: "Sent", rows: edited }])).toMatch(/^2 people/);
    expect(wordsAfter(rest)).toMatch(/is not known/);
  });

  test("reads the records of versions 1 and 2, and no later, unfinished or damaged one", () => {
    const record = '"role":"published","part":"courses","number":4,"date":"2027-03-03","digest":"x"}';
    const numberOf = (start: string) =>
      findPlans([{ name: "S", top: 0, left: 0, rows: [[`allot:output:${start}${record}`]] }])[0]?.number;
    const starts = ['{"version":1,', '{"version":2,', '{"version":3,', '{"unfinished":true,"version":1,', "{{"];
    expect(starts.map(numberOf)).toEqual([4, 4, undefined, undefined, undefined]);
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
