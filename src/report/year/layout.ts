import { namesTypes, plainType, typeNamed } from "../../input/courses/course-type";
import { COURSE_TYPES, type CourseType, type Department } from "../../model/department";
import { distinct } from "../../model/words";
import { numberIfPlain } from "../copy";
import type { Offers } from "../setup/lists/offers";
import { describeTemplate, type Entry, rowsOf } from "../setup/template";
import { CONFIRMED } from "../setup/wishes-check";
import {
  choiceHeader,
  type ChoiceList,
  type ChoiceSources,
  USUAL_CHOICES,
  type WishesLayout,
  type WishesRecord,
  wishesTemplate,
} from "../setup/wishes-sheet";
import {
  type Answer,
  type Choice,
  choiceText,
  isUnconfirmed,
  preferenceGrids,
  type Survey,
  TIME_HEADERS,
} from "./answers";

// Answers as rows of the sheet that faculty fill in.

const USUAL_CHOICES_OF_A_TYPE = 3;

/** The choices of one list, with those that tie together. */
function placesIn({ choices }: Answer, { type }: Pick<ChoiceList, "type">): Choice[][] {
  const own = choices.filter((choice) => (type ?? choice.type) === choice.type);
  return distinct(own.map(({ place }) => place)).map((place) => own.filter((choice) => choice.place === place));
}

/** What a column of choices was taken for, as in "Choice 2 (Elective)". A lone column has no place. */
export function choiceColumn(takenFor: string = ""): { place?: number; scope?: string; type?: CourseType } {
  const [, place, scope] = /^Choices?(?: (\d+))?(?: \((.+)\))?$/.exec(takenFor) ?? [];
  return { place: Number(place) || undefined, scope, type: scope ? (typeNamed(scope) ?? plainType(scope)) : undefined };
}

/** Whether people rank the courses of each type apart, so that each type has a first choice. */
function ranksByType({ reading, department }: Survey): boolean {
  const names = preferenceGrids(reading).map(({ name }) => name);
  if (names.length === 0) return department.wording.degreeLevels ?? false;
  const columns = reading.sheetViews.flatMap((view) => (names.includes(view.name) ? view.columns : []));
  return columns.some(({ takenFor }) => takenFor === "Type" || namesTypes(choiceColumn(takenFor).scope ?? ""));
}

function listsFor(survey: Survey, answers: readonly Answer[]): ChoiceList[] {
  const types = COURSE_TYPES.filter((type) => survey.department.classes.some((own) => own.type === type));
  const isByType = types.length > 1 && ranksByType(survey);
  return (isByType ? types : [undefined]).map((type) => ({
    type,
    length: answers.reduce(
      (most, answer) => Math.max(most, placesIn(answer, { type }).length),
      type ? USUAL_CHOICES_OF_A_TYPE : USUAL_CHOICES,
    ),
  }));
}

/** Room for these answers. Times are asked for only where classes have some. */
export function layoutFor(survey: Survey, answers: readonly Answer[]): WishesLayout {
  const { department } = survey;
  const filled = distinct(answers.flatMap(({ fields }) => [...fields.keys()].filter((header) => fields.get(header))));
  const hasTimes = department.classes.some(({ meets }) => meets.length > 0);
  return {
    lists: listsFor(survey, answers),
    degreeLevels: department.wording.degreeLevels,
    fields: [
      ...TIME_HEADERS.filter((header) => hasTimes || filled.includes(header)),
      ...(answers.some(isUnconfirmed) ? [CONFIRMED.header] : []),
      ...filled.filter((header) => header !== CONFIRMED.header && !TIME_HEADERS.includes(header)),
    ],
  };
}

/** What stands in each cell of choices. Choices that find no column of their own share the last. */
export function choiceCells(layout: WishesLayout, answer: Answer): [header: string, text: string][] {
  const namesOf = (tied: readonly Choice[]): string => tied.map(({ name }) => name).join(" = ");
  return layout.lists.flatMap((list) => {
    const places = placesIn(answer, list);
    return Array.from({ length: list.length }, (_, at): [string, string] => {
      const own = places.slice(at, at === list.length - 1 ? undefined : at + 1);
      const text = own.flat().length === 1 ? choiceText(own[0][0]) : own.map(namesOf).join(" > ");
      return [choiceHeader(layout, list, at), text];
    });
  });
}

function entryOf(layout: WishesLayout, answer: Answer): Entry {
  const fields = [...answer.fields].map(([header, text]) => [header, numberIfPlain(text)] as const);
  const cells = [...fields, ...choiceCells(layout, answer)].filter(([, value]) => value !== "");
  return { ...Object.fromEntries(cells), Name: answer.name };
}

export function describeWishes(
  name: string,
  layout: WishesLayout,
  answers: readonly Answer[],
  sources: ChoiceSources,
  record: WishesRecord,
  notes?: readonly string[],
): ReturnType<typeof describeTemplate> {
  const template = wishesTemplate(layout, sources, record, notes);
  const entries = answers.map((answer) => entryOf(layout, answer));
  return describeTemplate(name, template, rowsOf(template, entries));
}

/** For each list, the courses that belong in it, with their titles. */
export function offeredIn({ courses, classes, classesOf }: Department, { lists }: WishesLayout): string[][] {
  return lists.map(({ type }) =>
    courses.flatMap(({ code, title }, course) =>
      classesOf[course].some((k) => (type ?? classes[k].type) === classes[k].type)
        ? choiceText({ name: code, title })
        : [],
    ),
  );
}

/** Dropdowns that follow Courses where its cells are the codes as they stand, and otherwise today's offer. */
export function sourcesFor(offers: Offers, department: Department, layout: WishesLayout): ChoiceSources {
  const codes = department.courses.map(({ code }) => code);
  const isLive = layout.lists.length === 1 && offers.holdsCodes(codes);
  return isLive ? offers.choices() : offers.fixedChoices(codes, offeredIn(department, layout));
}
