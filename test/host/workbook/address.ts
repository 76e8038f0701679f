import { heightOf, widthOf } from "../../../src/excel/run";
import { cellPosition } from "../../../src/model/grid";
import type { Area } from "../../../src/report/sheet";
import { requireArgument } from "../excel-error";

export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: 1_048_575, right: 16_383 };

export function checkedArea(area: Area): Area {
  const { top, left, bottom, right } = area;
  const inside = top >= 0 && left >= 0 && bottom <= WHOLE_SHEET.bottom && right <= WHOLE_SHEET.right;
  const whole = [top, left, bottom, right].every(Number.isInteger);
  requireArgument(whole && inside && top <= bottom && left <= right, `No such range: ${JSON.stringify(area)}`);
  return area;
}

/** The area of "B2", "A1:C9", "A:C" or "3:5". */
export function parseArea(address: string): Area {
  const plain = String(address).replaceAll("$", "").toUpperCase();
  const corners = plain
    .replace(/^([A-Z]+):([A-Z]+)$/, (_, first, last) => `${first}1:${last}${WHOLE_SHEET.bottom + 1}`)
    .replace(/^(\d+):(\d+)$/, "A$1:XFD$2");
  requireArgument(/^[A-Z]+\d+(:[A-Z]+\d+)?$/.test(corners), `No such range: ${address}`);
  const [first, last = first] = corners.split(":").map(cellPosition);
  return checkedArea({ top: first.row, left: first.column, bottom: last.row, right: last.column });
}

export function contains({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

export function bounding(a: Area, b: Area): Area {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

export function mapArea<T>(area: Area, each: (row: number, column: number) => T): T[][] {
  return Array.from({ length: heightOf(area) }, (_, r) =>
    Array.from({ length: widthOf(area) }, (_, c) => each(area.top + r, area.left + c)),
  );
}
