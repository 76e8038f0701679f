import type { Department } from "../../model/department";
import type { Asked } from "../courses/narrow";
import { indexesOf } from "../lookup";

/** A class named in one cell: "GEO 110 section 002 (Fall)", "GEO 110-002", "GEO 110 Fall". */
export function classText(department: Department, text: string): ({ course: number } & Asked) | undefined {
  const { catalogue, terms } = indexesOf(department);
  const exact = catalogue.courses[catalogue.byCode(text) ?? -1];
  if (exact && !exact.aliases?.includes(text)) return undefined;
  const words = text.split(" ");
  const tails = [...words.keys()].slice(1, 12).map((at) => [words.slice(0, at).join(" "), words.slice(at).join(" ")]);
  const termOf = (tail: string): string => tail.replace(/^\((.*)\)$/, "$1");
  const dated =
    terms.names.length > 0
      ? tails.find(([, tail]) => /\p{L}|^\(/u.test(tail) && terms.matching(termOf(tail)).length > 0)
      : undefined;
  const head = (dated?.[0] ?? text).replace(/[ ,:-]+$/, "");
  const [, code = head, section] =
    /^(.+?),? (?:section|sec\.?) (.+)$/i.exec(head) ?? /^(.+\d\p{L}?)[-*. ](\w{0,2}\d\w{0,3}|\w)$/u.exec(head) ?? [];
  const term = dated && termOf(dated[1]);
  const whole = dated ? catalogue.find(head) : undefined;
  if (whole !== undefined && !catalogue.courses[whole].aliases?.includes(head)) return { course: whole, term };
  const course = catalogue.byCode(code);
  const isLabelled =
    course !== undefined && department.classesOf[course].some((k) => department.classes[k].section !== undefined);
  return isLabelled && section ? { course, term, section } : undefined;
}
