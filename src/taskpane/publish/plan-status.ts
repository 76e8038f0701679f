import { readBaseline } from "../../input/solutions/read-solution";
import { violations } from "../../model/validity";
import { type Affected, whoIsAffected } from "../../report/publish/changes";
import { planOf } from "../../report/publish/plan";
import { dutiesOf, isPublishedAs, publicationOf } from "../../report/publish/publication";
import type { Publication } from "../../report/publish/record";
import type { Contents } from "../state/contents";
import type { SheetView } from "../state/solution-view";

/** How the plan in force stands to the workbook as it is now. */
export interface PlanStatus {
  /** Absent for a plan of version 1 that can no longer be made from the sheets. */
  readonly publication?: Publication;
  /** Present when its solution or its classes are no longer what was published: those whom that touches. */
  readonly unpublished?: readonly Affected[];
  /** What it breaks today, such as a leave. */
  readonly problems: readonly string[];
}

/** Without its solution, the options of its run are not known. */
const LENIENT = { allowIdle: true, allowUnstaffed: true };

/** `source` is the solution that it came from. */
export function planStatus({ plans, reading: { department } }: Contents, source?: SheetView): PlanStatus {
  const [inForce] = plans;
  const { publication, list, date } = inForce;
  const baseline = source?.standing?.baseline ?? (department && list && readBaseline(list, department).baseline);
  if (!department || !baseline) return { publication, problems: [] };
  const now = planOf(department, baseline.solution);
  const problems = (source?.broken ?? violations(department, baseline.solution, LENIENT)).map(({ message }) => message);
  if (isPublishedAs(now, inForce)) return { publication: publication ?? publicationOf(now, plans, date), problems };
  return { publication, unpublished: whoIsAffected(dutiesOf(inForce) ?? [], now.entries), problems };
}
