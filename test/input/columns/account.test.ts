import fc from "fast-check";
import { cellAddress, type CellValue } from "../../../src/model/grid";
import { problemOf, rowsOf, type Sheet } from "../fixtures";
import { answered, classes, codes, errors, json, limits, plain, unusual } from "./plain";

const TITLED = "Course | Title \n AR 101 | General Drawing \n AR 210 | Line, Form and Colour";
const UNTITLED = "Course \n AR 101 \n AR 210";
const wish = (cell: string, Courses: Sheet = TITLED) => ({
  Courses,
  Preferences: [
    ["Name", "Choices"],
    ["Mira Holt", cell],
    ["Jon Adeyemi", "AR 101"],
  ],
});
const table = (headers: string, ...rows: CellValue[][]) => ({
  Courses: [["Course", ...headers.split(", ")], ...rows.map((row, at) => [`AR ${101 + at}`, ...row])],
});
const terms = (...names: CellValue[]) => table("Term, Meets", ...names.map((name) => [name, "M 9-10"]));

describe("words beside a code", () => {
  test.each([
    "AR 101 - but never again",
    "AR 101, if nobody else wants it",
    "AR 101 (evenings)",
    "AR 101 (TR 2pm)",
    "AR 101 Only If Needed",
    "AR 101 - with Jon",
    "AR 101: General Drawing, but not at 8",
    "AR 101 (after AR 210)",
  ])("%j is asked about", (cell) => {
    for (const Courses of [TITLED, UNTITLED])
      expect(unusual(plain(wish(cell, Courses)))).toEqual(["warning unread-remark Preferences!B2"]);
  });

  test.each([
    "AR 101 - General Drawing",
    "AR 101 Gen Drawing",
    "AR 101: Drawing I (3 cr)",
    "AR 210 - Line, Form and Colour",
    "AR 101 - Not-for-Profit Galleries",
    "Drawing for beginners (AR 101)",
    "AR 101 (required)",
  ])("%j is a title", (cell) => {
    for (const Courses of [TITLED, UNTITLED]) expect(unusual(plain(wish(cell, Courses)))).toEqual([]);
  });

  test("one click makes a refusal of them, or lets them be", () => {
    const sheets = wish("AR 101 - but never again");
    expect(json(answered(sheets, "They cannot teach it")).rules).toMatchObject([{ rule: "never", course: "AR 101" }]);
    expect(unusual(answered(sheets, "That is right"))).toEqual([]);
  });

  test.each(["LIN 410&610", "LIN 410/610", "R&D 200"])("the known code %s is not cut up", (code) => {
    const reading = plain(wish(`${code} Fieldwork, AR 101`, `${UNTITLED} \n ${code}`));
    expect([json(reading).instructors[0].choices, unusual(reading)]).toEqual([{ [code]: 1, "AR 101": 2 }, []]);
  });

  test.each(["Course | Status \n AR 101 | Open \n AR 102 | Cancelled", "Course \n AR 101"])(
    "a wish for a course that is off is not changed to its neighbour",
    (Courses) => {
      expect(problemOf(plain(wish("AR 102; AR 101", Courses)), "unknown-course")).toMatchObject({ fix: undefined });
    },
  );
});

test.each<[string, Record<string, Sheet>]>([
  ["a load", { Instructors: "Name | Max load \n Mira Holt | 3 (2 if the grant comes) \n Jon Adeyemi | 4" }],
  ["a name", { Instructors: "Name | Max load \n Mira Holt | 4 \n Jon Adeyemi | 4 \n Ada Wu (on leave) | 4" }],
  ["a type", table("Type", ["Required if ten enrol"])],
  ["a time", table("Meets", ["MW 9-10 (first half only)"])],
  ["a choice of times", table("Meets", ["MW 9-10 or TR 2-3"])],
  ["a row", table("Credits, Notes", [3, "cancelled in May"])],
  ["a title", table("Title", ["CANCELLED - Drawing"])],
])("words that qualify %s are reported", (_, sheets) =>
  expect(codes(plain(sheets))).toEqual(["warning unread-remark"]),
);

