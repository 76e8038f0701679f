import { type Catalogue, codeKey } from "./catalogue";

/** "GEO 140/640", "140/640", "GEO/ENV 140", and "GEO 140/ENV 640". */
const SLASHED =
  /(?<![\p{L}\d/])(\p{Lu}{2,5})?( ?\d{3,5}\p{Lu}?)? ?\/ ?(\p{Lu}{2,5})? ?(\d{3,5}\p{Lu}?)(?![\p{L}\d/])/gu;

/**
 * Puts the code that Courses has in place of a cross-listed pair. In a list, two whole codes around a slash are two
 * wishes, of which one may be mistyped, so there only a pair that shares a part counts.
 */
export function withoutCrossListings(text: string, catalogue: Catalogue, isList: boolean = false): string {
  if (!text.includes("/")) return text;
  return text.replace(
    SLASHED,
    (pair, subject?: string, number?: string, otherSubject?: string, otherNumber?: string) => {
      if (isList && (!subject || (number && otherSubject))) return pair;
      const whole = catalogue.courses[catalogue.byCode(pair) ?? -1];
      if (whole && codeKey(whole.code) === codeKey(pair)) return pair;
      const codes = [`${subject ?? ""}${number ?? otherNumber}`, `${otherSubject ?? subject ?? ""}${otherNumber}`];
      const courses = [...new Set(codes.flatMap((code) => catalogue.byCode(code) ?? []))];
      if (courses.length === 0 || (courses.length > 1 && !isList)) return pair;
      return (pair.startsWith(" ") ? " " : "") + courses.map((course) => catalogue.courses[course].code).join("; ");
    },
  );
}
