/**
 * Numbers in one cell, for a formula to search. All have five digits, so none is found inside another, and two lists
 * line up. 5,000 of them fit in a cell.
 */
const BASE = 10000;

export function numberList(numbers: Iterable<number>): string {
  return Array.from(numbers, (number) => `;${BASE + number}`).join("");
}

/** A formula for whether a list holds a number. */
export function isIn(number: string, list: string): string {
  return `ISNUMBER(FIND(${BASE}+${number},${list}))`;
}

/** A formula for what stands in `values` where `number` stands in `keys`. An error when it is not there. */
export function pairedWith(number: string, keys: string, values: string): string {
  return `MID(${values},FIND(${BASE}+${number},${keys}),5)-${BASE}`;
}