describe("times", () => {
  test.each<[string, CellValue[], string, string?]>([
    ["Days, Time", ["MW|F", "9-9:50|2-4"], "MW 09:00-09:50; F 14:00-16:00"],
    ["Days, Time", ["M & W", "9-10 & 2-3"], "M 09:00-10:00; W 14:00-15:00"],
    ["Days, Start time, End time", ["MW | F", "9:00 | 14:00", "9:50 | 16:00"], "MW 09:00-09:50; F 14:00-16:00"],
    ["Days, Time", ["MW F", "9-10 2-3"], "MWF 09:00-10:00; MWF 14:00-15:00", "warning assumed-times"],
    ["Days, Time", ["MW", "9-10; 2-3"], "MW 09:00-10:00; MW 14:00-15:00", "warning assumed-times"],
    ["Days, Time, Start time, End time", ["M", "9-10", "9:00", "10:00"], "M 09:00-10:00"],
    [
      "Days, Time, Start time, End time",
      ["M", "9-10", "11:00", "12:00"],
      "M 09:00-10:00; M 11:00-12:00",
      "warning assumed-times",
    ],
    ["Start, End", ["2027-02-01 09:00", "2027-02-01 10:45"], "M 09:00-10:45"],
    ["Date, Start time, End time", ["23/2/2027", "9:00", "10:00"], "T 09:00-10:00"],
    ["Day, Period", ["Mon", "1-3"], "M1; M2; M3"],
    ["Slot", ["M1-M3"], "M1; M2; M3"],
    ["Meets", ["W 7-9:45"], "W 07:00-09:45", "warning assumed-morning"],
    ["Days, Begin, End", ["R", "7:15", "10:00"], "R 07:15-10:00", "warning assumed-morning"],
    ["Meets", ["W 07:00-09:45"], "W 07:00-09:45"],
    ["Meets", ["M 9am-10pm"], "M 09:00-22:00", "warning implausible"],
    ["Meets", ["M 1:00am-2:15am"], "M 01:00-02:15", "warning implausible"],
    ["Meets", ["M 9:00-9:05"], "M 09:00-09:05", "warning implausible"],
  ])("%s: %j", (headers, row, meets, ...problems) => {
    const reading = plain(table(headers, row));
    expect([classes(reading), codes(reading)]).toEqual([[`AR 101 ${meets}`], problems]);
  });

  test("a button settles morning or evening, and one time or two", () => {
    expect(classes(answered(table("Meets", ["W 7-9:45"]), "Evening"))).toEqual(["AR 101 W 19:00-21:45"]);
    const away = (cell: string) => ({
      Instructors: [
        ["Name", "Max load", "Unavailable"],
        ["Mira Holt", 4, cell],
        ["Jon Adeyemi", 4],
      ],
    });
    expect(limits(answered(away("Friday, Evenings"), "Only together"))).toBe("4 sections, F 17:00-24:00");
    expect(limits(answered(away("Friday, Evenings"), "Each by itself"))).toBe(
      "4 sections, MTWRFSU 17:00-24:00; F 00:00-24:00",
    );
    expect(limits(answered(away("TR after 7"), "Evening"))).toBe("4 sections, TR 19:00-24:00");
  });

  test("Spanish days are asked about letter by letter, M among them", () => {
    const sheets = table("Section, Meets", ["A", "LX de 9:00 a 11:00"], ["M", "M 12:00-13:00"]);
    const glossed = (...rows: string[]) => plain({ ...sheets, Glossary: ["Word | Means", ...rows].join("\n") });
    expect(
      plain(sheets)
        .sheetViews[0].words.map(({ text }) => text)
        .sort(),
    ).toEqual(["L", "X", "a", "de"]);
    const known = ["L | Monday", "X | Wednesday", "de | from", "a | to"];
    expect(glossed(...known).problems[0]).toMatchObject({
      severity: "error",
      code: "unclear-day",
      unknown: { text: "M" },
    });
    expect(classes(glossed(...known, "M | Tuesday"))).toEqual(["AR 101 #A MW 09:00-11:00", "AR 102 #M T 12:00-13:00"]);
  });

  test("more than 100 meetings are refused", () => {
    const meets = Array.from({ length: 101 }, (_, at) => [
      "AR 101",
      "A",
      `M 08:00-${10 + Math.floor(at / 50)}:${10 + (at % 50)}`,
    ]);
    expect(errors(plain({ Courses: [["Course", "Section", "Meets"], ...meets] }))).toEqual(["over-limit Courses!C2"]);
  });
});

