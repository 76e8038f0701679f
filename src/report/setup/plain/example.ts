import type { Contents } from "../template";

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

interface ExamplePerson {
  readonly name: string;
  readonly max: string | number;
  readonly min?: number;
  readonly preps?: number;
  readonly away?: string;
  /** Best first. */
  readonly wishes: readonly number[];
}

const PEOPLE: readonly ExamplePerson[] = [
  { name: "Abena Darkwa", max: "1+1", min: 2, wishes: [490, 240, 342, 340, 101] },
  { name: "Anders Kvamme", max: "2+2", min: 3, wishes: [310, 312, 210, 370, 201] },
  { name: "Beatriz Salgueiro", max: "2+2", min: 3, away: "before 10", wishes: [330, 202, 230, 332, 490] },
  { name: "Callum Strachan", max: "2+2", wishes: [320, 220, 324, 201, 101] },
  { name: "Chiara Bellandi", max: "0+2", wishes: [322, 220, 490, 324, 202] },
  { name: "Dariush Farzan", max: "2+2", min: 3, wishes: [250, 350, 480, 352, 101] },
  { name: "Eilidh Rennick", max: "2+1", preps: 2, wishes: [340, 240, 202, 342, 101] },
  { name: "Emeka Nwachukwu", max: "3+3", min: 5, wishes: [101, 360, 202, 240, 201] },
  { name: "Farida Zhaksybek", max: "2+2", away: "Fridays", wishes: [370, 210, 202, 312, 490] },
  { name: "Hana Vesela", max: "2+2", wishes: [324, 201, 220, 320, 202] },
  { name: "Ignacio Urrutia", max: 0, wishes: [] },
  { name: "Jun Takamori", max: "1+2", preps: 2, wishes: [230, 330, 101, 332, 202] },
  { name: "Lindiwe Mabaso", max: "2+2", away: "after 4pm", wishes: [350, 250, 352, 480, 202] },
  { name: "Osric Pellow", max: "1+1", min: 0, away: "before 5pm", wishes: [344, 101] },
];

const code = (number: number): string => `${SUBJECT} ${number}`;

function classRows(courses: readonly ExampleCourse[], type: string): (string | number)[][] {
  return courses.flatMap(([number, title, fall, spring]) =>
    Object.entries({ Fall: fall, Spring: spring }).flatMap(([term, times]) =>
      times.map((meets, at) => [code(number), title, type, 1, term, "ABC"[at], meets]),
    ),
  );
}

export function plainExample(): Contents {
  return {
    courses: [...classRows(REQUIRED, "Required"), ...classRows(ELECTIVES, "Elective")],
    instructors: PEOPLE.map(({ name, max, min, preps, away }) => [name, max, min ?? null, preps ?? null, away ?? null]),
    preferences: PEOPLE.flatMap(({ name, wishes }) => (wishes.length > 0 ? [[name, ...wishes.map(code)]] : [])),
    rules: [
      ["Abena Darkwa", code(490), "must", "Spring"],
      ["Dariush Farzan", code(480), "qualified"],
      ["Lindiwe Mabaso", code(480), "qualified"],
    ],
  };
}
