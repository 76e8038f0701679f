import { LOAD_UNIT } from "../src/model/amounts";
import { buildDepartment, type Class, type Department, type Instructor } from "../src/model/department";
import { seededRandom } from "../src/model/random";

/** Everybody rates every course from 1 to 5, so that most wishes tie. There are two courses a person. */
export interface GridShape {
  readonly name: string;
  readonly split: boolean;
}

export const GRID_SHAPES: readonly GridShape[] = [
  { name: "ratings-whole", split: false },
  { name: "ratings-halves", split: true },
];

/** The share of each person's ratings that are at least this good. */
const SHARES = [0.03, 0.1, 0.25, 0.5, Infinity];

export function generateGrid({ name, split }: GridShape, size: number, seed: number): Department {
  const random = seededRandom(`${name}:${size}:${seed}`);
  const classes = Array.from({ length: 2 * size }, (_, course): Class => {
    const type = random() < 0.55 ? "FD_CDC" : "FD_Elec";
    return { course, type, sections: random() < 0.15 ? 2 : 1, size: LOAD_UNIT, split, meets: [] };
  });
  const dullness = classes.map(() => 0.4 + 3 * random() ** 2);
  const instructors = Array.from({ length: size }, (_, i): Instructor => {
    const ratings = dullness.map((dull) => random() * dull).map((lot) => SHARES.findIndex((share) => lot < share));
    const given = [...new Set(ratings)].sort();
    const halves = split ? 2 + Math.floor(4 * random()) : 2 + 2 * Math.floor(3 * random());
    const places = new Map(ratings.map((rating, course) => [course, given.indexOf(rating)]));
    return { name: `Instructor ${i + 1}`, maxLoad: (halves * LOAD_UNIT) / 2, places };
  });
  return buildDepartment({ courses: classes.map((_, c) => ({ code: `C ${1000 + c}` })), classes, instructors });
}
