import type { SheetView } from "../cells/sheet-view";
import { entryForName, type Glossary, isIgnore } from "../glossary/glossary";
import { type Picks, type Role, ROLES } from "../reading";
import type { Told } from "./choose-sheets";
import { isRequired } from "./contenders";
import { roleNamed } from "./sheet-names";

function meaningOf({ grid }: SheetView, glossary: Glossary): string {
  return entryForName(glossary, grid.name)?.means.text ?? "";
}

export function isIgnored(view: SheetView, glossary: Glossary): boolean {
  return isIgnore(meaningOf(view, glossary));
}

/** The roles that the user gave to sheets. The Glossary outranks a pick, since everybody who opens the file shares it. */
export function toldRoles(views: readonly SheetView[], picks: Picks, glossary: Glossary): Told {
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
