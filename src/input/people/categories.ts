import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { type Cell, mostly } from "../cells/sheet-view";
import { fold, isErrorValue, isPlaceholder, numberOf, textOf, wordsOf } from "../cells/text";
import { typeNamed } from "../courses/course-type";
import { categoryTooLarge } from "../limits";
import { columnsNamed, type Heading, sureness } from "../tables/fields";
import { cellIn, type Header, sampleOf, type Table } from "../tables/table";
import { badCategory, badMaxLoad, loadAsCategory, type StatedCategory, twoCategories } from "./messages";

/**
 * How far categories matter to a reading. A function may be handed 0 for a blank cell, so under `zero-may-be-blank`
 * a 0 gives way to any other category that the same sheet has for the person.
 */
export type CategoryPolicy = "strict" | "zero-may-be-blank" | "unneeded";

/** What one sheet says of one person's category. */
export interface CategoryClaim {
  readonly stated?: StatedCategory;
  readonly problems: readonly Problem[];
}

/** The columns of categories and of maximum loads. Beside the latter, a Category of "Adjunct" is about something else. */
export function categoryColumns(header: Header, taken: ReadonlySet<number>): Table["columns"] {
  const { labels } = header;
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const holdsTypes = holds(({ text }) => typeNamed(text));
  const named = (heading: Heading): number[] =>
    columnsNamed(labels, heading).filter((column) => !taken.has(column) && !holdsTypes(column));
  const categories = named("category").filter(
    (column) => sureness(labels[column], "category") >= sureness(labels[column], "maxLoad"),
  );
  const numeric = categories.find(holds(isCategoryLike)) ?? named("type").find(holds(isSpeltAsCategory));
  const bareLoads = numeric === undefined ? named("load").filter((column) => /load/i.test(labels[column])) : [];
  const maxLoad = [...named("maxLoad"), ...bareLoads].find((column) => !categories.includes(column));
  const category =
    numeric ?? categories.find((column) => maxLoad === undefined || sampleOf(header, column).length === 0);
  return { category, maxLoad };
}

export function isCategoryLike({ text }: Cell): boolean {
  return amountOf(text) !== undefined;
}

/** The number in "2", "x2", "Category 2", "x2 (one section)" or "1.5 sections"; 0 for "on leave". */
function amountOf(text: string): number | undefined {
  if (/^(on )?(sabbatical( leave)?|leave)$/.test(wordsOf(text))) return 0;
  const bare = fold(text.replace(/ ?½/, ".5"))
    .replace(/(?<=\d)( ?\(.*\)| [-=] \D.*|: .*)$/, "")
    .replace(/^(category|cat\.?|type)?[ :_]*([x×][ ._-]?)?|(?<=\d) ?([x×]|sections?|courses?)$/g, "");
  return /^i{1,3}$/.test(bare) ? bare.length : numberOf(bare);
}

/** "x2" and "Category 2" are categories under any header. */
function isSpeltAsCategory({ text }: Cell): boolean {
  return /^([x×]|cat)\D*\d/i.test(text);
}

function readAmount(cell: Cell, isLoadColumn: boolean, name: string): StatedCategory | Problem | undefined {
  const text = textOf(cell.value);
  const isLoad = isLoadColumn && !isSpeltAsCategory(cell);
  const amount = amountOf(text);
  if (isErrorValue(text)) return errorValue(cell);
  if (amount === undefined && isPlaceholder(text)) return undefined;
  const refusal = isLoad ? badMaxLoad : badCategory;
  if (amount === undefined || amount < 0 || !Number.isInteger(2 * amount)) return refusal(cell, name);
  if (!isLoad && (!Number.isInteger(amount) || /\d ?(sections?|courses?)$/i.test(text))) {
    return loadAsCategory(cell, name, amount);
  }
  const category = isLoad ? 2 * amount : amount;
  return category > LIMITS.category ? categoryTooLarge(cell, name) : { category, cell };
}

/** The one category that a person's rows give, under Category or Max load. */
export function readCategory(
  table: Table,
  rows: readonly number[],
  name: string,
  policy: CategoryPolicy,
): CategoryClaim {
  if (policy === "unneeded") return { problems: [] };
  const { category, maxLoad } = table.columns;
  const read = rows.flatMap((row) =>
    [category, maxLoad].flatMap((column, isLoad) => readAmount(cellIn(table, row, column), isLoad > 0, name) ?? []),
  );
  const all = read.filter((item) => "category" in item);
  const sure = policy === "strict" ? all : all.filter(({ cell }) => cell.value !== 0);
  const stated: StatedCategory | undefined = sure[0] ?? all[0];
  const conflicts = sure
    .filter((other) => other.category !== stated.category)
    .map((other) => twoCategories(other, stated, name));
  return { stated, problems: [...read.filter((item) => "code" in item), ...conflicts] };
}
