import { listedOnly as constraint } from "../../model/constraints/listed-only";
import { barring } from "./barring";

export const listedOnly = barring("listed-only", constraint, () => []);
