import type { Problem } from "../../model/problem";
import type { SheetView } from "../cells/sheet-view";
import { type InputSheet, type Picks, type Role, ROLES } from "../reading";
import { headlessRules } from "../rules/read-rules";
import { inputSheetOf, repeatedColumns, type Table } from "../tables/table";
import { missingHeader, missingSheet, sheetByHeaders, unclearSheet, unreadFile, unusedSheet } from "./messages";
import type { Recogniser, TableOf } from "./recogniser";
import { CLAIM, claimOf, isFileName } from "./sheet-names";

interface Contender {
  readonly view: SheetView;
  readonly table?: Table;
  readonly claim: number;
  /** Its headers are those of the role. */
  readonly matches: boolean;
  /** A worksheet that has the role's own name. Files go by their headers, so for them it takes headers of no other role. */
  readonly isEntitled: boolean;
}

function isRequired(role: Role): boolean {
  return role === "courses" || role === "preferences";
}

function hasData({ table }: Contender): boolean {
  return (
    table?.labels.some((label, column) => label && table.view.below(table.headerRow, column, 1).length > 0) ?? false
  );
}

function hasSeveralHeaders({ table }: Contender): boolean {
  return table !== undefined && table.recognised > 1;
}

/** The contenders for a role in falling order of merit. The first group with anybody in it decides. */
function groupsOf(contenders: readonly Contender[], role: Role): Contender[][] {
  const entitled = contenders.filter(({ isEntitled }) => isEntitled);
  const matching = contenders.filter(({ matches }) => matches);
  // An empty template gives way to a form's responses, but a faulty sheet of the right name gives way to nothing.
  const filled = entitled.filter((contender) => !contender.matches || hasData(contender));
  const isNamed = ({ claim }: Contender): boolean => claim >= CLAIM.synonym;
  if (isRequired(role)) return [filled, matching.filter(hasData), matching, contenders.filter(isNamed)];
  const meant = matching.filter((contender) => isNamed(contender) || isFileName(contender.view.grid.name));
  const isHeaded = ({ table }: Contender): boolean => table !== undefined;
  return [filled.filter(isHeaded), meant.filter(hasData), entitled.filter(isHeaded), matching, entitled];
}

/** Hands out the sheets of a workbook to the roles, each sheet once: by the user's pick, by name, or by headers. */
export class SheetChooser {
  readonly sheets: Partial<Record<Role, InputSheet>> = {};
  readonly candidates: Partial<Record<Role, readonly string[]>> = {};
  private free: readonly SheetView[];

  constructor(
    private readonly views: readonly SheetView[],
    private readonly picks: Picks,
    private readonly problems: Problem[],
  ) {
    this.free = views.filter(({ grid, filled }) => filled.length > 0 && !Object.values(picks).includes(grid.name));
  }

  open<R extends Role>(role: R, recogniser: Recogniser): TableOf[R] | undefined {
    if (this.picks[role] === "" && !isRequired(role)) return undefined;
    const view = this.views.find(({ grid }) => grid.name === this.picks[role]) ?? this.recognise(role, recogniser);
    if (!view || (view.filled.length === 0 && !isRequired(role))) return undefined;
    this.free = this.free.filter((other) => other !== view);
    const table = recogniser.table(view, role);
    if (!table) {
      this.problems.push(role === "rules" ? headlessRules(view) : missingHeader(role, view));
      return undefined;
    }
    this.sheets[role] = inputSheetOf(table);
    this.problems.push(...repeatedColumns(table));
    return table;
  }

  /** A workbook has sheets about other things, but a file was given in order to be read. */
  reportUnreadFiles(): void {
    const mentioned = new Set([...this.problems.map(({ sheet }) => sheet), ...Object.values(this.candidates).flat()]);
    for (const { name } of this.free.map(({ grid }) => grid)) {
      if (isFileName(name) && !mentioned.has(name)) this.problems.push(unreadFile(name));
    }
  }

  private recognise(role: Role, recogniser: Recogniser): SheetView | undefined {
    const contenders = this.free.flatMap((view) => contenderOf(view, role, recogniser) ?? []);
    const faulty = (): Contender[] =>
      contenders.filter(
        (contender) => isRequired(role) && hasSeveralHeaders(contender) && !recogniser.roleOf(contender.view),
      );
    const group = groupsOf(contenders, role).find(({ length }) => length > 0) ?? faulty();
    const best = group.filter(({ claim }) => group.every((other) => other.claim <= claim));
    if (best.length !== 1) {
      this.reportDoubt(role, best);
      return undefined;
    }
    const [{ view, claim }] = best;
    const { name } = view.grid;
    for (const other of contenders.filter(
      (contender) => contender.view !== view && contender.matches && hasData(contender),
    )) {
      this.problems.push(unusedSheet(role, other.view.grid.name, name));
    }
    if (claim < CLAIM.synonym && !isRequired(role) && !isFileName(name)) this.problems.push(sheetByHeaders(role, name));
    return view;
  }

  private reportDoubt(role: Role, rivals: readonly Contender[]): void {
    if (rivals.length === 0 && !isRequired(role)) return;
    const names = (rivals.length > 0 ? rivals.map(({ view }) => view) : this.free).map(({ grid }) => grid.name);
    this.candidates[role] = names;
    this.problems.push(rivals.length > 0 ? unclearSheet(role, names) : missingSheet(role));
  }
}

function contenderOf(view: SheetView, role: Role, recogniser: Recogniser): Contender | undefined {
  const { name } = view.grid;
  const claim = claimOf(name, role);
  const isReserved = ROLES.some((other) => other !== role && claimOf(name, other) === CLAIM.own);
  if (isReserved && !isFileName(name)) return undefined;
  const table = recogniser.table(view, role);
  const isOwn = claim === CLAIM.own;
  const matches = table?.fits === true && (isOwn || recogniser.roleOf(view) === role);
  const isEntitled = isOwn && (matches || !isFileName(name) || recogniser.roleOf(view) === undefined);
  return { view, table, claim, matches, isEntitled };
}
