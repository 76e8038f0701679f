import { DEFAULT_OPTIONS } from "../../src/model/options";
import { alignedWith } from "../../src/solve/ranking/align";
import { plainDepartment, planOf } from "./plain-department";

const department = plainDepartment(
  [
    { code: "GEO 110", section: "1", meets: "MW 9" },
    { code: "GEO 110", section: "2", meets: "TR 9" },
    { code: "GEO 220", meets: "MW 9" },
    { code: "GEO 330", meets: "F 9" },
  ],
  { Ines: { max: 2 }, Tomas: { max: 2 }, Wren: { max: 2 } },
);
const anchor = planOf([0], [1], [2, 3]);
const align = (solution, ...criteria) => alignedWith(anchor, department, DEFAULT_OPTIONS, solution, criteria);

test("people who traded sections of one course for nothing get their own back", () => {
  expect(align(planOf([1, 3], [0], [2]))).toEqual(planOf([0, 3], [1], [2]));
});

test("a trade stays if it avoids a clash, or if the solution would be worse without it", () => {
  expect(align(planOf([1, 2], [0], [3]))).toEqual(planOf([1, 2], [0], [3]));
  const inesPrefersTuesdays = { personalValue: (i, teaching) => Number(i === 0 && teaching.has(1)) };
  expect(align(planOf([1, 3], [0], [2]), inesPrefersTuesdays)).toEqual(planOf([1, 3], [0], [2]));
});
