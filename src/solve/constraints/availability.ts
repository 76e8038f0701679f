import { availability as constraint } from "../../model/constraints/availability";
import { barring } from "./barring";

export const availability = barring("availability", constraint, ({ instructors, classes }, i, k) => [
  instructors[i].origins?.unavailable,
  classes[k].origins?.meets,
]);
