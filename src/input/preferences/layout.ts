import type { Problem } from "../../model/problem";
import type { Catalogue } from "../courses/catalogue";
import type { Header } from "../tables/table";
import type { WishList } from "./wish-list";

/** One way of laying out preferences, as found under a header row. */
export interface Layout {
  /** The columns that hold wishes. */
  readonly columns: readonly number[];
  /** Those of them that hold ranks or ratings, and not courses. */
  readonly marks?: readonly number[];
  /** Nothing in its headers says that its numbers are about wishes. */
  readonly isDoubtful?: boolean;
  /** What each was taken for, with any other column that the layout reads. */
  readonly uses: ReadonlyMap<number, string>;
  /**
   * What a second row under one name is: a new answer that `replaces` the first, or one that `continues` it.
   * When it `depends`, it is a new answer only in a form's export.
   */
  readonly secondRow: "replaces" | "continues" | "depends";
  /** Reports what is wrong with the layout as a whole, given the rows that count. */
  open(rows: readonly number[], problems: Problem[]): LayoutReader;
}

interface LayoutReader {
  /** "one ranking each". */
  readonly description: string;
  read(rows: readonly number[], wishes: WishList): void;
}

/** Recognises a layout, leaving alone the columns that are known to hold something else. */
export type LayoutFinder = (header: Header, catalogue: Catalogue, taken: ReadonlySet<number>) => Layout | undefined;
