import { qualified as constraint } from "../../model/constraints/qualified";
import { rulesAbout } from "../../model/rules";
import { barring } from "./barring";

export const qualified = barring("qualified", constraint, (department, _instructor, k) =>
  rulesAbout(department, k).qualified.map(({ source }) => source),
);
