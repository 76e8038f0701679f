import { fingerprintOf } from "../../../src/input/fingerprint";
import { findClasses, findTimes } from "../../../src/input/lookup";
import type { CellValue } from "../../../src/model/grid";
import { meetsText, type TermTime } from "../../../src/model/meetings";
import { classWords, ruleWords } from "../../../src/model/words";
import { problemOf, type Sheet } from "../fixtures";
import { answered, codes, errors, json, plain, unusual, YEAR } from "./plain";

/** Instructors with one more column, which Mira fills in. `other` is Jon's cell. */
function staff(header: string, value: CellValue, other: CellValue = ""): Record<string, Sheet> {
  return {
    Instructors: [
      ["Name", "Max load", header],
      ["Mira Holt", 4, value],
      ["Jon Adeyemi", 4, other],
    ],
  };
}

function week(times: readonly TermTime[] = []): string {
  const inTerm = (term?: number) =>
    meetsText(times.filter((time) => time.term === term))
      .replaceAll("MTWRFSU ", "")
      .replaceAll(" 00:00-24:00", "");
  return [inTerm(), inTerm(0) && `Fall: ${inTerm(0)}`, inTerm(1) && `Spring: ${inTerm(1)}`].filter(Boolean).join(" | ");
}

/** Mira's times, as "prefers TR, avoids 08:00-09:00", and then the problems. */
function times(header: string, value: CellValue): string {
  const reading = plain(staff(header, value));
  const { prefers, avoids, unavailable, termMax = [] } = reading.department?.instructors[0] ?? {};
  const parts = Object.entries({ prefers, avoids, away: unavailable }).flatMap(([name, own]) =>
    own ? `${name} ${week(own)}` : [],
  );
  return [...parts, ...[...termMax].map(([term]) => `leave in ${["Fall", "Spring"][term]}`), ...codes(reading)].join(
    ", ",
  );
}

