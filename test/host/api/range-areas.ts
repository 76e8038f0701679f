import { heightOf, widthOf } from "../../../src/excel/run";
import type { Area } from "../../../src/report/sheet";
import { requireArgument } from "../excel-error";
import type { View } from "../view";
import { WHOLE_SHEET } from "../workbook/address";
import type { SimulatedSheet } from "../workbook/sheet";
import { Range } from "./range";

/** The stretches from `first` to `last` that lie between the hidden rows or columns. */
function shown(first: number, last: number, hidden: Iterable<number>): [number, number][] {
  const gaps = [...hidden].filter((at) => at >= first && at <= last).sort((a, b) => a - b);
  const edges = [first - 1, ...gaps, last + 1];
  return edges.slice(1).flatMap((edge, at) => (edge - edges[at] > 1 ? [[edges[at] + 1, edge - 1]] : []));
}

/** Several ranges of one sheet. As in Excel, they span hidden rows. */
export class RangeAreas {
  constructor(
    private readonly view: View,
    private readonly sheet: SimulatedSheet,
    private readonly areas: readonly Area[],
  ) {}

  get Areas(): object {
    return { items: this.areas.map((area) => new Range(this.view, this.sheet, area)) };
  }

  GetEntireRow(): RangeAreas {
    const rows = this.areas.map(({ top, bottom }) => ({ ...WHOLE_SHEET, top, bottom }));
    return new RangeAreas(this.view, this.sheet, rows);
  }

  GetSpecialCellsOrNullObject(type: string): RangeAreas | null {
    requireArgument(type === "Visible", `Only visible cells are simulated, not ${type}.`);
    const isOneCell = this.areas.length === 1 && heightOf(this.areas[0]) * widthOf(this.areas[0]) === 1;
    const hiddenColumns = this.sheet.formats
      .filter(({ property, value }) => property === "ColumnHidden" && value)
      .flatMap(({ area }) => Array.from({ length: widthOf(area) }, (_, at) => area.left + at));
    const visible = (isOneCell ? [WHOLE_SHEET] : this.areas).flatMap((area) =>
      shown(area.left, area.right, hiddenColumns).flatMap(([left, right]) =>
        shown(area.top, area.bottom, this.sheet.hiddenRows).map(([top, bottom]) => ({ top, left, bottom, right })),
      ),
    );
    return visible.length > 0 ? new RangeAreas(this.view, this.sheet, visible) : null;
  }
}
