import type { CourseType } from "../../model/department";
import type { Fix, Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { isBareRefusal } from "../cells/refusal";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import type { Entry } from "../courses/codes-among-words";
import { entriesOf } from "../courses/codes-in-cell";
import type { Refusal, Wishes } from "../people/person";
import { unknownCourse } from "../unknown";
import { typeName } from "./list-kinds";
import {
  leftOut,
  ranksFollowed,
  repeatedWish,
  titleMismatch,
  unclearRanks,
  unreadRemark,
  wrongColumn,
} from "./messages";
import { type Listed, typedPlaces, typedRanks, typedTies } from "./typed-ranks";

const RESERVATION = /\b(not|cannot|(can|don|won) t|unable|avoid|except)\b/;

/** One of a person's lists. Those with one key and term go on from each other. */
interface ListName {
  readonly key: string;
  readonly term?: string;
  /** The header of the column. */
  readonly label: string;
  readonly types: readonly CourseType[];
}

/** One person's wishes as they are read. Whatever is dropped on the way is reported. */
export class WishList implements Wishes {
  readonly places = new Map<number, number>();
  readonly refusals: Refusal[] = [];
  /** Works out how to move a course to the list of its own type, in a layout that has one. */
  mover?: (from: Cell, course: number, type: CourseType) => Fix | undefined;
  private readonly lists = new Map<string, Listed[]>();
  private readonly firstCells = new Map<string | number, Cell>();

  constructor(
    readonly name: string,
    readonly catalogue: Catalogue,
    readonly problems: Problem[],
  ) {}

  /** Adds the courses of a cell to the end of a list. */
  append(cell: Cell, { key, term, label, types }: ListName): void {
    const entries = entriesOf(cell, this.catalogue);
    if (entries.length === 0) return;
    const ranks = typedRanks(cell.text, entries);
    const list = this.lists.get(`${key} ${term}`) ?? [];
    this.lists.set(`${key} ${term}`, list);
    const ties = typedTies(cell.text, entries);
    for (const course of this.take(cell, types, term)) {
      const at = entries.findIndex((entry) => entry.course === course);
      list.push({
        course,
        cell,
        label,
        rank: ranks[at],
        isTied: ties[at] && list.at(-1)?.course === entries[at - 1]?.course,
      });
    }
  }

  /** Gives the appended courses their places: as written, unless ranks were typed beside them. */
  placeLists(): void {
    for (const list of this.lists.values()) {
      const places = typedPlaces(list);
      list.forEach(({ course }, at) =>
        this.places.set(course, Math.min(places?.[at] ?? at, this.places.get(course) ?? Infinity)),
      );
      const numbered = list.find(({ rank }) => rank);
      if (!numbered || places?.every((place, at) => place === at)) continue;
      this.problems.push((places ? ranksFollowed : unclearRanks)(numbered.cell, this.name));
    }
  }

  /** The courses in a cell that count: known, of one of `types`, not refused, and not given before. */
  take(cell: Cell, types?: readonly CourseType[], term?: string): number[] {
    const entries = this.knownEntries(cell, types);
    return entries.flatMap(({ course, remark }) => {
      const { code, types: own = [] } = this.catalogue.courses[course];
      const [type] = own;
      if (remark && isBareRefusal(remark)) this.refuse(course, cell);
      else if (type && types && !own.some((any) => types.includes(any)))
        this.problems.push(
          wrongColumn(cell, this.name, code, typeName(this.catalogue, type), this.mover?.(cell, course, type)),
        );
      else if (this.claim(course, cell, entriesOf(cell, this.catalogue).length === 1, term)) return [course];
      return [];
    });
  }

  /** False, with a warning, when the person has given this course before. */
  claim(course: number, cell: Cell, isClearable: boolean = false, term?: string): boolean {
    const key = term ? `${course} ${term}` : course;
    const first = this.firstCells.get(key);
    if (first) this.problems.push(repeatedWish(cell, first, this.name, this.codeOf(course), isClearable));
    else this.firstCells.set(key, cell);
    return !first;
  }

  refuse(course: number, cell: Cell): void {
    this.refusals.push({ course, cell });
  }

  refuseAll(cell: Cell): void {
    for (const { course } of this.knownEntries(cell)) this.refuse(course, cell);
  }

  codeOf(course: number): string {
    return this.catalogue.courses[course].code;
  }

  private knownEntries(cell: Cell, types?: readonly CourseType[]): (Entry & { course: number })[] {
    const { catalogue, problems } = this;
    if (isErrorValue(cell.text)) {
      problems.push(errorValue(cell));
      return [];
    }
    return entriesOf(cell, catalogue).flatMap(({ text, course, remark }) => {
      if (course === undefined) {
        if (catalogue.courses.length > 0) problems.push(leftOut(unknownCourse(text, catalogue, cell, types)));
        return [];
      }
      if (remark) this.checkRemark(cell, course, remark);
      return [{ text, course, remark }];
    });
  }

  private checkRemark(cell: Cell, course: number, remark: string): void {
    const titled = this.catalogue.byTitle(remark);
    if (titled === course || isBareRefusal(remark)) return;
    const code = this.codeOf(course);
    if (titled !== undefined) this.problems.push(titleMismatch(cell, code, remark, this.codeOf(titled)));
    else if (RESERVATION.test(wordsOf(remark))) this.problems.push(unreadRemark(cell, code, remark));
  }
}
