import fc from "fast-check";
import type { CellValue } from "../../../src/model/grid";
import { DAYS, meetsText } from "../../../src/model/meetings";
import { found, problemOf } from "../fixtures";
import { classes, errors, limits, plain, unusual } from "./plain";

function withTimes(headers: string, ...rows: CellValue[][]) {
  return plain({ Courses: [["Course", ...headers.split(", ")], ...rows.map((row, at) => [`AR ${101 + at}`, ...row])] });
}

const meets = (headers: string, ...row: CellValue[]) => classes(withTimes(headers, row))[0].replace(/^AR 101 ?/, "");

test.each([
  ["MWF\n9:00-9:50", "MWF 09:00-09:50"],
  ["MWF: 9-9:50", "MWF 09:00-09:50"],
  ["In-Person | MWF | 9-9:50", "MWF 09:00-09:50"],
  ["MWF9:00-9:50", "MWF 09:00-09:50"],
  ["mwf 9-9:50a", "MWF 09:00-09:50"],
  ["MWF9:00-9:50", "MWF 09:00-09:50"],
  ["M W F 9.00 – 9.50", "MWF 09:00-09:50"],
  ["M/W/F 0900-0950", "MWF 09:00-09:50"],
  ["M-W-F 900-950", "MWF 09:00-09:50"],
  ["Mon., Wed., & Fri. 9:00 A.M. to 9:50 A.M.", "MWF 09:00-09:50"],
  ["Mondays and Wednesdays from 9 to 10", "MW 09:00-10:00"],
  ["9:00-9:50 MWF", "MWF 09:00-09:50"],
  ["TTh 2-3:15pm", "TR 14:00-15:15"],
  ["TuTh 2:00P-3:15P", "TR 14:00-15:15"],
  ["T/Th 2:00-3:15", "TR 14:00-15:15"],
  ["Tues/Thurs, 14h-15h15", "TR 14:00-15:15"],
  ["TH 14:00:00-15:15:00", "R 14:00-15:15"],
  ["T H 02:00 PM - 03:15 PM", "TR 14:00-15:15"],
  ["TT 14:00-15:15", "TR 14:00-15:15"],
  ["MTWTF 8-9", "MTWRF 08:00-09:00"],
  ["M T W T F 8-9", "MTWRF 08:00-09:00"],
  ["MTWHF 8-9", "MTWRF 08:00-09:00"],
  ["M-F 8-9", "MTWRF 08:00-09:00"],
  ["Mon-Fri 8-9", "MTWRF 08:00-09:00"],
  ["Mon.-Fri. 8-9", "MTWRF 08:00-09:00"],
  ["M-T-R-F | 8:00 AM - 8:50 AM", "MTRF 08:00-08:50"],
  ["Daily 8-9", "MTWRF 08:00-09:00"],
  ["Monday to Thursday 8-9", "MTWR 08:00-09:00"],
  ["SaSu 10-noon", "SU 10:00-12:00"],
  ["FSU 10-12", "FSU 10:00-12:00"],
  ["F 11-1pm", "F 11:00-13:00"],
  ["F 11:30am-1", "F 11:30-13:00"],
  ["F 12-12:50", "F 12:00-12:50"],
  ["F noon-1:15", "F 12:00-13:15"],
  ["F 12:30-1:45pm", "F 12:30-13:45"],
  ["W 6-8:50", "W 18:00-20:50"],
  ["W 6:30pm-9", "W 18:30-21:00"],
  ["W 7-9:50 pm", "W 19:00-21:50"],
  ["W 7:00-7:50", "W 07:00-07:50"],
  ["W 6-7am", "W 06:00-07:00"],
  ["W 10pm-12am", "W 22:00-24:00"],
  ["MW 9-10, F 2-4", "MW 09:00-10:00; F 14:00-16:00"],
  ["MW 9-10 / F 2-4", "MW 09:00-10:00; F 14:00-16:00"],
  ["9-10 MW, 2-4 F", "MW 09:00-10:00; F 14:00-16:00"],
  ["Lec: MW 9-10\nLab: F 2-4", "MW 09:00-10:00; F 14:00-16:00"],
  ["M 9-10 and 2-3", "M 09:00-10:00; M 14:00-15:00"],
  ["MW 9-10 (Hill Hall 204)", "MW 09:00-10:00"],
  ["MW 9-10 online", "MW 09:00-10:00"],
  ["MW 9-10; TBA", "MW 09:00-10:00"],
  ["Mon/Wed | 9:00 AM - 10:00 AM | Hill Hall 1-204", "MW 09:00-10:00"],
  ["2027-09-07 - 2027-12-06 | Mon Wed | 9:00 a.m. - 10:00 a.m. | HILL-Floor 1-Room A101", "MW 09:00-10:00"],
  ["08/30/2027-12/17/2027 Lecture Monday, Wednesday 09:00AM - 10:00AM, Hill Hall, Room 204", "MW 09:00-10:00"],
  ["HILL 204 LEC MW 09:00AM 10:00AM", "MW 09:00-10:00"],
  ...[
    "TBA",
    "tbd",
    "Online",
    "ARR",
    "By arrangement",
    "Online asynchronous",
    "MW TBA",
    "TBA TBA",
    "-",
    "N/A",
    "To be announced",
  ].map((text) => [text, ""]),
])("a class that meets %j", (text, expected) => expect(meets("Meets", text)).toBe(expected));

