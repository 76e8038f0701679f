import { amountOf, unitsOf } from "../../model/amounts";
import type { Department, Instructor } from "../../model/department";
import { DAYS, meetingText, meetsText, type TermTime } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { amountWords, counted, distinct, listed, namesWords } from "../../model/words";
import { quantityOf } from "../cells/numbers";
import { contentOf, warningAt } from "../cells/problem-at";
import { fold, isPlaceholder, numberOf, wordsOf, yesOrNo } from "../cells/text";
import { looksLikeCode } from "../courses/catalogue";
import { lineTokens } from "../times/cell-times";
import { unknownInstructor } from "../unknown";
import { type Column, type Context, COUNT, COURSE, FLAG, GROUP, PERSON, whole } from "./column";

const TIMES = "(teaching|class)?(days?(and|or)?times?|times?(ofday|slots?)?|days?|hours|slots?|schedule)";
const PRIORITIES = ["normal", "high", "highest"];
const PRIORITY_REMEDY = "Type normal, high or highest.";

/** A whole number, perhaps with its unit: "2", "at most 2 days". Null for no limit. */
function countIn(text: string, unit: RegExp): number | null | undefined {
  if (/^(any|no limit|unlimited|flexible)$/i.test(text)) return null;
  const bare = fold(text)
    .replace(unit, "")
    .replace(/\b(at most|up to|no more than|max(imum)?|or (fewer|less)|only)\b|<=|≤/g, "")
    .trim();
  const number = numberOf(bare) ?? (["one", "two", "three", "four", "five"].indexOf(bare) + 1 || undefined);
  return number !== undefined && number >= 0 && Number.isInteger(number) ? number : undefined;
}

function priorityIn(text: string, { cell }: Context): 2 | 3 | Problem | null | undefined {
  const words = wordsOf(text).replace(/ priority$/, "");
  if (words === "high" || words === "highest") return words === "high" ? 2 : 3;
  if (/^(normal|standard|regular|default)$/.test(words)) return null;
  if (isPlaceholder(text) || /^high(est)? /.test(words)) return undefined;
  const why =
    numberOf(text) === undefined ? "is no priority that Allot knows" : "could be a high priority or a low one";
  return warningAt(cell, "unread-wish", `${contentOf(cell)} ${why}.`, PRIORITY_REMEDY);
}

