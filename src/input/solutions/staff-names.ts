import { textOf, wordsOf } from "../cells/text";
import { type Directory, nameWords } from "../people/names";

const NOBODY =
  /^(the )?(staff|tb[acd]|to be (announced|assigned|determined|confirmed|hired|hired for)|unassigned|unstaffed|vacant|nobody|none)( (staff|tb[acd]|faculty|instructor|\p{L}|\d+))*$/u;

/** "TBA" and "Staff" stand for nobody, unless somebody is called so. */
export function isNobody(text: string, directory: Directory): boolean {
  return NOBODY.test(wordsOf(text)) && directory.find(text) === undefined;
}

/** "Metric:" and the like, under a solution that somebody noted its score on. */
export function isScoreLabel(text: string, directory: Directory): boolean {
  return /:$|^(metric|weight|score)\b/i.test(text) && directory.find(text) === undefined;
}

/** Given names first, without what a registrar adds: "Venn, Orla M. (P)" gives orla, m, venn. */
function inOrder(name: string): string[] {
  const [family, ...given] = name.replace(/\(.*?\)|<.*?>/g, " ").split(",");
  return nameWords([...given, family].join(" "));
}

/** Finds people under the names that a registrar gives them, where only one person can be meant. */
export class RegistrarNames {
  private readonly byFamilyName = new Map<string, { index: number; words: string[] }[]>();

  constructor(private readonly directory: Directory) {
    directory.names.forEach((name, index) => {
      const words = inOrder(name);
      const family = words[words.length - 1];
      if (!this.byFamilyName.get(family)?.push({ index, words })) this.byFamilyName.set(family, [{ index, words }]);
    });
  }

  /** The people in a cell, each spelled as the department does if they are known. */
  namesIn(text: string): string[] {
    const whole = this.find(textOf(text));
    if (whole !== undefined && this.directory.find(textOf(text)) !== undefined) return [whole];
    return text
      .replace(/ ?\[.*?\]/g, "")
      .split(/[;\n/&|]| and |(?<=\)),/)
      .map((part) => textOf(part))
      .filter((part) => /\p{L}/u.test(part) && !isNobody(part.replace(/\(.*?\)/g, ""), this.directory))
      .flatMap((part) => {
        const listed = part.split(",").map((name) => textOf(name));
        const isList =
          listed.length > 1 && listed.every((name) => name.includes(" ")) && listed.some((name) => this.find(name));
        return isList ? listed.map((name) => this.find(name) ?? name) : (this.find(part) ?? part);
      });
  }

  find(name: string): string | undefined {
    const exact = this.directory.find(name);
    if (exact !== undefined) return this.directory.names[exact];
    const words = inOrder(name);
    const matches = [words, [...words.slice(1), words[0]]].map((order) => {
      const family = this.byFamilyName.get(order[order.length - 1]) ?? [];
      const [given] = order;
      const isAlike = ([own, ...rest]: readonly string[]): boolean =>
        order.length === 1 || rest.length === 0 || (own[0] === given[0] && (own.length === 1 || given.length === 1));
      const same = family.filter((person) => order.length > 1 && person.words[0] === given);
      return same.length > 0 ? same : family.filter((person) => isAlike(person.words));
    });
    const [only, other] = matches.find(({ length }) => length > 0) ?? [];
    return only && !other ? this.directory.names[only.index] : undefined;
  }
}
