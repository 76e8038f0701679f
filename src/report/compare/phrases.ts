import { type Class, coursesListedBy, type Department, placeOf } from "../../model/department";
import { meetsText } from "../../model/meetings";
import { choiceWords, classWords, shareWords } from "../../model/words";
import { numberWord } from "../../solve/explain/phrases";

/** "one person moves", "three people move". */
export function peopleDo(count: number, verb: string): string {
  return `${numberWord(count)} ${count === 1 ? `person ${verb}s` : `people ${verb}`}`;
}

/** "GEO 110 (Fall) Physical Geography". With `halves`, it says how much of it. */
export function titledWords(department: Department, classIndex: number, halves?: number): string {
  const name = halves === undefined ? classWords(department, classIndex) : shareWords(department, classIndex, halves);
  return [name, department.courses[department.classes[classIndex].course].title].filter(Boolean).join(" ");
}

/** "GEO 110 (Fall) Physical Geography, second choice". */
export function wishedWords(department: Department, instructor: number, classIndex: number, halves: number): string {
  const words = titledWords(department, classIndex, halves);
  return hasList(department, instructor)
    ? `${words}, ${choiceWords(placeOf(department, instructor, classIndex))}`
    : words;
}

export function hasList({ instructors }: Department, instructor: number): boolean {
  return coursesListedBy(instructors[instructor]).length > 0;
}

/** "MWF 09:00-09:50", and its weeks if it does not last the term. */
export function whenWords({ meets, weeks }: Class): string {
  return [meetsText(meets), weeks?.text].filter(Boolean).join(", ");
}
