import { findPlans, type FoundPlan } from "../../report/publish/record";
import type { Sheet, Workbook } from "../../workbook/workbook";

/** The published plans, newest first. The plan in force is read whole, and of the others all that a comparison needs. */
export async function readPlans(workbook: Workbook, sheets: readonly Sheet[]): Promise<FoundPlan<Sheet>[]> {
  const plans = findPlans(sheets);
  const wanted = plans.flatMap((plan, at) =>
    at === 0 ? plan.sheets.map(({ sheet }) => sheet) : plan.publication ? [] : (plan.list ?? []),
  );
  const names = wanted.flatMap(({ name, partial }) => (partial ? name : []));
  if (names.length === 0) return plans;
  const whole = await workbook.readSheets(names);
  return findPlans(sheets.map((sheet) => whole.find(({ id }) => id === sheet.id) ?? sheet));
}
