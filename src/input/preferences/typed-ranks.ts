import type { ClassFilter } from "../../model/department";
import { ordinalOf } from "../cells/numbers";
import type { Cell } from "../cells/sheet-view";
import type { Entry } from "../courses/codes-among-words";
import { directionsNamed } from "./direction";
import { legendOf } from "./legend";

const NOUN = "(?:rank|choice|pref(?:erence)?|priority)";
const ORDINAL = String.raw`\d\d?(?:st|nd|rd|th)|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth`;
const RANK = String.raw`((?:${NOUN} ?)?#?\d\d?|(?:${ORDINAL})(?: ${NOUN})?)`;
/** "2. " or "2nd choice: ", but not the end of "(Calculus 2) ". */
const BEFORE = new RegExp(String.raw`(?<![\p{L}\d]|\([^()]*\p{L} )${RANK} ?[-–—.:)\]] ?$`, "iu");
/** " (2)" or ": 2nd", but not " (2 sections)" or " - Physics-2". */
const AFTER = new RegExp(String.raw`(?:[([:–—]|(?<!\p{L})-) ?${RANK} ?(?:[)\];,|>]|\.?$)`, "iu");

/** A number that was typed beside a course. */
interface TypedRank {
  readonly value: number;
  /** A bare number after a course could as well be its credits, its sections or a rating. */
  readonly isSure: boolean;
}

/** A course in somebody's list. */
export interface Listed {
  readonly wish: ClassFilter;
  readonly cell: Cell;
  /** The header of its column. */
  readonly label: string;
  readonly rank?: TypedRank;
  /** An equals sign joins it to the course before. */
  readonly isTied: boolean;
}

/** The number that goes with each entry of a cell: "2. A; 1. B", or "A (2), B (1)". */
export function typedRanks(text: string, entries: readonly Entry[]): (TypedRank | undefined)[] {
  if (entries.length === 1 && entries[0].text === text) return [];
  const gaps = gapsAround(text, entries);
  const before = entries.map((_, at) => rankIn(gaps[at], BEFORE));
  const after = entries.map((_, at) => rankIn(gaps[at + 1], AFTER));
  return before[0] || !after.some(Boolean) ? before : after;
}

/** For each entry of a cell, whether it is as good as the one before: "A = B > C". */
export function typedTies(text: string, entries: readonly Entry[]): boolean[] {
  return text.includes("=") ? gapsAround(text, entries).map((gap) => gap.trim().endsWith("=")) : [];
}

function gapsAround(text: string, entries: readonly Entry[]): string[] {
  let end = 0;
  const gaps = entries.map((entry) => {
    const start = text.indexOf(entry.text, end);
    if (start < 0) return "";
    const gap = text.slice(end, start);
    end = start + entry.text.length;
    return gap;
  });
  return [...gaps, text.slice(end)];
}

function rankIn(gap: string, pattern: RegExp): TypedRank | undefined {
  const typed = pattern.exec(gap)?.[1];
  if (typed === undefined) return undefined;
  const value = Number(/\d+/.exec(typed)?.[0] ?? ordinalOf(typed));
  return { value, isSure: pattern === BEFORE || /\D/.test(typed) };
}

export function ascends(numbers: readonly number[]): boolean {
  return numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
}

/** Whether bare numbers have the look of ranks: they start from 1, and none is used twice. */
export function looksRanked(numbers: readonly number[]): boolean {
  return numbers.includes(1) && !numbers.includes(0) && new Set(numbers).size === numbers.length;
}

function asksForRatings({ label }: Listed): boolean {
  const legend = legendOf(label);
  return legend ? legend === "highest" : directionsNamed(label).includes("highest");
}

/** The place of each course of a list by the numbers typed in it. Undefined when they leave the order in doubt. */
export function typedPlaces(list: readonly Listed[]): number[] | undefined {
  const values = list.flatMap(({ rank }) => rank?.value ?? []);
  let place = -1;
  const written = list.map(({ isTied }) => (isTied && place >= 0 ? place : ++place));
  if (values.length === 0 || list.length === 1) return written;
  if (list.some(asksForRatings)) return undefined;
  if (values.length < list.length)
    return list.every(({ rank }, at) => !rank || rank.value === at + 1) ? written : undefined;
  const isSure = list.every(({ rank }) => rank?.isSure);
  // Over several cells, a number that comes twice is as likely a new count as a tie.
  const isOneCell = list.every(({ cell }) => cell === list[0].cell);
  const isClear = isOneCell ? isSure || looksRanked(values) : isSure && looksRanked(values);
  if (!isClear && !ascends(values)) return undefined;
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  return values.map((value) => distinct.indexOf(value));
}