test.each([
  ["MWF 10:00-9:00", "ends at 09:00"],
  ["MWF 12:00-11:00", "ends at 11:00"],
  ["MWF 2:00-1:00pm", "ends at 13:00"],
  ["MWF 14:00-13:00", "ends at 13:00"],
  ["MWF 9:00-9:00", "ends at 09:00"],
  ["MWF 11:00am-12:00am", "ends at 00:00"],
  ["MWF 9:00", "a start and an end"],
  ["MWF 9", "a start and an end"],
  ["MWF 9:00-9:75", "a start and an end"],
  ["MWF 25:00-26:00", "a start and an end"],
  ["MW 9-10, F 2pm", "a start and an end"],
  ["MW 9-10, F", "no start and end"],
  ["MW after 4", "no start and end"],
  ["9:00-9:50", "no days"],
  ["M-R 9-10", "Monday and Thursday, or Monday to Thursday"],
  ["Tue-Thu 9-10", "Tuesday and Thursday, or Tuesday to Thursday"],
  ["Mon Wde 9-10", '"Wde"'],
  ["MW 9-10 jueves 2-4", '"jueves"'],
  ["Lun Mié | 9-10", "Lun"],
  ["MWF 9:00-9:5O", "a start and an end"],
  ["Online | lunes 9-10", "lunes"],
  ["MW 9-10 | jueves 2-4", "jueves"],
  ["see the chair", "not a day or a time"],
])("%j is an error at its cell", (text, words) => {
  const reading = withTimes("Meets", [text], ["TR 9-10"]);
  expect(errors(reading)).toEqual(["bad-time Courses!B2"]);
  expect(problemOf(reading, "bad-time")?.message).toContain(words);
});