describe("times", () => {
  test.each([
    ["Prefers", "mornings", "prefers 00:00-12:00"],
    ["Preferred times", "Tue/Thu", "prefers TR"],
    ["Time preference", "MWF mornings, TR afternoons", "prefers MWF 00:00-12:00; TR 12:00-17:00"],
    ["When do you prefer to teach?", "I prefer evenings please", "prefers 17:00-24:00"],
    ["Preferred days", "TR only", "prefers TR"],
    ["Prefers", "after 10 and before 3", "prefers 10:00-15:00"],
    ["Prefers", "No 8 am", "avoids 08:00-09:00"],
    ["Prefers", "no 8ams", "avoids 08:00-09:00"],
    ["Prefers", "No 8:00 classes", "avoids 08:00-09:00"],
    ["Prefers", "not before 10", "avoids 00:00-10:00"],
    ["Prefers", "nothing after 4pm", "avoids 16:00-24:00"],
    ["Prefers", "anything but Fridays", "avoids F"],
    ["Prefers", "mornings, but not 8am", "prefers 00:00-12:00, avoids 08:00-09:00"],
    ["Prefers", "TR; no evenings", "prefers TR, avoids 17:00-24:00"],
    ["Prefers", "no 8am, TR", "prefers TR, avoids 08:00-09:00"],
    ["Prefers", "no Mondays, Fridays", "avoids MF"],
    ["Prefers", "no Mondays or Fridays", "avoids MF"],
    ["Prefers", "Fall: MWF; Spring: TR", "prefers Fall: MWF | Spring: TR"],
    ["Prefers", "MWF in fall, TR in spring", "prefers Fall: MWF | Spring: TR"],
    ["Preferred times (Spring)", "TR", "prefers Spring: TR"],
    ["Prefers", "no preference", ""],
    ["Prefers", "TR; near my office", "prefers TR, warning bad-time"],
    ["Prefers", "TR, mornings", "warning bad-time"],
    ["Prefers", "small rooms", ""],
    ["Avoids", "8am", "avoids 08:00-09:00"],
    ["Times to avoid", "Fridays after 12", "avoids F 12:00-24:00"],
    ["Which times would you rather not teach?", "no evenings", "avoids 17:00-24:00"],
    ["Avoid", "Spring: before 10", "avoids Spring: 00:00-10:00"],
    ["Unavailable", "Spring: Fridays", "away Spring: F"],
    ["Unavailable", "Fridays (spring only); Mondays", "away M | Spring: F"],
    ["Unavailable", "Fall: Mon, Wed, Spring: after 3pm", "away Fall: MW | Spring: 15:00-24:00"],
    ["Unavailable", "Fall and Spring: Fridays", "away Fall: F | Spring: F"],
    ["Unavailable", "Fall 10-12", "away Fall: 10:00-12:00"],
    ["Unavailable", "Spring, Fridays", "away F, leave in Spring"],
    ["Unavailable", "on sabbatical in Spring", "leave in Spring"],
    ["Unavailable", "Summer: Fridays", "error bad-time"],
    ["Fall unavailable", "Mondays", "away Fall: M"],
    ["Spring: times you cannot teach", "TR", "away Spring: TR"],
    ["Can't teach (Fall)", "Mondays", "away Fall: M"],
    ["Unavailable in Spring", "yes", "leave in Spring"],
    ["Unavailable times in Summer", "Mondays", ""],
    ["Available", "TR", "away MWFSU"],
    ["Availability", "evenings only", "away 00:00-17:00"],
    ["Days available", "any day except Friday", "away F"],
    ["When are you available to teach?", "MTWRF 9-5", "away MTWRF 00:00-09:00; MTWRF 17:00-24:00; SU"],
    ["Free days spring", "TR", "away Spring: MWFSU"],
    ["Can teach on", "Mon, Wed", "away TRFSU"],
    ["Available", "Fall: TR", "away Fall: MWFSU"],
    ["Available in Spring", "MWF", "away Spring: TRSU"],
    ["Available", "Fall only", "leave in Spring"],
    ["Available [Friday]", "no", "away F"],
    ["Available [Friday]", "mornings", "away F 12:00-24:00"],
    ["Available", "TR; sometimes F", "error bad-time"],
    ["Available", "yes", ""],
  ])("%s: %j", (header, value, expected) => expect(times(header, value)).toBe(expected));

  test("a form's grid of available days rules out the days that are not ticked", () => {
    const Instructors =
      "Name | Max load | Available [Monday] | Available [Tuesday] \n Mira Holt | 4 | | x \n Jon Adeyemi | 4 | |";
    expect(plain({ Instructors }).department?.instructors.map(({ unavailable }) => week(unavailable))).toEqual([
      "M",
      "",
    ]);
  });

  test("beside the choices they are no choices, and Instructors wins aloud", () => {
    const Preferences =
      "Name | Choice 1 | Prefers | Unavailable \n Mira Holt | AR 101 | MWF 10-12 | Mondays \n Jon Adeyemi | AR 101 | |";
    const reading = plain({ Preferences, ...staff("Unavailable", "Fridays") });
    expect(json(reading).instructors[0]).toMatchObject({ choices: { "AR 101": 1 }, unavailable: ["F 00:00-24:00"] });
    expect([json(reading).instructors[0].prefers.length, unusual(reading)]).toEqual([
      3,
      ["warning overruled Preferences!D2"],
    ]);
  });

  test("a column of wishes that is mostly unreadable does not stop a run", () => {
    const rows = ["TR", "early", "late", "midweek"].map((wish, at) => [`Person ${"ABCD"[at]}x`, 2, "AR 101", wish]);
    const reading = plain({ Preferences: [["Name", "Max load", "Choice 1", "Prefers"], ...rows] });
    expect(codes(reading)).toEqual(["warning bad-time"]);
  });
});

