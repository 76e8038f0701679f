import { generateDepartment, SHAPES } from "../../bench/generator";
import { instanceOf } from "../../bench/instances";
import { PlainModel } from "../../bench/plain-model";
import { YEAR_SHAPES } from "../../bench/year-generator";
import { buildDepartment } from "../../src/model/department";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { metricOf } from "../../src/model/scores";
import { compareBy } from "../../src/solve/criteria/criterion";
import { allCriteria, objectiveOf } from "../../src/solve/criteria/objective";
import { loadHighs } from "../../src/solve/engine/highs";
import { solve } from "../../src/solve/solve";

// Too large for exhaustive search, and large enough for cuts, dives and the pool to matter.
test.each(SHAPES)("each rank of a $name department agrees with the plain model on highs", async (shape) => {
  const department = generateDepartment(shape, 10, 1);
  const minDifference = 6;
  const { solutions } = await solve(department, { ...DEFAULT_OPTIONS, count: 4, minDifference, timeLimit: 600 });
  expect(solutions.map(({ proven }) => proven)).toEqual([true, true, true, true]);

  const plain = new PlainModel(department);
  for (const { solution, metric } of solutions) {
    expect(metric).toBe(metricOf(department, plain.best(await loadHighs("on"), 600)));
    plain.exclude(solution, minDifference);
  }
});

/** Solves, and holds each rank against the plain model. */
async function expectAgreement(department, options, from?) {
  const { solutions } = await solve(
    department,
    { ...options, timeLimit: 600 },
    { from: from && { solution: from, lapsed: [] } },
  );
  expect(solutions.filter(({ proven }) => proven)).toHaveLength(options.count);
  const plain = new PlainModel(department, options, from);
  const compare = compareBy(allCriteria(objectiveOf(department, options, from && { solution: from, lapsed: [] })));
  for (const { solution } of solutions) {
    expect(compare(solution, plain.best(await loadHighs("on"), 600))).toBe(0);
    plain.exclude(solution, options.minDifference);
  }
}

test.each([
  ...YEAR_SHAPES.map(({ name }) => [name, name === "wishes-credits" ? 8 : 12, 2]),
  ["times", 30, 1],
  ["short", 20, 1],
  ["credits", 16, 1],
  ["preparations", 20, 1],
])("a year of the shape %s and %d people agrees with the plain model on highs", async (shape, size, count) => {
  const { department, options } = instanceOf(shape, size, 101);
  await expectAgreement(department, { ...options, count, minDifference: size / 2 });
});

test.each(["minimums", "wishes"])(
  "the fewest preparations of the shape %s agree with the plain model",
  async (shape) => {
    const { department, options } = instanceOf(shape, 8, 101);
    await expectAgreement(department, { ...options, objective: "few-preps", count: 2, minDifference: 2 });
  },
);

test.each(["minimums", "wishes", "credits"])("a re-plan of the shape %s agrees with the plain model", async (shape) => {
  const { department, options } = instanceOf(shape, 12, 101);
  const [{ solution }] = (await solve(department, { ...options, count: 1, timeLimit: 600 })).solutions;
  const leaver = solution.findIndex(({ size }) => size >= 2);
  const instructors = department.instructors.map((person, i) =>
    i === leaver ? { ...person, maxLoad: 0, minLoad: 0 } : person,
  );
  await expectAgreement({ ...department, instructors }, { ...options, count: 2, minDifference: 1 }, solution);
});

test("a department made of separate ones scores the sum of their optima", async () => {
  const options = { ...DEFAULT_OPTIONS, count: 1, timeLimit: 600 };
  const parts = [1, 2, 3, 4, 5, 6].map((seed) => generateDepartment(SHAPES[0], 20, seed));
  const whole = { courses: [], classes: [], instructors: [] };
  let sum = 0;
  for (const [p, part] of parts.entries()) {
    sum += (await solve(part, options)).solutions[0].metric;
    const first = whole.courses.length;
    whole.courses.push(...part.courses.map((course) => ({ ...course, code: `${p} ${course.code}` })));
    whole.classes.push(...part.classes.map((taught) => ({ ...taught, course: first + taught.course })));
    for (const { name, maxLoad, places } of part.instructors) {
      const shifted = new Map([...places].map(([c, place]) => [first + c, place]));
      whole.instructors.push({ name: `${p} ${name}`, maxLoad, places: shifted });
    }
  }
  // The parts are small enough for glpk.js and the whole is not, so this also sets the engines against each other.
  expect((await solve(buildDepartment(whole), options)).solutions[0]).toMatchObject({ metric: sum, proven: true });
});
