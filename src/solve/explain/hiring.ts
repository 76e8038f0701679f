import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { type Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { type Engine, withEngine } from "../engine/engine";
import { firstConflict } from "./search/first-conflict";
import { demandedClasses } from "./search/suspects";

/** Once sections may go unstaffed, only a `must` rule can stand in the way. */
export async function wouldHiringHelp(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<boolean> {
  if (options.allowUnstaffed) return false;
  const hiring = { ...options, allowUnstaffed: true };
  const ruled = demandedClasses(department, hiring);
  let helps = ruled.length === 0 || firstDraft(department, hiring) !== null;
  const ask = async (engine: Engine): Promise<void> => {
    helps = (await firstConflict(department, hiring, [ruled], engine, deadline)) === null;
  };
  if (!helps) await finishesInTime(() => withEngine(deadline, ask));
  return helps;
}