describe("a value for each person", () => {
  test.each<[string, CellValue, object, string?]>([
    ["Days a week", 2, { daysAWeek: 2 }],
    ["Max days per week", "3 days", { daysAWeek: 3 }],
    ["How many days a week would you like to teach?", "two", { daysAWeek: 2 }],
    ["Days/week", "2-3", { daysAWeek: 3 }],
    ["Days a week", "2, if possible", { daysAWeek: 2 }, "warning unread-remark"],
    ["Back to back?", "No", { backToBack: false }],
    ["Back-to-back classes", true, { backToBack: true }],
    ["B2B", "yes please", { backToBack: true }],
    ["Priority", "High", { priority: "high" }],
    ["Priority", "highest (bad year)", { priority: "highest" }, "note unread-remark"],
    ["Priority", 1, {}, "warning unread-wish"],
    ["Priority", "urgent", {}, "warning unread-wish"],
    ["Max new preps", 0, { maxNewPreps: 0 }, "warning no-last-year"],
    ["New preps", "1", { maxNewPreps: 1 }, "warning no-last-year"],
    ["Releases", 1, { max: 3, releases: 1 }],
    ["Buyouts", "0.5", { max: 3.5 }],
    ["Releases", "1 (grad director)", { max: 3 }, "note unread-remark"],
    ["Course reduction", 1, { max: 3 }, "note assumed-releases"],
    ["Releases", "1 in Spring", { max: 3 }, "warning unread-remark"],
    ["Releases", 5, { max: 0 }, "warning implausible"],
    ["Rank", "Lecturer", { group: "Lecturer" }],
    ["Not at the same time as", "jon adeyemi", { notAtSameTimeAs: ["Jon Adeyemi"] }],
    ["Cannot overlap with", "Jon Adeyemi (spouse)", { notAtSameTimeAs: ["Jon Adeyemi"] }, "note unread-remark"],
    ["Only if needed", "x", { onlyIfNeeded: true, min: 0 }, "note assumed-minimum"],
  ])("%s: %j", (header, value, fields, ...problems) => {
    const reading = plain(staff(header, value));
    expect([json(reading).instructors[0], codes(reading)]).toMatchObject([fields, problems]);
  });

  test.each<[string, CellValue, CellValue, string]>([
    ["Releases", "a few", 1, "error bad-limit"],
    ["Max new preps", 1.5, "any", "error bad-limit"],
    ["Only if needed", "perhaps", "no", "error bad-limit"],
    ["Not at the same time as", "Nobody Known", "", "error unknown-instructor"],
    ["Not at the same time as", "Mira Holt", "", "error bad-limit"],
    ["Days a week", 9, 2, "warning unread-wish"],
    ["Back to back", "sometimes", "yes", "warning unread-wish"],
    ["Available", "TR when it rains", "MWF", "error bad-time"],
  ])("%s: %j is reported at its cell, and one click ignores the column", (header, value, other, problem) => {
    expect(unusual(plain(staff(header, value, other)))).toEqual([`${problem} Instructors!C2`]);
    const ignored = answered(staff(header, value, other), "Ignore this column");
    expect([fingerprintOf(ignored.department!), unusual(ignored)]).toEqual([fingerprintOf(plain().department!), []]);
  });

  test.each([
    ["Releases", "see the dean"],
    ["Days a week", "MWF"],
    ["Only if needed", "AR 210"],
    ["Rank", "3"],
  ])("%s is just unused when none of its values fits", (header, value) => {
    const reading = plain(staff(header, value));
    expect([unusual(reading), problemOf(reading, "unused-column")?.cell]).toEqual([[], "C1"]);
  });

  test.each(["2+1 or 1+2", "2-1 or 1-2", "1/2 or 2/1", "2+1, 1+2"])("%s is 3 in all and 2 in either term", (load) => {
    const Instructors = [
      ["Name", "Exact load", "Releases"],
      ["Mira Holt", load],
      ["Jon Adeyemi", load, 1],
    ];
    const maxByTerm = { Fall: 2, Spring: 2 };
    expect(json(plain({ Instructors })).instructors).toMatchObject([
      { min: 3, max: 3, maxByTerm },
      { min: 2, max: 2, maxByTerm },
    ]);
  });

  test("beside somebody who teaches only if needed, the others owe their load", () => {
    const Instructors =
      "Name | Min load | Max load | Releases | Only if needed \n Mira Holt | | 2 | | yes \n Jon Adeyemi | | 4 | 1 | \n Ada Wu | 1 | 4 | | no";
    expect(json(plain({ Instructors })).instructors).toMatchObject([{ min: 0 }, { min: 3 }, { min: 1 }]);
  });
});