describe("terms", () => {
  test.each<[CellValue[], string, string?]>([
    [[2, 1], "1, 2"],
    [["Second semester", "First semester", "Semester II"], "First semester, Second semester"],
    [["Summer", "Sem 2", "Sem 1"], "Sem 1, Sem 2, Summer"],
    [[202720, 202710], "202710, 202720"],
    [["Summer II", "Summer I"], "Summer I, Summer II"],
    [["Lent", "Michaelmas"], "Lent, Michaelmas", "warning unclear-term"],
    [["WiSe", "SoSe", "Ganzjährig"], "WiSe, SoSe, Ganzjährig", "warning unclear-term"],
    [["S2", "S4", "S6"], "S2, S4, S6", "warning unclear-term"],
    [[1, 2, 3, 4, 5, 6], "1, 2, 3, 4, 5, 6", "warning unclear-term"],
    [["Fall", "Semester 1"], "Fall, Semester 1", "warning unclear-term"],
    [["Fall A", "Fall B", "Fall full"], "Fall full, Fall A, Fall B", "warning unclear-term"],
    [["Fall", "Fall online", "Spring"], "Fall, Spring", "warning unclear-term"],
    [["Fall", "Spring", "Fall & Spring"], "Fall, Spring", "warning unclear-term"],
    [[1, 2, "1+2"], "1, 2", "warning unclear-term"],
    [["Fall", "Spring", "Both"], "Fall, Spring", "warning unclear-term"],
    [["Fall", "", "", "Spring", ""], "Fall, Spring", "warning assumed-all-year"],
    [["Fall", "Spring", "Fall", ""], "Fall, Spring", "note assumed-all-year"],
    [["Fall", "Spring", "Year-long"], "Fall, Spring"],
  ])("%j", (names, order, ...problems) => {
    const reading = plain(terms(...names));
    expect([reading.department?.terms.join(", "), codes(reading)]).toEqual([order, problems]);
  });

  const Instructors = "Name | Max load | Unavailable \n Mira Holt | 2+0 | \n Jon Adeyemi | 2+2 |";

  test("a doubtful term is reported once, and not in every load", () => {
    expect(unusual(plain({ ...terms("Fall", "Spring", "Fall/Spring"), Instructors }))).toEqual([
      "warning unclear-term Courses!B4",
    ]);
    expect(unusual(plain({ ...terms("Fall", "Spring", "Sprng"), Instructors }))).toEqual([
      "error unclear-term Courses!B4",
    ]);
  });

  test("the Glossary says what a term is, and its place", () => {
    expect(classes(answered(terms("Fall", "Spring", "Fall/Spring"), "It runs in each term")).slice(2)).toEqual([
      "AR 103 Fall M 09:00-10:00",
      "AR 103 Spring M 09:00-10:00",
    ]);
    expect(answered(terms(1, 3, 5), "They all run at once").department?.terms).toEqual([]);
    const reading = plain({
      ...terms("Spring", "Michaelmas"),
      Instructors: `${Instructors} Michaelmas: Fridays`,
      Glossary: "Word | Means \n Michaelmas | 1st term",
    });
    expect([json(reading).instructors, unusual(reading)]).toMatchObject([
      [{ maxByTerm: { Michaelmas: 2, Spring: 0 } }, { unavailable: ["Michaelmas: F 00:00-24:00"] }],
      [],
    ]);
    const stages = {
      ...table("Semester, Sections", [1, 3], [3, 1], [2, 2]),
      Glossary: "Word | Means \n Semester: 3 | 1",
    };
    expect(classes(plain(stages))).toEqual(["AR 101 1 x3", "AR 102 1", "AR 103 2 x2"]);
  });

  test("the view has the terms in order, what may clash, and every row", () => {
    const [view] = plain(terms("Spring", "Fall", "Fall B", "All year", "Fall")).sheetViews;
    expect(view.terms).toEqual([
      "1. Fall: 3 classes, some only in second half",
      "2. Spring: 1 class",
      "All year: 1 class",
      expect.stringContaining("only if their weeks meet"),
    ]);
    expect([view.rows.length, view.words.map(({ readAs }) => readAs)]).toEqual([
      5,
      ["Term 2 of 2", "Term 1 of 2", "Fall, second half", "All year"],
    ]);
  });

  test.each(["Fall - AR 101", "AR 101 (Fall)", "AR 101 Fall", "AR 101, Fall 2027", "Fall AR 101"])(
    "%j is a code and a term",
    (code) => {
      expect(
        classes(
          plain({
            Courses: [
              ["Course", "Credits"],
              [code, 3],
              ["AR 101 (Spring)", 3],
            ],
          }),
        ).map((line) => line.replace(" 2027", "")),
      ).toEqual(["AR 101 Fall", "AR 101 Spring"]);
    },
  );
});

