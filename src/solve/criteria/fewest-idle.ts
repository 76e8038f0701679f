import type { Department } from "../../model/department";
import { idleInstructors } from "../../model/solution";
import { activeLoads } from "../exact/pairs/model";
import { times } from "../integer-search/program";
import type { Criterion } from "./criterion";

export function fewestIdle(department: Department): Criterion {
  return {
    bestOnly: true,
    valueOf: (solution) => -idleInstructors(department, solution).length,
    terms: (model) =>
      activeLoads(model).map((load) => {
        const idle = model.builder.variable(0, 1);
        model.builder.atLeast(times(1, [load, idle]), 1);
        return [idle, -1];
      }),
  };
}