describe("narrowed names", () => {
  const choices = (...cells: string[]) => {
    const headers = cells.map((_, at) => `Choice ${at + 1}`);
    const reading = plain({
      Preferences: [
        ["Name", ...headers],
        ["Mira Holt", ...cells],
        ["Jon Adeyemi", "AR 101"],
      ],
    });
    return [
      ...Object.entries(json(reading).instructors[0].choices).map(([name, rank]) => `${rank}. ${name}`),
      ...codes(reading),
    ].join(", ");
  };

  test.each([
    ["AR 101 (Spring)", "1. AR 101 (Spring)"],
    ["AR 101, spring only", "1. AR 101 (Spring)"],
    ["ar101 in the Spring semester", "1. AR 101 (Spring)"],
    ["Spring - AR 101: Drawing", "1. AR 101 (Spring)"],
    ["AR 101 (Spring only) - Drawing, Line and Form", "1. AR 101 (Spring)"],
    ["AR 101 - Drawing (fall)", "1. AR 101 (Fall)"],
    ["AR 101 section 002 (Fall)", "1. AR 101 section 002 (Fall)"],
    ["AR 101 (Fall, sec. 2)", "1. AR 101 section 002 (Fall)"],
    ["AR 101-002", "1. AR 101 section 002"],
    ["AR 101 002", "1. AR 101 section 002"],
    ["AR 101 section 001 (Spring)", "1. AR 101 (Spring)"],
    ["AR 210 (Spring)", "1. AR 210"],
    ["AR 490 (Fall)", "1. AR 490"],
    ["AR 101 (Fall), AR 210, AR 101", "1. AR 101 (Fall), 2. AR 210, 3. AR 101"],
    ["Spring: AR 210, AR 101", "1. AR 210, 2. AR 101 (Spring)"],
    [
      "AR 101 (Spring 2028) = AR 210 > AR 101 section 002 (Fall) = AR 490",
      "1. AR 210, 1. AR 101 (Spring), 2. AR 490, 2. AR 101 section 002 (Fall)",
    ],
    ["AR 101 - The Arab Spring", "1. AR 101"],
    ["AR 101 Fall of Rome", "1. AR 101"],
    ["AR 210 (Fall); AR 101", "1. AR 101, warning unknown-term"],
    ["AR 101-009; AR 210", "1. AR 210, warning unknown-section"],
    ["AR 101 (not in Spring)", "1. AR 101, warning unread-remark"],
    ["AR 101 (Fall or Spring)", "1. AR 101, warning unread-remark"],
  ])("%s", (cell, expected) => expect(choices(cell)).toBe(expected));

  test.each([
    "Name | Fall choice 1 | Fall choice 2 | Spring choice 1 \n Mira Holt | AR 490 | AR 101 | AR 210",
    "Name | Courses for Fall | Courses for Spring \n Mira Holt | AR 490, AR 101 | AR 210",
    "Name | Fall | Spring \n Mira Holt | AR 490, AR 101 | AR 210",
    " | Fall | | Spring \n Name | 1st | 2nd | 1st \n Mira Holt | AR 490 | AR 101 | AR 210",
    "Name | Term | Choice 1 | Choice 2 \n Mira Holt | Fall | AR 490 | AR 101 \n Mira Holt | Spring | AR 210 |",
    "Name | Course | Term | Rank \n Mira Holt | AR 490 | | 1 \n Mira Holt | AR 101 | Fall | 2 \n Mira Holt | AR 210 | Spring | 1",
    "Name | Rank [AR 490] | Rank [AR 101 (Fall)] | Rank [AR 101 (Spring)] | Rank [AR 210] \n Mira Holt | 1 | 2 | | 1",
  ])("each term has a list of its own in %j", (Preferences) => {
    const reading = plain({ Preferences });
    expect([json(reading).instructors[0].choices, unusual(reading)]).toEqual([
      { "AR 490": 1, "AR 101 (Fall)": 2, "AR 210": 1 },
      [],
    ]);
  });

  test.each(["Semester 2", "2", "Spring 2027/28"])("the term %j reads back from a list", (term) => {
    const Courses = [
      ["Course", "Term"],
      ["AR 101", term.replace("Spring", "Fall").replace(/2$/, "1")],
      ["AR 101", term],
      ["AR 210", term],
    ];
    const Preferences = [
      ["Name", "Choices"],
      ["Mira Holt", `AR 101 (${term}) – Drawing = AR 210`],
    ];
    expect(json(plain({ Courses, Preferences })).instructors[0].choices).toEqual({
      [`AR 101 (${term})`]: 1,
      "AR 210": 1,
    });
  });

  test("every class is found by the name that Allot prints", () => {
    const Courses = `${YEAR} \n AR 300 | Required | Fall | | 3 | M 9-10; W 1-2 \n AR 300 | Required | Fall | | 3 | T 9-10`;
    const department = plain({ Courses }).department!;
    const found = department.classes.map((_, k) => findClasses(department, classWords(department, k)));
    expect(found).toMatchObject(department.classes.map((_, k) => ({ classes: [k] })));
    expect([findClasses(department, "AR 210 (Fall)"), findTimes(department, "soon")]).toMatchObject([
      { code: "unknown-term" },
      { code: "bad-time" },
    ]);
    expect(week(findTimes(department, "Spring: 8") as TermTime[])).toBe("Spring: 08:00-09:00");
  });
});