describe("values outvote headers", () => {
  test.each([
    [" | Credits \n AR 101 | 3 \n AR 210 | 3", "note assumed-column"],
    ["Class | Unit | Room \n YR2701 | AR 101 | H1 \n YR2702 | AR 210 | H1", "note assumed-column"],
    ["Course | Linked sections \n AR 101 | none \n AR 210 | see the lab", undefined],
    ["Title | Course | Instructor \n Line | AR 101 | \n Form | AR 210 | TBA", undefined],
  ])("in %j", (Courses, ...problems) => {
    const reading = plain({ Courses, Preferences: "Name | Choices \n Mira Holt | AR 101 \n Jon Adeyemi | AR 210" });
    expect([classes(reading), codes(reading)]).toEqual([["AR 101", "AR 210"], problems.filter(Boolean)]);
  });

  test.each(["Module | Lecturer | Room \n AR 101 | | H1", "Code | Subject | Room \n 27001 | AR 101 | H1"])(
    "a file is the courses if the wishes name its codes: %j",
    (file) => {
      expect(classes(plain({ Courses: [], "offer.csv": file }))).toEqual(["AR 101"]);
    },
  );

  test("the types are the column that holds Required and Elective, however far down", () => {
    const rows = [...Array(50).fill(["Required", 3]), ["Elective", 3]];
    expect(classes(plain(table("R/E, Credits", ...rows))).at(-1)).toBe("AR 151 elective");
  });

  test("the names are those that Instructors has", () => {
    const reading = plain({
      Preferences: "Name | Submitted by | Choice 1 \n Form A | Mira Holt | AR 101 \n Form B | Jon Adeyemi | AR 210",
    });
    expect([json(reading).instructors.length, unusual(reading)]).toEqual([2, ["note assumed-column Preferences!B1"]]);
  });

  test.each([
    "Timestamp | Name | Your post | Pick one | And another \n 46001.5 | Mira Holt | Lecturer | AR 101 | AR 210 \n 46002.5 | Jon Adeyemi | Professor | AR 210 | AR 101",
    "Timestamp | Your name | Role | Rank [AR 101] | Rank [AR 210] | Comments \n 46001.5 | Mira Holt | Instructor | 1st choice | 2nd choice | My preference is AR 101 \n 46002.5 | Jon Adeyemi | Faculty | 2nd choice | 1st choice |",
  ])("a first answer that looks like a header is an answer", (Preferences) => {
    expect(json(plain({ Preferences })).instructors).toMatchObject([
      { name: "Mira Holt", choices: { "AR 101": 1 } },
      { name: "Jon Adeyemi", choices: { "AR 210": 1 } },
    ]);
  });

  test("the Glossary names a column by its letter", () => {
    const sheets = { Courses: "Course | | Nr | Nr \n AR 101 | Fall | 2 | 7" };
    expect(plain(sheets).sheetViews[0].columns.map(({ question }) => question?.text)).toEqual([
      "Course",
      "Column B",
      "Nr",
      "Column D",
    ]);
    const Glossary = "Word | Means | Sheet \n Column B | Term | Courses \n Column D | Sections | Courses";
    expect(classes(plain({ ...sheets, Glossary }))).toEqual(["AR 101 Fall x7"]);
  });
});

