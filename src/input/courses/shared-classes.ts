import { meetsText } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { fold, isPlaceholder, textOf } from "../cells/text";
import { codeKey, looksLikeCode } from "./catalogue";
import type { ClassRow } from "./class-rows";
import { crossListed } from "./row-messages";
import { termKey } from "./terms";
import { yesOrNo } from "./type-columns";

/** The codes in a cell of cross-listings, without any sections after them. */
function codesIn({ value }: Cell): string[] {
  const items = String(value).split(/[,;/\n&]| and /);
  const codes = items.map((item) =>
    textOf(item)
      .replace(/^(also|see|same as|with):? | [-–] .*$/gi, "")
      .replace(/(?<=\d{3}\p{L}?)[-*. ]\w{1,3}$/u, ""),
  );
  return codes.filter((code) => /^\p{L}.*\d{3}/u.test(code) && looksLikeCode(code.replaceAll("*", " ")));
}

/**
 * A registrar lists a cross-listed class once under each code. Rows are one class when they meet together and share a
 * cross-list group, or one names the other. The first stands, and goes by all the codes.
 */
export function withoutCrossListings(
  classes: readonly ClassRow[],
  cellOf: (row: ClassRow) => Cell,
  mayMerge: boolean,
  problems: Problem[],
): ClassRow[] {
  const kept: ClassRow[] = [];
  const byLink = new Map<string, number>();
  const dropped: [ClassRow, ClassRow][] = [];
  for (const row of classes) {
    const cell = cellOf(row);
    const codes = codesIn(cell);
    const isGroup = codes.length === 0 && !isPlaceholder(cell.text) && yesOrNo(cell.text) === undefined;
    const when = `${termKey(row.term?.text ?? "")}|${meetsText(row.meets) || Number(row.section) || fold(row.section ?? "")}|`;
    const own = codeKey(row.code.text);
    const group = isGroup ? [`${termKey(row.term?.text ?? "")}|${meetsText(row.meets)}|group ${fold(cell.text)}`] : [];
    const links = [...group, ...codes.map((code) => when + codeKey(code)), `${when}named ${own}`];
    const at = links
      .map((link) => byLink.get(link))
      .find((index) => index !== undefined && codeKey(kept[index].code.text) !== own);
    if (mayMerge && at !== undefined) {
      dropped.push([row, kept[at]]);
      kept[at] = { ...kept[at], aliases: [...kept[at].aliases, row.code.text, ...row.aliases] };
      continue;
    }
    for (const link of [...group, when + own, ...codes.map((code) => `${when}named ${codeKey(code)}`)])
      byLink.set(link, kept.length);
    kept.push({ ...row, aliases: [...row.aliases, ...codes] });
  }
  if (dropped.length > 0) problems.push(crossListed(...dropped[0], dropped.length));
  return kept;
}