describe("links and weeks", () => {
  const BASE =
    "Course | Title | Term | Section | Sections | Same person as \n AR 101 | Line | Fall | 1 | 1 | \n AR 101 | Line | Fall | 2 | 1 | \n AR 101 | Line | Spring | 1 | 1 | \n AR 105 | Clay | Fall | 1 | 2 | \n AR 107 | Ink | Fall | 7 | 1 |";
  const linked = (term: string, section: number, link: string) =>
    plain({ Courses: `${BASE} \n AR 102 | Form | ${term} | ${section} | 1 | ${link}` });

  test.each([
    ["Spring", 1, "AR 101", "AR 101 (Spring)"],
    ["Spring", 2, "AR 101", "AR 101 section 2 (Fall)"],
    ["Spring", 1, "AR 101 (Fall)", "AR 101 section 1 (Fall)"],
    ["Spring", 1, "AR 101-2", "AR 101 section 2 (Fall)"],
    ["Spring", 1, "Ink", "AR 107 (Fall)"],
  ])("%s section %s is linked by %j", (term, section, link, target) =>
    expect(json(linked(term, section, link)).classes[5].samePersonAs).toBe(target),
  );

  test.each([
    ["AR 999", "unknown-course"],
    ["AR 101", "bad-link"],
    ["AR 105", "bad-link"],
    ["AR 102", "bad-link"],
    ["AR 107, AR 105", "bad-link"],
    ["AR 107 if possible", "bad-link"],
    ["AR 107 (Spring)", "unknown-term"],
  ])("a link to %j is an error", (link, code) =>
    expect(errors(linked("Spring", 3, link))).toEqual([`${code} Courses!F7`]),
  );

  const meet = (headers: string[], ...rows: CellValue[][]) => {
    const reading = plain({ Courses: [["Course", ...headers], ...rows.map((row, at) => [`AR 10${at + 1}`, ...row])] });
    const [a, b] = (reading.department?.classes ?? []).map(
      ({ weeks }) => weeks ?? { first: -Infinity, last: Infinity },
    );
    return a ? [a.first <= b.last && b.first <= a.last, ...codes(reading)] : errors(reading);
  };

  test.each<[CellValue, CellValue, boolean]>([
    ["1-7", "8-14", false],
    ["weeks 1–8", "8 to 15", true],
    ["first half", "2nd half", false],
    ["1st 8 weeks", "second 8 weeks", false],
    ["1-8", "second half", false],
    ["First half", "7-9", true],
    ["full", "1-7", true],
    [46029, "14-Aug", false],
    ["8/23/2027 - 10/13/2027", "10/14/2027 - 12/8/2027", false],
    ["23/8/2027 to 14/10/2027", "14/10/2027 to 8/12/2027", true],
    ["Aug 23 - Oct 15", "second half", false],
    ["Nov 29 - Jan 20", "Dec 6 - Dec 10", true],
  ])("the weeks %j and %j meet: %s", (a, b, expected) => expect(meet(["Weeks"], [a], [b])).toEqual([expected]));

  test("start and end dates are weeks, unless they are the whole term's", () => {
    expect(meet(["Start date", "End date"], [46622, 46673], ["2027-10-18", "2027-12-10"])).toEqual([false]);
    const Courses =
      "Course | Start date | End date \n AR 101 | 8/23/2027 | 12/10/2027 \n AR 102 | 8/24/2027 | 12/9/2027";
    expect(plain({ Courses }).department?.classes.map(({ weeks }) => weeks)).toEqual([undefined, undefined]);
  });

  test.each(["9-3", "10/15/2027 - 8/23/2027"])("the weeks %j end before they start", (weeks) =>
    expect(meet(["Weeks"], [weeks], [""])).toEqual(["bad-weeks Courses!B2"]),
  );

  test("a column that counts weeks is unused, and one value that is no range is an error", () => {
    expect([meet(["Weeks"], [14], [7]), meet(["Weeks"], ["1-7"], ["odd"])]).toEqual([[true], ["bad-limit Courses!B3"]]);
  });

  test.each([
    ["Fall A", "Fall B"],
    ["Fall 1st half", "Fall (second half)"],
    ["Fall I", "Autumn Session 2"],
    ["First half of Fall", "Late Fall"],
    ["Fall - first 8 weeks", "Fall weeks 9-16"],
  ])("%j and %j are parts of Fall", (first, second) => {
    const rows = [first, second, "Fall", "Spring"].map((term) => ["AR 101", term, "001"]);
    const Rules = [
      ["Instructor", "Course", "Term", "Section", "Rule"],
      ["Mira Holt", "AR 101", second, "001", "must"],
    ];
    const reading = plain({ Courses: [["Course", "Term", "Section"], ...rows], Rules });
    const { terms, classes, rules } = reading.department!;
    expect([terms, classes.map(({ term }) => term), unusual(reading)]).toEqual([["Fall", "Spring"], [0, 0, 0, 1], []]);
    expect([classes[0].weeks!.last < classes[1].weeks!.first, classes[2].weeks, rules[0].section]).toEqual([
      true,
      undefined,
      classes[1].section,
    ]);
    expect(new Set(classes.slice(0, 3).map(({ section }) => section)).size).toBe(3);
  });
});

