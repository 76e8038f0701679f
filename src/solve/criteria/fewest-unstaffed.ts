import { type Department, halvesOf, isElective, shareOf } from "../../model/department";
import { halvesTaught, vacanciesOf } from "../../model/solution";
import { grainOf } from "../shares";
import type { Model } from "../pairs/model";
import type { Term } from "../integer-search/program";
import type { Criterion } from "./criterion";

/** The fewest half-sections left to be hired for. */
export function fewestUnstaffed(department: Department): Criterion {
  const terms = ({ classes }: Model): Term[] =>
    [...classes].flatMap(([k, { vacant }]): Term[] =>
      vacant === undefined ? [] : [[vacant, -shareOf(department.classes[k])]],
    );
  const step = grainOf(department).halves;
  const required = department.classes.map((taught) => (isElective(taught) ? 0 : halvesOf(taught)));
  return {
    bestOnly: true,
    step,
    sum: {
      worth: { ofHalf: (_, k) => Math.sign(required[k]) / step },
      constant: -required.reduce((sum, halves) => sum + halves, 0),
    },
    valueOf: (solution) => -halvesTaught(vacanciesOf(department, solution)),
    terms,
    demand: (model) => terms(model).forEach(([vacant]) => model.builder.require([[vacant, 1]], 0, 0)),
  };
}
