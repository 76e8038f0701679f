import { unitsOf } from "../../model/amounts";
import type { Instructor } from "../../model/department";
import { meetingText, meetsText } from "../../model/meetings";
import { amountWords, counted } from "../../model/words";
import { type Column, COUNT, PERSON, whole } from "./column";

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
  unavailable: {
    header: "Unavailable",
    hint: "times",
    shown: ({ unavailable }) => unavailable && `unavailable ${meetsText(unavailable)}`,
    json: ({ unavailable = [] }) => ({ unavailable: unavailable.map(meetingText) }),
  },
} satisfies Record<string, Column<Instructor>>;