test.each<[string, CellValue[]]>([
  ["Days, Time", ["TR", "1:30-2:45 pm"]],
  ["Times, Day(s)", ["1330-1445", "Tu Th"]],
  ["Meeting Days, Meeting Time", ["T,R", "01:30 pm-02:45 pm"]],
  ["Days, Hours", ["TR", "1:30-2:45"]],
  ["Days, Time slot", ["TR", "1:30-2:45"]],
  ["Days, Begin Time, End Time", ["TR", 1330, 1445]],
  ["Days, Start, End", ["TR", "1:30 PM", "2:45 PM"]],
  ["Days, From, To", ["TR", "13.30", "14.45"]],
  ["Days, Start, End", ["TR", 13.3, 14.45]],
  ["Days, Start time, End time", ["TR", 13.5 / 24, 14.75 / 24]],
  ["Days, Start time, End time", ["TR", "0.5625", "0.614583333"]],
  ["Days, Start time, End time", ["TR", 1.5 / 24, 2.75 / 24]],
  ["Days, Start time, End time", ["TR", 46000 + 13.5 / 24, 46000 + 14.75 / 24]],
  ["Days, Start time, End time", ["TR", "1899-12-30T13:30:00", "1899-12-30 14:45:00"]],
  ["Pat, Mtg Start, Mtg End", ["TuTh", "01.30.00.000000PM", "02.45.00.000000PM"]],
  ["Days, Start time, Duration (min)", ["TR", "1:30 pm", 75]],
  ["Days, Start date, End date, Start, End", ["TR", 46000, 46100, "13:30", "14:45"]],
  ["M, T, W, R, F, Time", ["", "x", "", "X", "", "1:30-2:45"]],
  ["M, T, W, T, F, Time", ["N", "Y", "N", "Y", "N", "1:30-2:45"]],
  ["Monday, Tuesday, Wednesday, Thursday, Start, End", [false, true, false, true, "13:30", "14:45"]],
  ["MONDAY_IND, TUESDAY_IND, WEDNESDAY_IND, THURSDAY_IND, BEGIN_TIME, END_TIME", ["", "T", "", "R", "1330", "1445"]],
  ["SSRMEET_TUE_DAY, SSRMEET_THU_DAY, SSRMEET_BEGIN_TIME, SSRMEET_END_TIME", ["T", "R", "1330", "1445"]],
  ["Mon, Tue, Wed, Thu", ["", "1:30-2:45", "", "1:30-2:45"]],
  ["Day 1, Time 1, Day 2, Time 2", ["T", "1:30-2:45", "R", "1:30-2:45"]],
  ["Days & Times", ["TuTh 1:30PM - 2:45PM"]],
  ["Schedule", ["TR 1:30-2:45"]],
  ["Class Pattern, Mtg Start Date, Mtg Start, Mtg End", ["TR", "8/30/2027", "1:30 PM", "2:45 PM"]],
  ["When", ["TR 1:30-2:45"]],
  ["Slot", ["TR 1:30-2:45"]],
])("under %s, %j is TR 13:30-14:45", (headers, row) => expect(meets(headers, ...row)).toBe("TR 13:30-14:45"));

test.each<[string, CellValue[]]>([
  ["Days, Time", ["MW\nF", "9-10\n2-4"]],
  ["Days, Time", ["MW; F", "9-10; 2-4"]],
  ["Days, Time", ["MW, F", "9-10, 2-4"]],
  ["Days, Time", ["MW/F", "9-10/2-4"]],
  ["Days, Start time, End time", ["M W\nF", "9:00AM\n2:00PM", "10:00AM\n4:00PM"]],
  ["Days, Time, Lab days, Lab time", ["MW", "9-10", "F", "2-4"]],
  ["Lecture, Lab", ["MW 9-10", "F 2-4"]],
])("under %s, %j are two patterns", (headers, row) =>
  expect(meets(headers, ...row)).toBe("MW 09:00-10:00; F 14:00-16:00"),
);

test.each<[string, CellValue[], string]>([
  ["Days, Time", ["", "9-10"], "B2"],
  ["Days, Time", ["MW", ""], "C2"],
  ["Days, Time", ["Lundi", "9-10"], "B2"],
  ["Days, Time", ["MW", "morning"], "C2"],
  ["Days, Time", ["M\nW\nF", "9-10\n2-4"], "C2"],
  ["Days, Start, End", ["MW", "10:00", "9:00"], "D2"],
  ["Days, Start, End", ["MW", "10:00", ""], "D2"],
  ["Days, Start, End", ["MW", 9.5, 11], "C2"],
])("under %s, %j is an error at %s", (headers, row, cell) => {
  const sound = row.length === 2 ? ["TR", "9:00-10:00"] : ["TR", "9:00", "10:00"];
  expect(errors(withTimes(headers, row, sound))).toEqual([`bad-time Courses!${cell}`]);
});

