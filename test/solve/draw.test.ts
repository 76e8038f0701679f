import { instanceOf } from "../../bench/instances";
import { buildDepartment } from "../../src/model/department";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { seededRandom, shuffled } from "../../src/model/random";
import { toAssignments } from "../../src/model/solution";
import { solve } from "../../src/solve/solve";
import { departmentOf, seeds } from "./small-departments";

function reordered(department) {
  const random = seededRandom("rows");
  const [courses, people, terms] = [department.courses, department.instructors, department.terms].map((all) =>
    shuffled<number>(all.keys(), random),
  );
  const moved = (order, index) => (index === undefined ? undefined : order.indexOf(index));
  const rekeyed = (order, map = []) =>
    new Map(shuffled(map, random).map(([key, value]) => [order.indexOf(key), value]));
  const classes = shuffled<number>(department.classes.keys(), random);
  const relinked = (row) => ({ ...row, course: moved(courses, row.course), term: moved(terms, row.term) });
  const retimed = (times) => times?.map((time) => ({ ...time, term: moved(terms, time.term) }));
  return buildDepartment({
    ...department,
    courses: courses.map((c) => department.courses[c]),
    terms: terms.map((term) => department.terms[term]),
    classes: classes.map((k) => ({
      ...relinked(department.classes[k]),
      samePersonAs: moved(classes, department.classes[k].samePersonAs),
    })),
    rules: shuffled<any>(department.rules, random).map((rule) => ({
      ...relinked(rule),
      instructor: moved(people, rule.instructor),
    })),
    instructors: people.map((i) => {
      const person = department.instructors[i];
      return {
        ...{ ...person, places: rekeyed(courses, person.places), termMax: rekeyed(terms, person.termMax) },
        ...{
          unavailable: retimed(person.unavailable),
          prefers: retimed(person.prefers),
          avoids: retimed(person.avoids),
        },
        narrowedWishes: person.narrowedWishes?.map(relinked).reverse(),
        taughtLastYear: person.taughtLastYear?.map((course) => moved(courses, course)),
        notAtSameTimeAs: person.notAtSameTimeAs?.map((other) => moved(people, other)),
      };
    }),
  });
}

async function rowsOf(department, options) {
  const { solutions } = await solve(department, { ...DEFAULT_OPTIONS, ...options });
  return solutions.map(({ solution }) =>
    toAssignments(department, solution)
      .map((row) => JSON.stringify(row))
      .sort(),
  );
}

describe.each(["ilp", "hungarian"])("%s", (method) => {
  test.each([
    ["favourites", 30],
    ["favourites", 80],
    ["minimums", 20],
    ["everything", 10],
    ["wishes", 12],
  ])(
    "gives a department of the shape %s and %i people the same solutions in any row order, and others with another seed",
    async (shape, size) => {
      const { department } = instanceOf(shape, size, 1);
      const options = { method, allowIdle: true, allowUnstaffed: shape === "everything", timeLimit: 600 };
      const rows = await rowsOf(department, options);
      expect(rows).toHaveLength(5);
      expect(await rowsOf(reordered(department), options)).toEqual(rows);
      expect(await rowsOf(department, { ...options, seed: 2 })).not.toEqual(rows);
    },
  );

  test("gives a contested course to each of three equal claimants about as often", async () => {
    const wishes = [2, "A", "B"];
    const department = departmentOf(
      { A: ["FD_CDC", 1], B: ["FD_CDC", 2] },
      { Abbot: wishes, Marsh: wishes, Zeller: wishes },
    );
    const halvesWon = [0, 0, 0];
    for (const seed of seeds(150)) {
      const { solutions } = await solve(department, { ...DEFAULT_OPTIONS, method, count: 1, seed } as any);
      solutions[0].solution.forEach((teaching, i) => (halvesWon[i] += teaching.get(0) ?? 0));
    }
    expect(Math.min(...halvesWon)).toBeGreaterThan(70);
  });
});