describe("rules about many", () => {
  const sheets = {
    Courses:
      "Course | Term | Area \n AR 101 | Fall | Studio \n AR 101 | Spring | \n AR 410 | Fall | Studio \n AR 520 | Spring | Theory \n MU 450 | Fall |",
    Instructors:
      "Name | Max load | Rank \n Mira Holt | 4 | Professor \n Jon Adeyemi | 4 | Adjunct \n Wu, Ada | 4 | Adjunct",
  };
  const rules = (who: string, course: string, rule: string) => {
    const reading = plain({
      ...sheets,
      Rules: [
        ["Instructor", "Course", "Rule"],
        [who, course, rule],
      ],
    });
    const { department } = reading;
    return [
      ...(department?.rules ?? []).map((own) => ruleWords(department!, own).replace(/ must not teach/, ":")),
      ...unusual(reading),
    ].join("; ");
  };

  test.each([
    ["Adjuncts", "AR 520", "Jon Adeyemi: AR 520; Wu, Ada: AR 520"],
    ["Wu, Ada, Mira Holt", "AR 520", "Wu, Ada: AR 520; Mira Holt: AR 520"],
    ["Professor and Jon Adeyemi", "AR 520", "Mira Holt: AR 520; Jon Adeyemi: AR 520"],
    ["Mira Holt", "AR 400-599", "Mira Holt: AR 410; Mira Holt: AR 520"],
    ["Mira Holt", "AR 400+", "Mira Holt: AR 410; Mira Holt: AR 520"],
    ["Mira Holt", "AR 4*", "Mira Holt: AR 410"],
    ["Mira Holt", "4xx", "Mira Holt: AR 410; Mira Holt: MU 450"],
    ["Mira Holt", "AR 500-level; MU 450", "Mira Holt: AR 520; Mira Holt: MU 450"],
    ["Mira Holt", "AR * (Spring)", "Mira Holt: AR 101 (Spring); Mira Holt: AR 520 (Spring)"],
    ["Mira Holt", "studio", "Mira Holt: AR 101 (Fall); Mira Holt: AR 410"],
    ["Mira Holt", "AR 101, spring only", "Mira Holt: AR 101 (Spring)"],
    ["Mira Holt", "AR 101 unless nobody else can", "Mira Holt: AR 101; warning unread-remark Rules!B2"],
    ["Lecturers", "AR 101", "error unknown-instructor Rules!A2"],
    ["Mira Holt", "Ceramics", "error unknown-course Rules!B2"],
    ["Mira Holt", "AR 700-799", "error unknown-course Rules!B2"],
    ["Mira Holt", "AR 520 (Fall)", "error unknown-term Rules!B2"],
  ])("%s never teaches %s", (who, course, expected) => expect(rules(who, course, "never")).toBe(expected));

  test("prefer and avoid need a person, and must needs one pair", () => {
    expect(rules("Mira Holt", "AR 520", "Prefer")).toBe("Mira Holt is preferred for AR 520");
    expect(rules("Mira Holt", "AR 520", "rather not")).toMatch(/should not teach AR 520/);
    expect([
      rules("", "AR 520", "avoid"),
      rules("Adjunct", "AR 520", "must"),
      rules("Mira Holt", "AR 4*", "must"),
    ]).toEqual(["A2", "C2", "C2"].map((cell) => `error bad-rule Rules!${cell}`));
  });
});