function colleaguesIn(text: string, { cell, directory }: Context): number[] | Problem | undefined {
  const found = directory.findAll(text);
  const stranger = found.find(({ index }) => index === undefined);
  if (!stranger) return found.length > 0 ? found.flatMap(({ index }) => index ?? []) : undefined;
  const isName =
    /\p{L}/u.test(text) &&
    !isPlaceholder(text) &&
    yesOrNo(text) === undefined &&
    !/\(|\d{3}.*\d{3}|:/.test(text) &&
    !looksLikeCode(stranger.text) &&
    !lineTokens(text).every(({ kind }) => kind !== "unknown");
  return isName ? unknownInstructor(stranger.text, directory, cell) : undefined;
}

function timesJson({ terms }: Department, times: readonly TermTime[]): string[] {
  return times.map((time) => (time.term === undefined ? "" : `${terms[time.term]}: `) + meetingText(time));
}

function timesWords({ terms }: Department, times: readonly TermTime[]): string {
  const inTerm = (term?: number): string =>
    (term === undefined ? "" : `${terms[term]}: `) + meetsText(times.filter((time) => time.term === term));
  return distinct(times.map(({ term }) => term))
    .map(inTerm)
    .join("; ");
}

/**
 * The columns about a person, on Instructors or beside their choices, in the order in which they are offered and shown.
 * `people/limit-headers.ts` reads the headers of loads word by word, since they may name any unit and any term.
 */
export const PERSON_COLUMNS = {
  name: {
    header: "Name",
    exact: whole(
      `(your)?(${PERSON})?(full)?names?\\d?|nameof(the)?${PERSON}|${PERSON}|who|people|taughtby|(your)?firstandlastname`,
    ),
    within: new RegExp(
      `^(?!.*\\b(course|subject|file|user|department|first|last|given|family)\\b).*\\bname\\b|\\b(who are you|first and last name)\\b|^${PERSON} (${PERSON}|id|code|initials)$`,
    ),
    json: ({ name }) => ({ name }),
  },
  firstName: { header: "First name", exact: whole(`(whatisyour|your|recipient|${PERSON})?(first|given|fore)names?`) },
  lastName: { header: "Last name", exact: whole(`(whatisyour|your|recipient|${PERSON})?(last|family|sur)name`) },
  email: { header: "Email", exact: whole(`(your|recipient|${PERSON})?(email(address|id)?|username)`) },
  category: {
    header: "Category",
    exact: whole(`(your|load|teaching|${PERSON})?(category|categories|cat|categ)|(max|maximum)?(halfsections|halves)`),
    within: /\bcategory\b|\bhalf sections\b/,
  },
  minLoad: {
    header: "Min load",
    shown: ({ minLoad }, department) => minLoad !== undefined && `at least ${amountWords(department, minLoad)}`,
    json: ({ minLoad }) => ({ min: minLoad === undefined ? null : unitsOf(minLoad) }),
  },
  maxLoad: {
    header: "Max load",
    exact: whole(`(max|maximum)(teaching|course|${COUNT}(of)?)?(load|workload|sections|courses)|load(max|limit|cap)`),
    within: /\bmax(imum)? (teaching |course )?load\b|\bhow many sections\b/,
    shown: ({ maxLoad }, department) => (maxLoad === 0 ? "on leave" : `at most ${amountWords(department, maxLoad)}`),
    json: ({ maxLoad }) => ({ max: unitsOf(maxLoad) }),
  },
  exactLoad: { header: "Exact load" },
  maxCredits: { header: "Max credits" },
  minCredits: { header: "Min credits" },
  exactCredits: { header: "Exact credits" },
  termMax: {
    header: "Max per term",
    isAuxiliary: true,
    shown: ({ termMax = [] }, { terms }) =>
      [...termMax].map(([term, most]) => `${unitsOf(most)} in ${terms[term]}`).join(", "),
    json: ({ termMax }, { terms }) => ({
      maxByTerm: termMax && Object.fromEntries([...termMax].map(([term, most]) => [terms[term], unitsOf(most)])),
    }),
  },
  maxPreps: {
    header: "Max preps",
    hint: "different courses",
    shown: ({ maxPreps }) => maxPreps !== undefined && `at most ${counted(maxPreps, "different course")}`,
    json: ({ maxPreps }) => ({ maxPreps }),
  },
  maxNewPreps: {
    header: "Max new preps",
    hint: "not taught last year",
    exact: whole(
      `(max|maximum|most|limiton)?(${COUNT}(of)?)?new(${COURSE})?(preps?|preparations?)(max|limit|cap|allowed)?|(max|maximum)(${COUNT}(of)?)?newcourses`,
    ),
    within: /\b(how many|max|maximum|most)\b.*\bnew (preps?|preparations?)\b/,
    parser: {
      isLimit: true,
      expects: "Type a whole number, or leave it blank for no limit.",
      parse: (text) => (/^none$/i.test(text) ? 0 : countIn(text, /(new )?(preps?|courses?)/)),
    },
    shown: ({ maxNewPreps }) => maxNewPreps !== undefined && `at most ${counted(maxNewPreps, "new course")}`,
    json: ({ maxNewPreps }) => ({ maxNewPreps }),
  },
  releases: {
    header: "Releases",
    hint: "off their load",
    exact: whole(
      `(${COUNT}(of)?)?(course|teaching|load|credit|admin|research)?(releases?|buyouts?|reductions?|remissions?|relief)(credits?|hours|units|time)?|releases?(and|or)?buyouts?|(reassigned|released)time`,
    ),
    parser: {
      isLimit: true,
      expects: "Type how much comes off their load, in its unit.",
      parse: (text) => {
        const number = quantityOf(
          text.replace(/ ?(courses?|sections?|class(es)?|releases?|buy-?outs?|credits?|cr|hours?|units?)$/i, ""),
        );
        return number === undefined || number < 0 ? undefined : amountOf(number) || null;
      },
    },
    shown: ({ releases }, department) =>
      releases !== undefined && `after releases of ${amountWords(department, releases)}`,
    json: ({ releases }) => ({ releases: releases && unitsOf(releases) }),
  },
  onlyIfNeeded: {
    header: "Only if needed",
    hint: "as an adjunct",
    exact: whole("(use|assign|hire|teach(es)?)?(only)?(if|as|when)(needed|necessary|required)(only)?|(is)?adjunct"),
    parser: { ...FLAG, isLimit: true },
    shown: ({ onlyIfNeeded }) => onlyIfNeeded && "only if needed",
    json: ({ onlyIfNeeded }) => ({ onlyIfNeeded }),
  },
  unavailable: {
    header: "Unavailable",
    hint: "times",
    shown: ({ unavailable }, department) => unavailable && `unavailable ${timesWords(department, unavailable)}`,
    json: ({ unavailable = [] }, department) => ({ unavailable: timesJson(department, unavailable) }),
  },
  available: {
    header: "Available",
    hint: "at no other times",
    exact: whole(
      "(your|teaching)?(days?|times?|hours|slots?)?(and(times?|hours))?(youare)?availab(le|ility)(toteach)?(on|at|days?|times?|hours|slots?)?(and(times?|hours))?",
      "free(days?|times?|on)|(days?|times?)(youare)?free|canteach(on|at)?",
    ),
    within: /\b(when|days?|times?)\b.*\b(are you (available|free|able)|can you teach|you (can teach|are available))\b/,
  },
  notAtSameTimeAs: {
    header: "Not at the same time as",
    hint: "a colleague",
    exact: whole(
      "(not|never)(teach(ing)?)?(at)?(the)?same(time|hours?)(as)?|(no|not|never|cannot|cant|mustnot|donot|dont)(overlap|clash)(ping)?(with)?|differenttimes?(from|than)|(keep)?apartfrom",
    ),
    within: /\b(not|never|cannot|can t)\b.*\bsame time as\b/,
    parser: { isLimit: true, expects: "Type a colleague's name.", parse: colleaguesIn },
    shown: (person, department) =>
      person.notAtSameTimeAs && `not at the same time as ${namesWords(department, person.notAtSameTimeAs)}`,
    json: ({ notAtSameTimeAs }, { instructors }) => ({
      notAtSameTimeAs: notAtSameTimeAs?.map((i) => instructors[i].name),
    }),
  },
  prefers: {
    header: "Prefers",
    hint: "times",
    exact: whole(
      `prefers?|(your)?(prefer(s|red)?|pref|ideal|best|favou?rite|desired)${TIMES}|${TIMES}(ofday)?(pref(erence)?s?|preferred|wish(es)?|wanted|requests?)`,
    ),
    within:
      /^(?!.*\b(not|avoid|courses?|rank)\b)(?=.*\b(when|times?|days?|schedule)\b).*\b(prefer\w*|like to teach|rather teach)\b/,
    shown: ({ prefers }, department) => prefers && `prefers ${timesWords(department, prefers)}`,
    json: ({ prefers }, department) => ({ prefers: prefers && timesJson(department, prefers) }),
  },
  avoids: {
    header: "Avoids",
    hint: "times",
    exact: whole(
      `(please|prefers?to|wants?to)?avoids?(${TIMES})?(ifpossible)?|${TIMES}(to)?avoid(ed)?|(rather|prefers?)not|dislikes?|(disliked|unwanted|bad|worst)${TIMES}`,
    ),
    within: /^(?!.*\bcourses?\b)(?=.*\b(when|times?|days?)\b).*\b(avoid|(rather|prefer) not|dislike)\b/,
    shown: ({ avoids }, department) => avoids && `avoids ${timesWords(department, avoids)}`,
    json: ({ avoids }, department) => ({ avoids: avoids && timesJson(department, avoids) }),
  },
  daysAWeek: {
    header: "Days a week",
    hint: "at most",
    exact: whole(
      `(max|maximum|most|preferred)?(${COUNT}(of)?)?(teaching|campus)?days(oncampus)?(a|per|each)?(week|wk)(max|oncampus)?|(max|maximum|${COUNT}(of)?)(teaching)?days(oncampus)?|teachingdays|daysoncampus`,
    ),
    within: /\bhow many days\b|\bdays (a|per) week\b/,
    parser: {
      expects: "Type the most days on which they wish to teach, from 1 to 7.",
      choices: ["1", "2", "3", "4", "5"],
      parse: (text) => {
        const days = countIn(text.replace(/^\d ?(-|or|to) ?(?=\d)/, ""), /days?( (a|per) week|\/week)?/);
        return days === 0 ? null : (days ?? 0) <= DAYS.length ? days : undefined;
      },
    },
    shown: ({ daysAWeek }) => daysAWeek !== undefined && `${counted(daysAWeek, "day")} a week`,
    json: ({ daysAWeek }) => ({ daysAWeek }),
  },
  backToBack: {
    header: "Back to back",
    exact: whole(
      "(prefers?|wants?|likes?)?(back(to|2)back|b2b|consecutive)(classes|courses|teaching|sections|pref(erence)?|preferred)?",
    ),
    within: /^(?!.*\b(no|not|avoid|mind|ok|okay|willing|can|max)\b).*\bback to back\b/,
    parser: {
      expects: "Type yes to ask for classes back to back, or no to ask for a break between them.",
      choices: FLAG.choices,
      parse: (text) => {
        const words = wordsOf(text).replace(/ ?\b(please|thanks|thank you|if possible)\b ?/g, "");
        if (/^(ok|okay|fine|either|(don t|do not) (mind|care)|(doesn t|does not) matter|indifferent)$/.test(words))
          return null;
        if (/^(never|avoid|(rather|prefer) not|not)$/.test(words)) return false;
        return /^prefer(red)?$/.test(words) || (yesOrNo(text) ?? yesOrNo(words));
      },
    },
    shown: ({ backToBack }) => backToBack !== undefined && (backToBack ? "back to back" : "not back to back"),
    json: ({ backToBack }) => ({ backToBack }),
  },
  priority: {
    header: "Priority",
    hint: "of a person",
    exact: whole(`(${PERSON}|scheduling|teaching)?priority(level)?`),
    parser: { expects: PRIORITY_REMEDY, choices: PRIORITIES, parse: priorityIn },
    shown: ({ priority }) => priority && `${PRIORITIES[priority - 1]} priority`,
    json: ({ priority }) => ({ priority: priority && PRIORITIES[priority - 1] }),
  },
  group: {
    header: "Group",
    hint: "such as their rank, for rules",
    exact: whole(
      `(${PERSON})?groups?`,
      `(${PERSON}|academic|job)?(rank|position|role)|(job|academic)title|(appointment|employment|contract)(type)?`,
    ),
    parser: GROUP,
    shown: ({ group }) => group,
    json: ({ group }) => ({ group }),
  },
  taughtLastYear: {
    header: "Last year",
    isAuxiliary: true,
    shown: ({ taughtLastYear }, { courses }) =>
      taughtLastYear && `taught ${listed(taughtLastYear.map((course) => courses[course].code))}`,
    json: ({ taughtLastYear }, { courses }) => ({
      taughtLastYear: taughtLastYear?.map((course) => courses[course].code),
    }),
  },
  /** Allot's own sheets have these for people to read. */
  remark: { header: "For people to read", isAuxiliary: true, exact: whole("check|confirmed|priorityreason") },
} satisfies Record<string, Column<Instructor>>;