describe("rows", () => {
  test.each(["CNCL", "Canceled - low enrolment", "Not offered", "withdrawn"])("%j leaves a row out", (status) => {
    expect(classes(plain(table("Sections, Status", [1, "Open"], [2, status])))).toEqual(["AR 101"]);
  });

  test("so does a no under Active, or a yes under Cancelled", () => {
    const readings = [
      table("Credits, Active?", [3, "Y"], [3, "N"]),
      table("Credits, Cancelled", [3, ""], [3, true]),
    ].map((sheets) => plain(sheets));
    expect(readings.map(classes)).toEqual([["AR 101"], ["AR 101"]]);
  });

  test("a row with only a term heads its classes", () => {
    const reading = plain({
      Courses: "Course | Credits \n Fall semester 2027 \n AR 101 | 3 \n Spring 2028 \n AR 101 | 3",
    });
    expect([classes(reading), codes(reading)]).toEqual([
      ["AR 101 Fall semester 2027", "AR 101 Spring 2028"],
      ["note assumed-terms"],
    ]);
  });

  test("a class that names another is one with it, or is said not to be", () => {
    const withTime = (time: string) => plain(table("Meets, Taught with", ["M 9-10", "AR 102"], [time, ""]));
    expect([classes(withTime("M 9-10")).length, codes(withTime("T 9-10"))]).toEqual([1, ["warning cross-listed"]]);
  });

  test("a load far above the others is questioned", () => {
    expect(unusual(plain({ Instructors: "Name | Max load \n Mira Holt | 22 \n Jon Adeyemi | 4" }))).toEqual([
      "warning implausible Instructors!B2",
    ]);
  });

  test("a code in brackets does not stand in for the unknown one of a header", () => {
    const Preferences =
      "Name | Rating [AR 640 Ink (prereq: AR 101)] | Rating [AR 210 Clay (after AR 101)] | Rating [AR 490] \n Mira Holt | 5 | 3 | 1";
    const reading = plain({ Preferences });
    expect([json(reading).instructors[0].choices, codes(reading)]).toEqual([
      { "AR 210": 1, "AR 490": 2 },
      ["warning unknown-course"],
    ]);
  });

  test("another status is asked about", () => {
    const sheets = table("Status", ["Open"], ["On hold"]);
    expect([codes(plain(sheets)), classes(answered(sheets, "Leave them out"))]).toEqual([
      ["warning unclear-status"],
      ["AR 101"],
    ]);
  });

  test.each<[string, string, string[], string]>([
    ["Mira Holt | m@x.org", "M. Holt | M@x.org", ["Mira Holt", "Jon Adeyemi"], "warning shared-address"],
    ["Mira Holt | m@x.org", "Holt, Mira | m@x.org", ["Mira Holt", "Jon Adeyemi"], "warning shared-address"],
    ["Mira Holt | office@x.org", "Jon Adeyemi | office@x.org", ["Mira Holt", "Jon Adeyemi"], "warning shared-address"],
    ["Mira Holt <m@x.org> | ", "Mira Holt | holt2@x.org", ["Mira Holt", "Jon Adeyemi"], "warning shared-name"],
  ])("%s and %s", (first, second, names, problem) => {
    const reading = plain({ Preferences: `Name | Email | Course \n ${first} | AR 101 \n ${second} | AR 210` });
    expect([reading.department?.instructors.map(({ name }) => name), codes(reading)]).toEqual([names, [problem]]);
  });

  test("an address joins an answer to Instructors, under the name that it has there", () => {
    const reading = plain({
      Preferences: "Name | Email | Choice 1 \n Miranda Holt | m@x.org | AR 101",
      Instructors: "Name | Email | Max load \n Mira Holt | m@x.org | 9",
    });
    expect([json(reading).instructors, codes(reading)]).toMatchObject([
      [{ name: "Mira Holt", choices: { "AR 101": 1 } }],
      ["warning shared-address"],
    ]);
  });

  test.each([
    ["Rank", 999],
    ["Rank", 9],
    ["Rating", 99],
  ])("under %s, %s may be a code for no", (word, code) => {
    const sheets = {
      Preferences: `Name | ${word} [AR 101] | ${word} [AR 210] | ${word} [AR 490] \n Mira Holt | 1 | ${code} | 2`,
    };
    expect(codes(plain(sheets))).toEqual(["warning implausible"]);
    expect(json(answered(sheets, "It means cannot teach")).rules).toMatchObject([{ rule: "never", course: "AR 210" }]);
  });

  test("layouts that are not read say what they are", () => {
    const beside = plain({
      Courses: "Course | Title | Mira Holt | Jon Adeyemi \n AR 101 | Line | x | \n AR 210 | Form | | x",
      Preferences: [],
    });
    const apart = plain({
      Preferences: [],
      "Mira Holt": "Course | Rank \n AR 101 | 1 \n AR 210 | 2",
      "Jon Adeyemi": "Course | Rank \n AR 210 | 1 \n AR 101 | 2",
    });
    expect([errors(beside), errors(apart)]).toEqual([["unread-layout Courses!C1"], ["unread-layout Mira Holt"]]);
  });

  test("a sheet for each person is read once each has its name", () => {
    const sheet = (name: string) => `Name | Course | Rank \n ${name} | AR 101 | 2 \n | AR 210 | 1`;
    const reading = plain({ Preferences: [], "Mira Holt": sheet("Mira Holt"), "Jon Adeyemi": sheet("Jon Adeyemi") });
    expect(json(reading).instructors[1].choices).toEqual({ "AR 210": 1, "AR 101": 2 });
  });
});

