import { typeWords } from "../../../input/courses/course-type";
import { COURSE_TYPES, type CourseType } from "../../../model/department";
import type { Contents, Entry } from "../template";

// A made-up department of mathematics. Every person and course is invented.

const SUBJECT = "MATH";

type ExampleCourse = readonly [number: number, type: CourseType, sections: number, title: string];

const COURSES: readonly ExampleCourse[] = [
  [101, "FD_CDC", 3, "Calculus for Beginners"],
  [102, "FD_CDC", 2, "Calculus in Many Variables"],
  [110, "FD_CDC", 2, "Proof and Argument"],
  [120, "FD_CDC", 2, "Vectors and Matrices"],
  [130, "FD_CDC", 2, "Chance and Data"],
  [201, "FD_CDC", 1, "Limits and Continuity"],
  [210, "FD_CDC", 1, "Groups and Symmetry"],
  [220, "FD_CDC", 2, "Equations of Change"],
  [240, "FD_CDC", 1, "Computing for Mathematicians"],
  [390, "FD_CDC", 1, "Capstone Seminar"],
  [501, "HD_CDC", 1, "Measure and Integral"],
  [510, "HD_CDC", 1, "Rings, Modules and Fields"],
  [520, "HD_CDC", 1, "Spaces and Surfaces"],
  [530, "HD_CDC", 1, "Foundations of Inference"],
  [590, "HD_CDC", 1, "Writing and Research Practice"],
  [305, "FD_Elec", 1, "The Complex Plane"],
  [312, "FD_Elec", 1, "Primes and Ciphers"],
  [316, "FD_Elec", 1, "Networks and Counting"],
  [322, "FD_Elec", 1, "Knots and Tangles"],
  [334, "FD_Elec", 2, "Learning from Data"],
  [338, "FD_Elec", 1, "Games and Fair Division"],
  [344, "FD_Elec", 1, "Models of Living Things"],
  [348, "FD_Elec", 1, "Money and Risk"],
  [360, "FD_Elec", 1, "Mathematics through the Ages"],
  [604, "HD_Elec", 1, "Operators and Spectra"],
  [612, "HD_Elec", 1, "Elliptic Curves"],
  [618, "HD_Elec", 1, "Large Random Graphs"],
  [624, "HD_Elec", 1, "Curvature and Flow"],
  [632, "HD_Elec", 1, "Bayesian Computation"],
  [642, "HD_Elec", 1, "Waves and Fluids"],
  [646, "HD_Elec", 1, "Optimisation at Scale"],
];

/** Each person's wishes of one type are in their order of preference. */
type ExamplePerson = readonly [name: string, category: number, wishes: readonly number[]];

const PEOPLE: readonly ExamplePerson[] = [
  ["Abena Darkwa", 2, [102, 101, 201, 501, 305, 604]],
  ["Anders Kvamme", 3, [210, 110, 120, 510, 316, 312, 612]],
  ["Beatriz Salgueiro", 2, [240, 120, 130, 530, 348, 334, 632]],
  ["Callum Strachan", 2, [102, 101, 220, 344, 642]],
  ["Chiara Bellandi", 1, [110, 210, 520, 322, 624]],
  ["Dariush Farzan", 3, [240, 220, 101, 120, 338, 334, 646]],
  ["Eilidh Rennick", 2, [120, 210, 110, 510, 312, 612]],
  ["Emeka Nwachukwu", 2, [120, 130, 590, 530, 348, 334, 632]],
  ["Farida Zhaksybek", 3, [220, 102, 201, 101, 501, 305, 642, 604]],
  ["Gaspard Thibaudeau", 2, [110, 210, 520, 510, 360, 322, 624]],
  ["Hana Vesela", 2, [120, 110, 130, 316, 338, 618]],
  ["Ignacio Urrutia", 3, [240, 220, 101, 102, 344, 646, 642]],
  ["Isolde Brandvold", 1, [110, 201, 590, 501, 360]],
  ["Jun Takamori", 2, [130, 120, 240, 530, 334, 646, 632]],
  ["Kavya Raghunath", 2, [210, 120, 110, 510, 312, 316, 612, 618]],
  ["Leandro Pacheco", 3, [220, 390, 101, 102, 305, 348]],
  ["Lindiwe Mabaso", 2, [130, 110, 530, 344, 334, 632]],
  ["Maren Oltmanns", 2, [201, 102, 501, 520, 305, 322, 604, 624]],
  ["Mihail Dobrescu", 2, [110, 120, 210, 510, 312, 316, 618]],
  ["Nasrin Talukder", 3, [102, 101, 110, 130, 360, 338]],
  ["Niamh Costigan", 1, [130, 240, 530, 334, 632]],
  ["Osric Pellow", 2, [110, 201, 390, 501, 305, 360]],
  ["Paloma Quiroga", 2, [220, 102, 120, 334, 344, 642]],
  ["Quang Luu", 3, [240, 130, 120, 101, 338, 334, 646]],
  ["Rasheeda Bakare", 2, [220, 102, 201, 520, 501, 305, 604]],
  ["Soren Halvorsrud", 2, [210, 120, 110, 520, 322, 316, 624]],
  ["Tamar Gelashvili", 1, [110, 210, 510, 312, 612]],
  ["Ulises Barragán", 3, [220, 130, 102, 101, 338, 348, 646]],
  ["Wanjiru Gathoni", 2, [130, 390, 120, 110, 338, 316, 618]],
  ["Yusuf Karadeniz", 2, [220, 102, 201, 501, 344, 642, 604]],
];

export function halvesExample(): Contents {
  const typeOf = new Map(COURSES.map(([number, type]) => [number, type]));
  const courses = COURSES.map(([number, Type, Sections, Title]) => ({
    "Course code": `${SUBJECT} ${number}`,
    Type,
    Sections,
    Title,
  }));
  const preferences = PEOPLE.flatMap(([name, category, wishes]) => {
    const lists = COURSE_TYPES.map((type) => wishes.filter((number) => typeOf.get(number) === type));
    const length = Math.max(...lists.map((list) => list.length));
    const codesAt = (place: number): Entry =>
      Object.fromEntries(
        lists.map((list, t) => [typeWords(COURSE_TYPES[t]), list[place] && `${SUBJECT} ${list[place]}`]),
      );
    return Array.from({ length }, (_, place) => ({ Name: name, Category: category, ...codesAt(place) }));
  });
  return { courses, preferences };
}
