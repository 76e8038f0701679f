import type { InputSheet } from "../../input/reading";
import { NAMESPACE } from "../../model/namespace";
import { fixedRange, grownBottom, onSheet } from "../references";
import type { Area } from "../sheet";

/** Excel on the web is believed to refuse a function that refers to this many cells. */
const CELL_CAP = 10_000;

/** How much of its room to grow each input keeps: the most that the cap allows. */
const ROOM = [1, 0.5, 0.25, 0.1, 0.02, 0];

/** Cells of the sheet itself, an input, a text, or an argument that is left out. */
export type Argument = Area | { readonly input: InputSheet; readonly spareColumns?: number } | string | undefined;

export interface Call {
  readonly formula: string;
  readonly fits: boolean;
}

function areaOf(argument: Exclude<Argument, string | undefined>, room: number): Area {
  if (!("input" in argument)) return argument;
  const { input, spareColumns = 0 } = argument;
  const { extent } = input;
  const bottom = extent.bottom + Math.ceil(room * (grownBottom(input) - extent.bottom));
  return { ...extent, bottom, right: extent.right + Math.ceil(room * spareColumns) };
}

function cellCount(args: readonly Argument[], room: number): number {
  const areas = args.flatMap((argument) => (typeof argument === "object" ? [areaOf(argument, room)] : []));
  return areas.reduce((sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1), 0);
}

/**
 * A call of one of the add-in's functions. Some versions of Excel hand it 0 for a blank cell, and a maximum of 0 means
 * leave, so `keepBlanks` passes the blanks of an input as empty text.
 */
export function callOf(name: string, args: readonly Argument[], keepBlanks: boolean): Call {
  const room = ROOM.find((share) => cellCount(args, share) < CELL_CAP);
  const texts = args.map((argument) => {
    if (typeof argument !== "object") return argument ? `"${argument}"` : "";
    const range = fixedRange(areaOf(argument, room ?? 1));
    if (!("input" in argument)) return range;
    const cells = onSheet(argument.input.grid.name, range);
    return keepBlanks ? `IF(${cells}="","",${cells})` : cells;
  });
  return { formula: `=${NAMESPACE}.${name}(${texts.join(",").replace(/,+$/, "")})`, fits: room !== undefined };
}