describe("a cell that is given another meaning", () => {
  const SHEETS = {
    Courses: `
      Course | Title  | Type     | Term   | Section | Sections | Days | Time       | Weeks | Counts as | Split | Same person as | Rotate | Area   | Status
      AR 101 | Line   | Required | Fall   | 001     | 1        | MWF  | 9:00-9:50  | 1-7   | 1         | no    |                | yes    | Studio | Open
      AR 101 | Line   | Required | Spring | 002     | 1        | TR   | 2-3:15pm   | 8-14  | 0.5       | yes   |                | no     | Studio | Open
      AR 102 | Form   | Elective | Spring | 001     | 1        | M    | 6-8:50pm   |       | 1         | no    | AR 101 (Fall)  |        | Theory | Open
      AR 410 | Colour | Elective | Fall   | 001     | 2        | W    | 10:00-11:00 |      | 1.5       | no    |                |        | Theory | Open`,
    Preferences: `
      Name        | Choice 1        | Choice 2 | Cannot teach | Prefers  | Avoids    | Days a week | Back to back
      Mira Holt   | AR 101 (Spring) | AR 102   | AR 410       | mornings | Fridays   | 2           | yes
      Jon Adeyemi | AR 410          | AR 101   |              | TR       | before 10 | 3           | no
      Ada Wu      | AR 102          | AR 410   |              |          |           |             |`,
    Instructors: `
      Name        | Min load | Max load | Max preps | Max new preps | Releases | Unavailable     | Available | Only if needed | Priority | Rank      | Not at the same time as
      Mira Holt   | 2        | 2+2      | 2         | 1             | 1        | Spring: Mondays |           | no             | high     | Professor | Jon Adeyemi
      Jon Adeyemi | 1        | 3        | 3         | 2             |          | after 4pm       |           | no             | normal   | Lecturer  |
      Ada Wu      | 0        | 2        | 1         |               |          |                 | MW        | yes            |          | Adjunct   |`,
    Rules: `
      Instructor  | Course        | Term   | Rule  | Load
      Mira Holt   | AR 101        | Spring | must  | 1
      Adjunct     | AR 400-499    |        | avoid |
      Jon Adeyemi | AR 101 (Fall) |        | never |`,
    "Last year": "Instructor | Course \n Mira Holt | AR 101 \n Jon Adeyemi | AR 410",
  };
  const grids = Object.entries(SHEETS).map(([name, sheet]) => ({ name, rows: rowsOf(sheet) }));
  const cells = grids.flatMap(({ name, rows }) =>
    rows.flatMap((values, row) =>
      values.flatMap((value, column) => (row > 0 && value !== "" ? [{ name, row, column, value }] : [])),
    ),
  );
  const STRANGERS = ["Zebra", 7, 0.5, "AR 999", "AR 102", "Summer", "Fridays", "Cancelled", "Ada Wu", "3-9", "Fall"];
  const CAVEATS = [
    " (Spring only)",
    " - but not this year",
    ", if possible",
    " unless Jon wants it",
    " (never again)",
    " or Thursday",
  ];
  /** Changes that say the same in other words. */
  const SAME = [
    /^(Preferences|Rules Rule).*, if possible$/,
    /^(Preferences Choice 1: AR 102|Rules Course: AR 101|Last year Course: .*) -> .*\(Spring only\)$/,
    /: TR -> TR or Thursday$/,
    /^Rules Instructor: Adjunct -> Ada Wu$/,
  ];
  const whole = plain(SHEETS);

  test("starts from a department without doubts", () => expect(unusual(whole)).toEqual([]));

  test("changes the department, or a problem names it or its column", () => {
    const before = JSON.stringify(json(whole));
    const silent = new Set<string>();
    const check = ({ name, row, column, value }: (typeof cells)[number], pick: number) => {
      const { rows } = grids.find((grid) => grid.name === name)!;
      const others = [...rows.slice(1).map((values) => values[column]), ...STRANGERS].filter(
        (other) => other !== "" && other !== value,
      );
      const changes = [...others, ...CAVEATS.map((caveat) => `${value}${caveat}`)];
      const change = changes[pick % changes.length];
      const reading = plain({
        ...SHEETS,
        [name]: rows.map((values, at) => values.map((own, other) => (at === row && other === column ? change : own))),
      });
      const places = [cellAddress(row, column), cellAddress(0, column)];
      const isNamed = reading.problems.some((problem) =>
        [problem, ...(problem.related ?? [])].some(({ sheet, cell }) => sheet === name && places.includes(cell!)),
      );
      if (!isNamed && reading.department && JSON.stringify(json(reading)) === before)
        silent.add(`${name} ${rows[0][column]}: ${value} -> ${change}`);
    };
    fc.assert(fc.property(fc.constantFrom(...cells), fc.nat(), check), {
      seed: 20270104,
      numRuns: 200,
      unbiased: true,
    });
    expect([...silent].filter((change) => !SAME.some((same) => same.test(change)))).toEqual([]);
  });
});