test("an afternoon that was assumed is noted once, and an early class among 24-hour times stays early", () => {
  expect(found(withTimes("Meets", ["M 9-10"], ["M 1-2"], ["T 3-4"])).filter((line) => /afternoon/.test(line))).toEqual([
    "note assumed-afternoon Courses!B3",
  ]);
  const reading = withTimes("Meets", ["M 06:00-06:50"], ["M 1400-1500"]);
  expect([classes(reading)[0], problemOf(reading, "assumed-afternoon")]).toEqual(["AR 101 M 06:00-06:50", undefined]);
});

test("days with no hours anywhere are a warning, and dates and credit hours are not times", () => {
  expect(unusual(withTimes("Days", ["MW"], ["TR"]))).toEqual(["warning days-without-hours Courses!B1"]);
  expect(meets("Start, End, Hours, Days", "2027-09-01", "12/17/2027", "1-3", 2)).toBe("");
});

test("a slot is spelled in one way, and may be named as unavailable", () => {
  const Courses = "Course | Slot \n AR 101 | M1 \n AR 102 | m 1, F \n AR 103 | TBA";
  const reading = plain({
    Courses,
    Instructors: "Name | Max load | Unavailable \n Mira Holt | 2 | f; m1 \n Jon Adeyemi | 2",
  });
  expect(classes(reading)).toEqual(["AR 101 M1", "AR 102 F; M1", "AR 103"]);
  expect(limits(reading)).toBe("2 sections, F; M1");
  expect(
    errors(plain({ Courses, Instructors: "Name | Max load | Unavailable \n Mira Holt | 2 | M7 \n Jon Adeyemi | 2" })),
  ).toEqual(["bad-time Instructors!C2"]);
});

test("the Glossary applies word by word", () => {
  const reading = plain({
    Courses: "Course | Horario \n AR 101 | lunes y miércoles 9-10",
    Instructors: "Name | Max load | Unavailable \n Mira Holt | 2 | miércoles antes de 11 \n Jon Adeyemi | 2",
    Glossary:
      "Word | Means \n Horario | Meets \n lunes | Monday \n miércoles | Wednesday \n y | and \n antes de | before",
  });
  expect([classes(reading), limits(reading)]).toEqual([["AR 101 MW 09:00-10:00"], "2 sections, W 00:00-11:00"]);
});

test("the Glossary settles M-R for a whole sheet", () => {
  const Courses = [
    ["Course", "Meeting Patterns"],
    ["AR 101", "M-R | 3:00 PM - 4:50 PM"],
  ];
  expect(problemOf(plain({ Courses }), "bad-time")?.unknown).toEqual({ kind: "word", sheet: "Courses", text: "M-R" });
  expect(classes(plain({ Courses, Glossary: "Word | Means \n M-R | MR" }))).toEqual(["AR 101 MR 15:00-16:50"]);
});

test("whatever times Allot writes, it reads back", () => {
  const period = fc
    .record({
      day: fc.constantFrom(...DAYS),
      from: fc.integer({ min: 7 * 60, max: 21 * 60 }),
      length: fc.integer({ min: 1, max: 180 }),
    })
    .map(({ day, from, length }) => ({ day, from, to: from + length }));
  const days = fc
    .tuple(fc.subarray([...DAYS], { minLength: 1 }), period)
    .map(([some, one]) => some.map((day) => ({ ...one, day })));
  fc.assert(
    fc.property(
      fc.oneof(days, fc.uniqueArray(period, { minLength: 1, maxLength: 4, selector: ({ day }) => day })),
      (periods) => {
        // TU is how many people write Tuesday.
        fc.pre(!meetsText(periods).includes("TU"));
        expect(meets("Meets", meetsText(periods))).toBe(meetsText(periods));
      },
    ),
    { seed: 3, numRuns: 100 },
  );
});
