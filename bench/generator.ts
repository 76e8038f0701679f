import { LOAD_UNIT } from "../src/model/amounts";
import {
  buildDepartment,
  type Class,
  type CourseType,
  type Department,
  type Instructor,
} from "../src/model/department";
import { type Random, seededRandom, shuffled } from "../src/model/random";

export interface Shape {
  readonly name: string;
  readonly oddCapacity: boolean;
  /** Faculty cluster in fields of about this many, each with its own courses. */
  readonly groupSize?: number;
  /** The share of wishes that reach into another field. */
  readonly touching?: number;
  /** How steeply wishes crowd onto the favourite courses; 0 spreads them evenly. */
  readonly crowding?: number;
  /** The share of courses with two or three sections. */
  readonly multiSection?: number;
  /** Each person ranks their courses in one list, which leaves far fewer ties than four lists do. */
  readonly oneRanking?: boolean;
}

export const SHAPES: readonly Shape[] = [
  { name: "mixed-even", oddCapacity: false },
  { name: "mixed-odd", oddCapacity: true },
  { name: "favourites", oddCapacity: true, crowding: 1.5 },
  { name: "many-sections", oddCapacity: false, multiSection: 0.5 },
  { name: "groups-separate", oddCapacity: false, groupSize: 12 },
  { name: "groups-touching", oddCapacity: true, groupSize: 12, touching: 0.03 },
  { name: "one-ranking", oddCapacity: true, oneRanking: true },
];

const OFFER: readonly { type: CourseType; perInstructor: number; listLength: number }[] = [
  { type: "FD_CDC", perInstructor: 0.27, listLength: 4 },
  { type: "HD_CDC", perInstructor: 0.1, listLength: 2 },
  { type: "FD_Elec", perInstructor: 0.85, listLength: 3 },
  { type: "HD_Elec", perInstructor: 0.4, listLength: 2 },
];

/** Draws from `courses`, the k-th with a chance in proportion to 1 / k ^ crowding. */
export function pick(courses: readonly number[], crowding: number, random: Random): number {
  const chances = courses.map((_, k) => (k + 1) ** -crowding);
  let lot = random() * chances.reduce((sum, chance) => sum + chance, 0);
  return courses[
    Math.max(
      0,
      chances.findIndex((chance) => (lot -= chance) < 0),
    )
  ];
}

function categories(size: number, oddCapacity: boolean, random: Random): number[] {
  const drawn = Array.from({ length: size }, random).map((lot): number => (lot < 0.15 ? 1 : lot < 0.7 ? 2 : 3));
  if (drawn.reduce((sum, category) => sum + category) % 2 !== Number(oddCapacity)) drawn[0] = drawn[0] === 2 ? 3 : 2;
  return drawn;
}

export function generateDepartment(shape: Shape, size: number, seed: number): Department {
  const { groupSize = size, touching = 0, crowding = 0.5, multiSection = 0.15 } = shape;
  const random = seededRandom(`${shape.name}:${size}:${seed}`);
  const groupCount = Math.round(size / groupSize);

  const classes: Class[] = [];
  const addCourse = (type: CourseType): number => {
    const sections = random() < multiSection ? 2 + Math.floor(2 * random()) : 1;
    return classes.push({ course: classes.length, type, sections, size: LOAD_UNIT, split: true, meets: [] }) - 1;
  };
  const offers = Array.from({ length: groupCount }, () =>
    OFFER.map(({ type, perInstructor }) =>
      Array.from({ length: Math.max(1, Math.round((perInstructor * size) / groupCount)) }, () => addCourse(type)),
    ),
  );

  const instructors = categories(size, shape.oddCapacity, random).map((category, i): Instructor => {
    const home = i % groupCount;
    const places = new Map<number, number>();
    OFFER.forEach(({ listLength }, type) => {
      for (let place = 0; place < Math.min(listLength, offers[home][type].length); place++) {
        const group = random() < touching ? Math.floor(random() * groupCount) : home;
        places.set(
          pick(
            offers[group][type].filter((c) => !places.has(c)),
            crowding,
            random,
          ),
          place,
        );
      }
    });
    if (shape.oneRanking) shuffled(places.keys(), random).forEach((course, place) => places.set(course, place));
    return { name: `Instructor ${i + 1}`, maxLoad: (category * LOAD_UNIT) / 2, places };
  });
  const courses = classes.map((_, c) => ({ code: `C ${1000 + c}` }));
  return buildDepartment({ courses, classes, instructors, wording: { categories: true, degreeLevels: true } });
}
