import { type CourseType, isElective, type Wording } from "../../model/department";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { leftOverBeside } from "../cells/left-over";
import { errorValue, ownText } from "../cells/problem-at";
import { type Cell, mostly } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, yesOrNo } from "../cells/text";
import { bareHeader, columnsNamed } from "../tables/fields";
import { blockHeads, cellIn, type Header, headerCell, sampleOf } from "../tables/table";
import { namesDegree, namesTypes, plainType, typeNamed, wordsBesideType } from "./course-type";
import { allRequired, badType, typesCarried } from "./messages";

export interface TypeColumns {
  readonly type?: number;
  /** The degree level, where it stands apart from the type. */
  readonly level?: number;
}

/** What a registrar means by Type. */
const FORMAT = /^(lec|lab|sem|dis|rec|tut|stu|class|online|in.person|hybrid|indep|practic|thesis|final|exam)/i;

function isType({ text }: Cell): boolean {
  return (typeNamed(text) ?? plainType(text)) !== undefined;
}

export function findTypeColumns(
  header: Header,
  taken: ReadonlySet<number | undefined>,
  isCounted: boolean,
): TypeColumns {
  const { labels } = header;
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const free = (column: number): boolean => !taken.has(column);
  const named = columnsNamed(labels, "type").filter(free);
  const levels = columnsNamed(labels, "degree").filter(free);
  const hinted = [...labels.keys()].filter(
    (column) => free(column) && /status|require|elective|core|compulsory|mandatory|optional/i.test(labels[column]),
  );
  const isAnswered = (column: number): boolean =>
    plainType(labels[column]) !== undefined &&
    sampleOf(header, column).every(({ text }) => yesOrNo(text) !== undefined || isPlaceholder(text));
  // Under a plain Type, words that are no type are asked about, unless they are formats of teaching.
  const isMeant = (column: number): boolean =>
    /^(course)?(type|kind)$/.test(bareHeader(labels[column]))
      ? !holds(({ text }) => FORMAT.test(text))(column)
      : isCounted && holds(({ text }) => namesTypes(text))(column);
  const holdsBothTypes = (column: number): boolean => {
    const texts = holds(isType)(column)
      ? distinct(header.view.below(header.headerRow, column).map(({ text }) => text))
      : [];
    return distinct(texts.flatMap((text) => (wordsBesideType(text) ? [] : (plainType(text) ?? [])))).length > 1;
  };
  const type =
    [...named, ...levels, ...hinted].find(holds(isType)) ??
    named.find(holds(({ text }) => /cdc/i.test(text))) ??
    hinted.find(isAnswered) ??
    named.find(isMeant) ??
    hinted.find((column) => /^(required|core|compulsory)(or)?(elective|optional)$/.test(bareHeader(labels[column]))) ??
    // Values outvote a header that says nothing, such as "R/E".
    [...labels.keys()].find((column) => free(column) && holdsBothTypes(column));
  const namesLevels = (column: number): boolean =>
    column !== type && sampleOf(header, column).some(({ text }) => namesDegree(text));
  return { type, level: type === undefined ? undefined : [...levels, ...named].find(namesLevels) };
}

/** Reads the type of each row. Type and Level may be given once for a block of rows. */
export class TypeReader {
  private readonly heads: readonly ReadonlyMap<number, Cell>[];
  private readonly names: Partial<Record<CourseType, string>> = {};
  private readonly known = new Map<string, CourseType | undefined>();
  /** Under "Required?" or "Elective?": what a yes means. */
  private readonly asked?: CourseType;
  private readonly isAbsent: boolean;
  private readonly degreeLevels: boolean;

  constructor(
    private readonly header: Header,
    private readonly columns: TypeColumns,
    rows: readonly number[],
    private readonly problems: Problem[],
  ) {
    const [types, levels] = [columns.type, columns.level].map((column) =>
      header.view.below(header.headerRow, column ?? -1),
    );
    this.asked = types.some(isType) ? undefined : plainType(header.labels[columns.type ?? -1] ?? "");
    this.isAbsent = types.length === 0 && !this.asked;
    this.degreeLevels = [...new Set([...types, ...levels].map(({ text }) => text))].some(
      (text) => namesDegree(text) || /cdc/i.test(text),
    );
    this.heads = [columns.type, columns.level].map((column) => blockHeads(header, this.asked ? [] : rows, column));
    const [carried] = this.heads[0];
    if (carried) problems.push(typesCarried(cellIn(header, carried[0], columns.type), carried[1]));
    if (this.isAbsent && rows.length > 0) problems.push(allRequired(headerCell(header, columns.type)));
  }

  get wording(): Wording {
    const isReleased = Object.values(this.names).some((name) => /cdc|^[fh]d/i.test(name));
    return this.degreeLevels ? { degreeLevels: true, ...(!isReleased && { typeNames: this.names }) } : {};
  }

  read(row: number, code: string): CourseType | undefined {
    if (this.isAbsent) return "FD_CDC";
    const [cell, level] = [this.columns.type, this.columns.level].map(
      (column, at) => this.heads[at].get(row) ?? cellIn(this.header, row, column),
    );
    const isYes = isPlaceholder(cell.text) ? false : yesOrNo(cell.text);
    const answer = this.asked && isYes !== undefined && ((this.asked === "FD_CDC") === isYes ? "Required" : "Elective");
    const text = answer || cell.text;
    const key = `${level.text}|${text}`;
    const isNew = !this.known.has(key);
    if (isNew) this.known.set(key, typeNamed(text) ?? typeNamed(`${level.text} ${text}`) ?? plainType(text));
    const type = this.known.get(key);
    const rest = isNew && type && wordsBesideType(text);
    if (rest)
      this.problems.push(
        leftOverBeside(cell, rest, `${code} was read as just ${isElective({ type }) ? "elective" : "required"}`),
      );
    if (type) this.names[type] ??= `${ownText(level)} ${answer || ownText(cell)}`.trim();
    else this.problems.push(isErrorValue(cell.text) ? errorValue(cell) : badType(cell, code, this.degreeLevels));
    return type;
  }
}
