import type { Contents, Entry } from "../template";
import { TITLE_DASH } from "../wishes-check";

// A made-up department of psychology. Every person and course is invented.

const SUBJECT = "PSY";

const MWF = (hour: number): string => `MWF ${hour}:00-${hour}:50`;
const TR = { early: "TR 9:30-10:45", late: "TR 11:00-12:15", afternoon: "TR 14:00-15:15" };
const MW = "MW 14:30-15:45";
const EVENING = "T 18:00-20:45";

/** With the time of each section in each term. */
type ExampleCourse = readonly [number: number, title: string, fall: readonly string[], spring: readonly string[]];

const REQUIRED: readonly ExampleCourse[] = [
  [101, "Introduction to Psychology", [MWF(9), TR.late, EVENING], [MWF(10), TR.early, EVENING]],
  [201, "Statistics for Psychology", [MWF(10), TR.early], [MWF(9), TR.afternoon]],
  [202, "Research Methods", [MWF(11), TR.afternoon], [MWF(11), TR.late]],
  [210, "Brain and Behavior", [TR.late], [MWF(10)]],
  [220, "Cognition", [MWF(10)], [TR.late]],
  [230, "Child Development", [TR.early], [MW]],
  [240, "Social Psychology", [MW], [TR.early]],
  [250, "Mental Health and Illness", [TR.afternoon], [MWF(11)]],
  [480, "Clinical Practicum", [], [TR.afternoon]],
  [490, "Senior Seminar", [MW], [MW, TR.afternoon]],
];

const ELECTIVES: readonly ExampleCourse[] = [
  [310, "Sleep and Dreams", [MWF(11)], []],
  [312, "Drugs and the Brain", [], [TR.afternoon]],
  [320, "Memory", [TR.afternoon], []],
  [322, "Language and Mind", [], [MWF(11)]],
  [324, "Judgment and Decisions", [], [TR.early]],
  [330, "Adolescence", [TR.late], []],
  [332, "Growing Old", [], [MWF(9)]],
  [340, "Close Relationships", [TR.early], []],
  [342, "Culture and Identity", [], [TR.late]],
  [344, "Psychology at Work", [EVENING], []],
  [350, "Stress and Health", [MWF(10)], []],
  [352, "Psychology and the Law", [], [MW]],
  [360, "History of Psychology", [MWF(9)], []],
  [370, "Animal Minds", [], [TR.late]],
];

/** A class that goes to whoever teaches another: the second half of a sequence. */
const SEQUELS: Readonly<Record<string, string>> = { "202 Spring A": "PSY 201 section A (Fall)" };

const LAB: Entry = {
  ...{ "Course code": "PSY 210", Title: "Brain and Behavior", Type: "Required", Sections: 1, Term: "Fall" },
  ...{ "Section label": "Lab", Meets: "W 13:00-15:50", "Same person as": "PSY 210 section A (Fall)" },
};

/** Their choices are best first. */
type ExamplePerson = readonly [
  name: string,
  max: string | 0,
  min: number,
  choices: number[],
  wishes?: Entry,
  limits?: Entry,
];

const PEOPLE: readonly ExamplePerson[] = [
  ["Abena Darkwa", "1+1", 2, [490, 240, 342, 340, 101]],
  ["Anders Kvamme", "2+2", 3, [310, 312, 210, 370, 201]],
  ["Beatriz Salgueiro", "2+2", 3, [330, 202, 230, 332, 490], { Unavailable: "before 10" }],
  ["Callum Strachan", "2+2", 2, [320, 220, 324, 201, 101], { Prefers: "mornings" }],
  ["Chiara Bellandi", "0+2", 1, [322, 220, 490, 324, 202], { Avoids: "afternoons" }],
  ["Dariush Farzan", "2+2", 3, [250, 350, 480, 352, 101]],
  ["Eilidh Rennick", "2+1", 2, [340, 240, 202, 342, 101], {}, { "Max preps": 2 }],
  ["Emeka Nwachukwu", "3+3", 5, [101, 360, 202, 240, 201], { Prefers: "mornings" }],
  ["Farida Zhaksybek", "2+2", 2, [370, 210, 202, 312, 490], { Unavailable: "Fridays" }],
  ["Hana Vesela", "2+2", 2, [324, 201, 220, 320, 202], { "Back to back": "no" }],
  ["Ignacio Urrutia", 0, 0, []],
  ["Jun Takamori", "1+2", 2, [230, 330, 101, 332, 202], { "Days a week": 3 }, { "Max preps": 2 }],
  ["Lindiwe Mabaso", "2+2", 2, [350, 250, 352, 480, 202], { Unavailable: "after 4pm" }],
  ["Osric Pellow", "1+1", 0, [344, 101], { Unavailable: "before 5pm" }, { "Only if needed": "yes" }],
];

const code = (number: number): string => `${SUBJECT} ${number}`;

function classes(courses: readonly ExampleCourse[], Type: string): Entry[] {
  return courses.flatMap(([number, Title, fall, spring]) =>
    Object.entries({ Fall: fall, Spring: spring }).flatMap(([Term, times]) =>
      times.map((Meets, at) => ({
        ...{ "Course code": code(number), Title, Type, Sections: 1, Term, "Section label": "ABC"[at], Meets },
        "Same person as": SEQUELS[`${number} ${Term} ${"ABC"[at]}`],
      })),
    ),
  );
}

function choiceEntry(choices: readonly number[]): Entry {
  const titles = new Map([...REQUIRED, ...ELECTIVES].map(([number, title]) => [number, title]));
  return Object.fromEntries(choices.map((n, place) => [`Choice ${place + 1}`, code(n) + TITLE_DASH + titles.get(n)]));
}

export function plainExample(): Contents {
  const required = classes(REQUIRED, "Required");
  required.splice(required.findIndex((entry) => entry["Course code"] === LAB["Course code"]) + 1, 0, LAB);
  return {
    courses: [...required, ...classes(ELECTIVES, "Elective")],
    instructors: PEOPLE.map(([Name, max, min, , , limits]) => ({
      ...{ Name, "Max load": max, "Min load": min, ...limits },
      Email: `${Name.toLowerCase().replace(" ", ".")}@example.edu`,
    })),
    preferences: PEOPLE.flatMap(([Name, max, , choices, wishes]) =>
      max === 0 ? [] : [{ Name, ...choiceEntry(choices), ...wishes }],
    ),
    rules: [
      { Instructor: "Abena Darkwa", Course: code(490), Rule: "must", Term: "Spring" },
      { Instructor: "Dariush Farzan", Course: code(480), Rule: "qualified" },
      { Instructor: "Lindiwe Mabaso", Course: code(480), Rule: "qualified" },
    ],
  };
}
