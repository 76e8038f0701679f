import { type Department, shareOf } from "../../model/department";
import { halvesTaught, vacanciesOf } from "../../model/solution";
import type { Model } from "../exact/pairs/model";
import type { Term } from "../integer-search/program";
import type { BindingCriterion } from "./criterion";

/** The fewest half-sections left to be hired for. */
export function fewestUnstaffed(department: Department): BindingCriterion {
  const terms = ({ classes }: Model): Term[] =>
    [...classes].flatMap(([k, { vacant }]): Term[] =>
      vacant === undefined ? [] : [[vacant, -shareOf(department.classes[k])]],
    );
  return {
    bestOnly: true,
    valueOf: (solution) => -halvesTaught(vacanciesOf(department, solution)),
    terms,
    demand: (model) => terms(model).forEach(([vacant]) => model.builder.require([[vacant, 1]], 0, 0)),
  };
}
