import { ordinalOf } from "../cells/ordinal";
import type { Catalogue } from "../courses/catalogue";
import { namesTypes, typeNamed } from "../courses/course-type";
import { nameColumns } from "../people/names";
import type { Header } from "../tables/table";
import { courseHeaderOf } from "./course-header";

/** Joins a header of two rows, such as "FD CDC" merged over "1st", "2nd" and "3rd". Name may stand in either row. */
export function stacked(header: Header, catalogue: Catalogue): Header {
  return withRowBelow(header, catalogue) ?? withRowAbove(header) ?? header;
}

function withRowBelow(header: Header, catalogue: Catalogue): Header | undefined {
  const { view, headerRow, labels } = header;
  const below = view.texts(headerRow + 1);
  const subheaders = below.filter(Boolean);
  const isSpanned = below.some((text, column) => text && !labels[column]);
  const isNameless = nameColumns(header).every((column) => !below[column]);
  const isHeader =
    subheaders.length > 1 && subheaders.every((text) => isSubheader(text) || courseHeaderOf(text, catalogue));
  return isSpanned && isNameless && isHeader
    ? { view, headerRow: headerRow + 1, labels: joinRows(labels, below) }
    : undefined;
}

function withRowAbove(header: Header): Header | undefined {
  const { view, headerRow, labels } = header;
  const above = view.texts(headerRow - 1);
  if (above.filter(namesTypes).length < 2 || labels.some(typeNamed)) return undefined;
  const joined = joinRows(above, labels).map((label, column) =>
    labels[column] && !isSubheader(labels[column]) ? labels[column] : label,
  );
  return { ...header, labels: joined };
}

function isSubheader(text: string): boolean {
  return ordinalOf(text) !== undefined || namesTypes(text);
}

function joinRows(upper: readonly string[], lower: readonly string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    group = upper[column] || (lower[column] ? group : "");
    return [group, lower[column]].filter(Boolean).join(" - ");
  });
}