describe("last year", () => {
  const taught = (name: string, sheet: Sheet) => {
    const reading = plain({ [name]: sheet });
    return [
      json(reading).instructors.map(({ taughtLastYear }: { taughtLastYear?: string[] }) => taughtLastYear?.join()),
      codes(reading),
    ];
  };

  test.each([
    ["Last year", "Instructor | Course \n Mira Holt | AR 101 \n Jon Adeyemi | AR 210"],
    [
      "last-year.csv",
      "Course | Term | Section | Instructor | Load \n AR 101 | Winter 2026 | 009 | Mira Holt | 1 \n AR 210 | Fall | | Jon Adeyemi | 0.5 \n AR 490 | | | To be hired | 1",
    ],
    [
      "History",
      "CRN | Subj | Crse | Sec | Instructor \n 10001 | AR | 101 | 001 | Holt, Mira (P) \n 10002 | AR | 210 | 001 | J. Adeyemi",
    ],
    ["Previous year", " | AR 101 | AR 210 \n Mira Holt | 1 | \n Jon Adeyemi | | 1"],
  ])("%s says who taught what", (name, sheet) => expect(taught(name, sheet)).toEqual([["AR 101", "AR 210"], []]));

  test("every teacher of a section counts, and what is gone is one note", () => {
    const sheet =
      "CRN | Course | Instructor \n 10001 | AR 101 | Mira Holt; Jon Adeyemi \n 10002 | AR 777 | Mira Holt \n 10003 | AR 210 | Old Hand";
    expect(taught("Last year", sheet)).toEqual([["AR 101", "AR 101"], ["note gone-since"]]);
  });

  test("a history department's courses are its courses", () => {
    const reading = plain({ Courses: [], History: YEAR });
    expect([reading.sheets.courses?.grid.name, reading.sheets.lastYear]).toEqual(["History", undefined]);
  });

  test("it changes the fingerprint only where something goes by it", () => {
    const print = (sheets: Record<string, Sheet>) => fingerprintOf(plain(sheets).department!);
    const [history, limit] = [{ "Last year": "Instructor | Course \n Mira Holt | AR 101" }, staff("Max new preps", 1)];
    expect([print(history) === print({}), print({ ...history, ...limit }) === print(limit)]).toEqual([true, false]);
  });
});

test("the fingerprint covers a field that it has never heard of", () => {
  const department = plain().department!;
  const variants = (["courses", "classes", "instructors"] as const).map((list) => ({
    ...department,
    [list]: department[list].map((item) => ({ ...item, room: 4 })),
  }));
  expect(new Set([department, { ...department, rooms: [4] }, ...variants].map(fingerprintOf)).size).toBe(5);
});
