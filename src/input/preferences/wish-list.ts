import type { ClassFilter, CourseType, NarrowedWish } from "../../model/department";
import type { Fix, Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { isBareRefusal } from "../cells/refusal";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { unusedWords } from "../courses/class-names";
import type { Entry } from "../courses/codes-among-words";
import { entriesOf } from "../courses/codes-in-cell";
import { type Asked, filterOf } from "../courses/narrow";
import { type Refusal, Wishes } from "../people/person";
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

/** One of a person's lists. Those with one key and term go on from each other. */
interface ListName {
  readonly key: string;
  readonly term?: string;
  readonly section?: string;
  /** The header of the column. */
  readonly label: string;
  readonly types: readonly CourseType[];
}

/** One person's wishes as they are read. Whatever is dropped on the way is reported. */
export class WishList implements Wishes {
  readonly places = new Map<number, number>();
  readonly narrowedWishes: NarrowedWish[] = [];
  readonly refusals: Refusal[] = [];
  /** Works out how to move a course to the list of its own type, in a layout that has one. */
  mover?: (from: Cell, course: number, type: CourseType) => Fix | undefined;
  private readonly lists = new Map<string, Listed[]>();
  private readonly firstCells = new Map<string, Cell>();

  constructor(
    readonly name: string,
    readonly catalogue: Catalogue,
    readonly problems: Problem[],
  ) {}

  /** Adds the courses of a cell to the end of a list. */
  append(cell: Cell, { key, label, types, ...scope }: ListName): void {
    const entries = entriesOf(cell, this.catalogue);
    if (entries.length === 0) return;
    const ranks = typedRanks(cell.text, entries);
    const list = this.lists.get(`${key} ${scope.term}`) ?? [];
    this.lists.set(`${key} ${scope.term}`, list);
    const ties = typedTies(cell.text, entries);
    for (const { wish, at } of this.take(cell, scope, types)) {
      const isTied = ties[at] && list.at(-1)?.wish.course === entries[at - 1]?.course;
      list.push({ wish, cell, label, rank: ranks[at], isTied });
    }
  }

  /** Gives the appended courses their places: as written, unless ranks were typed beside them. */
  placeLists(): void {
    for (const list of this.lists.values()) {
      const places = typedPlaces(list);
      list.forEach(({ wish }, at) => this.place(wish, places?.[at] ?? at));
      const numbered = list.find(({ rank }) => rank);
      if (!numbered || places?.every((place, at) => place === at)) continue;
      this.problems.push((places ? ranksFollowed : unclearRanks)(numbered.cell, this.name));
    }
  }

  /** A course that is on several lists keeps its best place. */
  place(wish: ClassFilter, place: number): void {
    if (wish.term !== undefined || wish.section !== undefined) this.narrowedWishes.push({ ...wish, place });
    else this.places.set(wish.course, Math.min(place, this.places.get(wish.course) ?? Infinity));
  }

  /**
   * The wishes in a cell that count, each with its position there: known, of one of `types`, not refused, and not given
   * before. `scope` is the term or section that their column or row is about.
   */
  take(cell: Cell, scope: Asked = {}, types?: readonly CourseType[]): { wish: ClassFilter; at: number }[] {
    return this.knownEntries(cell, scope, types).flatMap(({ wish, remark, at }) => {
      const { code, types: own = [] } = this.catalogue.courses[wish.course];
      const [type] = own;
      if (remark && isBareRefusal(remark)) this.refuse(wish, cell);
      else if (type && types && !own.some((any) => types.includes(any)))
        this.problems.push(
          wrongColumn(cell, this.name, code, typeName(this.catalogue, type), this.mover?.(cell, wish.course, type)),
        );
      else if (this.claim(wish, cell, entriesOf(cell, this.catalogue).length === 1, scope.term)) return [{ wish, at }];
      return [];
    });
  }

  /** False, with a warning, when the person has given this wish before. */
  claim(wish: ClassFilter, cell: Cell, isClearable: boolean = false, list?: string): boolean {
    const key = `${wish.course} ${wish.term} ${wish.section} ${list}`;
    const first = this.firstCells.get(key);
    if (first) this.problems.push(repeatedWish(cell, first, this.name, this.catalogue.nameOf(wish), isClearable));
    else this.firstCells.set(key, cell);
    return !first;
  }

  refuse(wish: ClassFilter, cell: Cell): void {
    this.refusals.push({ ...wish, cell });
  }

  refuseAll(cell: Cell, scope: Asked): void {
    for (const { wish } of this.knownEntries(cell, scope, undefined, "is ruled out")) this.refuse(wish, cell);
  }

  private knownEntries(
    cell: Cell,
    scope: Asked,
    types?: readonly CourseType[],
    outcome: string = "counts as a choice",
  ): { wish: ClassFilter; remark?: string; at: number }[] {
    const { catalogue, problems } = this;
    if (isErrorValue(cell.text)) {
      problems.push(errorValue(cell));
      return [];
    }
    return entriesOf(cell, catalogue).flatMap((entry, at) => {
      const { text, course, remark, term = scope.term, section = scope.section } = entry;
      if (catalogue.courses.length === 0) return [];
      const wish =
        course === undefined
          ? unknownCourse(text, catalogue, cell, types)
          : filterOf(catalogue, course, { term, section }, cell);
      if ("code" in wish) {
        problems.push(leftOut(wish));
        return [];
      }
      if (remark && !isBareRefusal(remark)) this.checkRemark(cell, entry, wish, outcome);
      return [{ wish, remark, at }];
    });
  }

  private checkRemark(cell: Cell, entry: Entry, wish: ClassFilter, outcome: string): void {
    const { catalogue } = this;
    const { remark = "" } = entry;
    const titled = catalogue.byTitle(remark);
    if (titled === wish.course) return;
    const rest = unusedWords(entry, catalogue);
    if (titled !== undefined)
      this.problems.push(
        titleMismatch(cell, catalogue.courses[wish.course].code, remark, catalogue.courses[titled].code),
      );
    else if (rest)
      this.problems.push(
        unreadRemark(cell, rest, catalogue.nameOf(wish), outcome, entriesOf(cell, catalogue).length === 1),
      );
  }
}
