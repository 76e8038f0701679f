import type { Rule } from "../../model/department";
import { type Cell, mostly, type SheetView } from "../cells/sheet-view";
import { wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { columnsNamed } from "../tables/fields";
import { bestTable, fieldCount, type Header, headersOf, sampleOf, type Table } from "../tables/table";

const KINDS = [
  [
    "never",
    /^(never|must not|mustn t|cannot|can not|can t|not|no|forbid(den)?|excluded?|do not|don t|not (qualified|eligible)|unqualified)( teach| run)?$/,
  ],
  ["must", /^(must|always|required?|yes|keep|assign|fixed)( teach| run)?$/],
  ["prefer", /^(prefer(s|red|ably)?|ideally|favou?r(ed)?|if possible)( teach| to teach)?$/],
  [
    "avoid",
    /^(avoid(s|ed)?( if possible)?|(prefer(s|ably)?|rather|should|ideally) not|shouldn t|discourage[d]?|only if needed)( teach| to teach)?$/,
  ],
  ["qualified", /^(is )?(qualified|eligible|certified|can teach|may teach)( (for|to teach))?$/],
] as const;

/** A list of people and courses under such a name is no list of wishes. */
const RULE_SHEET =
  /\b(rules?|exclu\w+|forbid\w*|bann?(ed|s)?|never|cannot|veto\w*|must|fixed|locked|locks|pinned|pre ?assign\w*|qualifi\w+|eligib\w+|constraints?|restrictions?|avoid\w*|unwanted|dislikes?|conflicts?|prohibit\w+|disallowed|black ?list|block(ed|list))\b/;

export function isNamedForRules({ grid }: SheetView): boolean {
  return RULE_SHEET.test(wordsOf(grid.name));
}

export function kindOf({ text }: Cell): Rule["kind"] | undefined {
  const words = wordsOf(text);
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Without the courses, a bare Section is a label only beside a Load. */
export function findRulesTable(view: SheetView, catalogue?: Catalogue): Table | undefined {
  const hasLabels = catalogue?.offer.classes.some(({ section }) => section !== undefined) ?? false;
  return bestTable(headersOf(view).map((header) => rulesTable(header, hasLabels)));
}

function rulesTable(header: Header, hasLabels: boolean): Table {
  const { labels, view } = header;
  const [name, course, named, term, label] = (["name", "course", "rule", "term", "section"] as const).map(
    (heading): number | undefined => columnsNamed(labels, heading)[0],
  );
  const loads = columnsNamed(labels, "load");
  const load = loads.find((column) => column !== label) ?? (hasLabels || term !== undefined ? undefined : loads[0]);
  const rule =
    named ??
    columnsNamed(labels, "type").find((column) => name !== undefined && mostly(sampleOf(header, column), kindOf));
  const holdsRules = rule !== undefined && (/rule/i.test(labels[rule]) || mostly(sampleOf(header, rule), kindOf));
  const columns = {
    name,
    course,
    rule,
    load,
    term,
    section: label === load ? undefined : label,
    addedBy: columnsNamed(labels, "addedBy").at(0),
  };
  // A lone "Course" or "Rules" may head any text.
  const recognised = fieldCount({ name, course, rule, load }) > 1 ? fieldCount(columns) : 0;
  const isNamedSo = name !== undefined && recognised === labels.filter(Boolean).length && isNamedForRules(view);
  return { ...header, columns, fits: course !== undefined && (holdsRules || isNamedSo), recognised };
}
