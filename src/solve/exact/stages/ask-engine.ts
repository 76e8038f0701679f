import type { Random } from "../../../model/random";
import type { Solution } from "../../../model/solution";
import type { Engine } from "../../engine/engine";
import { narrow, relax } from "../../integer-search/relaxation";
import { rangeOf } from "../../integer-search/program";
import type { Standings, Task } from "../../ranking/standings";
import { ConstrainedSearch } from "../../pairs/constrained-search";
import { formulate } from "../../pairs/formulate";
import { Shortlist } from "../../pairs/shortlist";
import type { Question } from "./question";

const CUT_PATIENCE = 2;

/** Answers by handing the program of pairs to the engine, whose cuts close gaps that branching alone does not. */
export async function askEngine(
  task: Task,
  engine: Engine,
  standings: Standings,
  random: Random,
  { criterion, floors, enough, onCeiling }: Question,
): Promise<Solution | null> {
  const { model, goals, program } = formulate(task, floors, [criterion]);
  const [{ sum, step }] = goals;
  const relaxation = program && (await relax(engine, program, sum, CUT_PATIENCE));
  if (!relaxation) return null;
  onCeiling?.(Math.min(enough, step * Math.floor(relaxation.bound + 1e-6)));
  const [least, most] = rangeOf(sum, program);
  const band = narrow(relaxation, Math.max(least, Math.ceil((floors.get(criterion) ?? -Infinity) / step)), most);
  const search = new ConstrainedSearch(engine, new Shortlist(model, standings, random));
  return (band && (await search.best(band, sum, Math.floor(enough / step))))?.solution ?? null;
}
