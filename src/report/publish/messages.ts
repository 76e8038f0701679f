import { counted, listed } from "../../model/words";
import { type Affected, detailsOf, keyOf } from "./affected";
import { dateWords } from "./page";
import { type Entry, groupBy, inTerm, loadOf, type Person, type Plan } from "./plan";
import type { Publication } from "./publication";

export interface Message {
  readonly instructor: string;
  readonly email?: string;
  readonly subject: string;
  readonly body: string;
  /** Whether their teaching differs from what was published before. */
  readonly affected: boolean;
}

function classLine(entry: Entry, shares: readonly Entry[]): string {
  const others = shares.flatMap(({ instructor }) => (instructor && instructor !== entry.instructor ? instructor : []));
  // A whole section is one person's, whoever has the others.
  const shared = entry.sections % 1 !== 0 && others.length > 0 ? [`with ${listed(others, 3)}`] : [];
  return `- ${[`${entry.course} ${entry.title}`.trim(), ...detailsOf(entry), ...shared].join(", ")}`;
}

function totalLine(plan: Plan, entries: readonly Entry[]): string {
  const terms = plan.terms.map((name, term) => `${name} ${loadOf(inTerm(plan, entries, term))}`);
  const allYear = loadOf(inTerm(plan, entries, undefined));
  const parts = allYear > 0 ? [...terms, `all year ${allYear}`] : terms;
  return `In all: ${counted(loadOf(entries), plan.unit)}${terms.length > 1 ? ` (${parts.join(", ")})` : ""}.`;
}

function changeLines(since: Publication["since"], change: Affected | undefined): string[] {
  if (!since?.affected) return [];
  const earlier = `the earlier plan, of ${dateWords(since.date)}`;
  if (!change) return [`Your teaching is the same as in ${earlier}.`];
  return [
    `Changes from ${earlier}:`,
    ...change.lost.map((words) => `- No longer: ${words}`),
    ...change.gained.map((words) => `- Now: ${words}`),
  ];
}

/** One for each person, by name. */
export function messagesOf({ plan, since, date }: Publication): Message[] {
  const sharesOf = groupBy(plan.entries, ({ taught }) => taught);
  const changes = new Map(since?.affected?.map((change) => [keyOf(change.instructor), change]));
  const teachingOf = ({ entries }: Person): string[][] => [
    [`Here is your teaching in the plan of ${dateWords(date)}.`],
    ...[...groupBy(entries, ({ term }) => term)].map(([term, some]) => [
      ...(term ? [term] : []),
      ...some.map((entry) => classLine(entry, sharesOf.get(entry.taught) ?? [])),
    ]),
    [totalLine(plan, entries)],
  ];
  return plan.people.map((person) => {
    const change = changes.get(keyOf(person.name));
    const paragraphs = [
      [`Dear ${person.name},`],
      ...(person.entries.length > 0
        ? teachingOf(person)
        : [[`You have no classes in the plan of ${dateWords(date)}.`]]),
      changeLines(since, change),
    ];
    return {
      instructor: person.name,
      email: person.email,
      subject: change ? "Your teaching has changed" : "Your teaching",
      body: paragraphs.flatMap((lines) => lines.join("\n") || []).join("\n\n"),
      affected: change !== undefined,
    };
  });
}

/** Several messages as one text. */
export function messagesText(messages: readonly Message[]): string {
  return messages
    .map(({ instructor, email, subject, body }) => `To: ${email ?? instructor}\nSubject: ${subject}\n\n${body}\n`)
    .join("\n----------\n\n");
}
