import type { Problem } from "../../model/problem";
import type { SheetView } from "../cells/sheet-view";
import type { PreferencesTable } from "../preferences/find-table";
import type { InputRole, Role } from "../roles";
import { headlessRules } from "../rules/read-rules";
import { repeatedColumns, type Table } from "../tables/table";
import { bestOf, contenderOf, hasData, isBarePairs, isRequired, sharedPerson } from "./contenders";
import { isFileName } from "./file-names";
import { lackOf, unplacedProblems } from "./lacks";
import * as say from "./messages";
import type { Recogniser, TableOf } from "./recogniser";
import { CLAIM } from "./sheet-names";

/** The user's word on what sheets are for. An empty list declines an optional role. */
export type Told = Readonly<Partial<Record<Role, readonly SheetView[]>>>;

/** A sheet in its role. It has no table when its headers were not found. */
export interface Placed {
  readonly role: InputRole;
  readonly view: SheetView;
  readonly table?: Table;
}

const nameOf = ({ grid }: SheetView): string => grid.name;

/** Hands out the sheets of a workbook to the roles, each sheet once: by the user's word, by name, or by headers. */
export class SheetChooser {
  readonly placed: Placed[] = [];
  readonly candidates: Partial<Record<Role, readonly string[]>> = {};
  private readonly missing: Role[] = [];
  private free: readonly SheetView[];

  constructor(
    views: readonly SheetView[],
    private readonly told: Told,
    private readonly problems: Problem[],
  ) {
    this.free = views.filter((view) => !view.isEmpty && !Object.values(told).flat().includes(view));
  }

  /** Only preferences may have more than one table. With `isClosed`, no sheet joins those that the user named. */
  open<R extends Role>(role: R, recogniser: Recogniser, isClosed: boolean = true): TableOf[R][] {
    const told = this.told[role];
    const views = told ? this.accept(role, told, recogniser, isClosed) : this.recognise(role, recogniser);
    this.free = this.free.filter((view) => !views.includes(view));
    return views.flatMap((view) => {
      if (view.isEmpty && !isRequired(role)) return [];
      const table = recogniser.table(view, role);
      this.placed.push({ role, view, table });
      if (table) this.problems.push(...repeatedColumns(table));
      else if (role === "rules") this.problems.push(headlessRules(view));
      else this.problems.push(say.missingHeader(role, view, lackOf(view, [role], recogniser)));
      return table ?? [];
    });
  }

  reportUnplaced(recogniser: Recogniser): void {
    const mentioned = new Set([...this.problems.map(({ sheet }) => sheet), ...Object.values(this.candidates).flat()]);
    const unplaced = this.free.filter((view) => !mentioned.has(nameOf(view)));
    for (const role of this.missing) this.candidates[role] = this.free.map(nameOf);
    // Preferences whose choices were not understood have been taken for the list of instructors.
    const lacksWishes = unplaced.length === 0 && this.missing.includes("preferences");
    const rosters = this.placed.flatMap(({ role, view }) => (lacksWishes && role === "instructors" ? view : []));
    this.problems.push(...unplacedProblems([...unplaced, ...rosters], this.missing, recogniser));
  }

  private accept(role: Role, told: readonly SheetView[], recogniser: Recogniser, isClosed: boolean): SheetView[] {
    if (told.length > 1 && !this.areParts(role, told, recogniser)) return this.doubt(role, told, recogniser);
    return isClosed ? [...told] : this.withOthers(role, told, recogniser);
  }

  private recognise(role: Role, recogniser: Recogniser): SheetView[] {
    const contenders = this.free.flatMap((view) => contenderOf(view, role, recogniser) ?? []);
    const best = bestOf(contenders, role, recogniser);
    const plain = best.map(({ view }) => view);
    const telling = role === "preferences" ? plain.filter((view) => !isPairs(view, recogniser)) : [];
    const views = telling.length > 0 ? telling : plain;
    if (views.length === 0 && isRequired(role)) this.missing.push(role);
    if (views.length === 0) return [];
    const areAlike = best.every(({ matches }) => matches) && this.areParts(role, views, recogniser);
    if (views.length > 1 && !areAlike) return this.doubt(role, views, recogniser);
    const name = nameOf(views[0]);
    if (best[0].claim < CLAIM.synonym && !isRequired(role) && !isFileName(name)) {
      this.problems.push(say.sheetByHeaders(role, name));
    }
    return this.withOthers(role, views, recogniser);
  }

  /** Other sheets with the headers of a role join the chosen ones if they can, and are reported if not. */
  private withOthers(role: Role, chosen: readonly SheetView[], recogniser: Recogniser): SheetView[] {
    const views = [...chosen];
    for (const view of this.free.filter((other) => !chosen.includes(other))) {
      const contender = contenderOf(view, role, recogniser);
      if (!contender?.matches || !hasData(contender)) continue;
      const all = [...views, view];
      const shared = role === "preferences" ? sharedPerson(tablesOf(all, recogniser)) : undefined;
      if (role === "preferences" && isPairs(view, recogniser) && !isPairs(views[0], recogniser)) {
        this.problems.push(say.barePairs(nameOf(view)));
      } else if (this.areParts(role, all, recogniser)) views.push(view);
      else this.problems.push(say.unusedSheet(role, nameOf(view), nameOf(views[0]), shared));
    }
    if (views.length > 1) this.problems.push(say.joinedSheets(views.map(nameOf)));
    return views;
  }

  private areParts(role: Role, views: readonly SheetView[], recogniser: Recogniser): boolean {
    if (role !== "preferences" || views.length < 2) return false;
    const tables = tablesOf(views, recogniser);
    const isTold = views.every((view) => this.told[role]?.includes(view));
    return (isTold || tables.filter(({ fits }) => fits).length === views.length) && !sharedPerson(tables);
  }

  private doubt(role: Role, rivals: readonly SheetView[], recogniser: Recogniser): [] {
    const shared = role === "preferences" ? sharedPerson(tablesOf(rivals, recogniser)) : undefined;
    this.candidates[role] = rivals.map(nameOf);
    this.problems.push(say.unclearSheet(role, rivals.map(nameOf), shared));
    return [];
  }
}

function tablesOf(views: readonly SheetView[], recogniser: Recogniser): PreferencesTable[] {
  return views.flatMap((view) => recogniser.table(view, "preferences") ?? []);
}

function isPairs(view: SheetView, recogniser: Recogniser): boolean {
  return tablesOf([view], recogniser).some(isBarePairs);
}
