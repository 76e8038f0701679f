import type { Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { SheetView } from "../cells/sheet-view";
import { entryForName, type Glossary, isIgnore, readGlossary, strayEntries } from "../glossary/glossary";
import { glossed } from "../glossary/glossed";
import { sheetsOfRanges } from "../glossary/ranges";
import type { Picks } from "../reading";
import { type Role, ROLES } from "../roles";
import { findLastYear } from "../solutions/last-year";
import type { Told } from "./choose-sheets";
import { isRequired } from "./contenders";
import { roleNamed } from "./sheet-names";

function meaningOf({ grid }: SheetView, glossary: Glossary): string {
  return entryForName(glossary, grid.name)?.means.text ?? "";
}

function isIgnored(view: SheetView, glossary: Glossary): boolean {
  return isIgnore(meaningOf(view, glossary));
}

/** The roles that the user gave to sheets. The Glossary outranks a pick, since everybody who opens the file shares it. */
function toldRoles(views: readonly SheetView[], picks: Picks, glossary: Glossary): Told {
  const roleOf = (view: SheetView): Role | undefined => roleNamed(meaningOf(view, glossary));
  const told: Partial<Record<Role, SheetView[]>> = {};
  for (const role of ROLES) {
    const named = views.filter((view) => roleOf(view) === role);
    const picked = views.filter((view) => view.grid.name === picks[role] && (roleOf(view) ?? role) === role);
    const chosen = named.length === 0 || named.includes(picked[0]) ? picked : named;
    if (chosen.length > 0 || (picks[role] === "" && !isRequired(role))) told[role] = chosen;
  }
  return told;
}

interface OpenSheets {
  readonly glossary: Glossary;
  /** Every sheet but the Glossary, as the readers are to see it. */
  readonly views: readonly SheetView[];
  /** Those of them that are not to be ignored. */
  readonly wanted: readonly SheetView[];
  readonly told: Told;
  readonly lastYear?: SheetView;
}

/** Reads the Glossary, which is among the sheets unless it comes as a range, and applies it to the others. */
export function openSheets(
  grids: readonly Grid[],
  picks: Picks,
  range: Grid | undefined,
  problems: Problem[],
): OpenSheets {
  if (range) {
    const glossary = readGlossary([range], problems);
    const names = sheetsOfRanges(grids, picks, glossary);
    const views = grids.map((grid) => new SheetView(glossed(grid, glossary, names.get(grid) ?? "")));
    const lastYear = findLastYear(views, picks, () => "");
    const wanted = views.filter((view) => view !== lastYear);
    return { glossary, views, wanted, lastYear, told: toldRoles(wanted, picks, { entries: [] }) };
  }
  const glossary = readGlossary(grids, problems);
  problems.push(...strayEntries(glossary, grids));
  const views = grids
    .filter((grid) => grid !== glossary.sheet?.grid)
    .map((grid) => new SheetView(glossed(grid, glossary)));
  const lastYear = findLastYear(views, picks, (view) => meaningOf(view, glossary));
  const wanted = views.filter((view) => view !== lastYear && !isIgnored(view, glossary));
  return { glossary, views, wanted, lastYear, told: toldRoles(wanted, picks, glossary) };
}
