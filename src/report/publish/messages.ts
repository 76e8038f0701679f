import { counted } from "../../model/words";
import { type Affected, linesAmong } from "./changes";
import { ALL_YEAR, type Entry, groupBy, inTerm, loadOf, type Recipient, type Plan } from "./plan";
import type { Publication } from "./record";
import { byFamilyName, dateWords, keyOf, yearWords } from "./words";

export interface Message {
  readonly instructor: string;
  readonly email?: string;
  readonly subject: string;
  readonly body: string;
  /** Whether their teaching differs from what was published before. */
  readonly affected: boolean;
}

function totalLine({ terms, unit }: Plan, entries: readonly Entry[]): string {
  const inTerms = terms.map((name) => `${name} ${loadOf(inTerm(entries, name))}`);
  const allYear = loadOf(inTerm(entries, ALL_YEAR));
  const parts = allYear > 0 ? [...inTerms, `all year ${allYear}`] : inTerms;
  return `In all: ${counted(loadOf(entries), unit)}${terms.length > 1 ? ` (${parts.join(", ")})` : ""}.`;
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

function subjectOf({ plan, date }: Publication, isChanged: boolean): string {
  const [year, changed] = [yearWords(plan.terms), isChanged ? " has changed" : ""];
  return year ? `Your teaching in ${year}${changed}` : `Your teaching${changed} (plan of ${dateWords(date)})`;
}

/** One for each person, and for each who has left since the earlier plan. An address among `today` goes before the plan's. */
export function messagesOf(publication: Publication, today: readonly Recipient[] = []): Message[] {
  const { plan, since, date } = publication;
  const [lineOf, entriesOf] = [linesAmong(plan.entries), groupBy(plan.entries, ({ instructor }) => instructor)];
  const changes = new Map(since?.affected?.map((change) => [keyOf(change.instructor), change]));
  const addressed = [...(since?.leavers ?? []), ...plan.people, ...today].filter(({ email }) => email);
  const addresses = new Map(addressed.map(({ name, email }) => [keyOf(name), email]));
  const present = new Set(plan.people.map(({ name }) => keyOf(name)));
  const gone = [...changes].flatMap(([key, { instructor }]) => (present.has(key) ? [] : instructor));
  const teachingOf = (entries: readonly Entry[]): string[][] => [
    [`Here is your teaching in the plan of ${dateWords(date)}.`],
    ...[...groupBy(entries, ({ term }) => term)].map(([term, some]) => [
      ...(term ? [term] : []),
      ...some.map((entry) => `- ${lineOf(entry)}`),
    ]),
    [totalLine(plan, entries)],
  ];
  return [...plan.people.map(({ name }) => name), ...gone].sort(byFamilyName).map((name) => {
    const [change, entries] = [changes.get(keyOf(name)), entriesOf.get(name)];
    const paragraphs = [
      [`Dear ${name},`],
      ...(entries ? teachingOf(entries) : [[`You have no classes in the plan of ${dateWords(date)}.`]]),
      changeLines(since, change),
    ];
    return {
      instructor: name,
      email: addresses.get(keyOf(name)),
      subject: subjectOf(publication, change !== undefined),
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

/** One plain address. Anything else could name further recipients, and is left for the user to type. */
const ADDRESS = /^[^\s@,;:<>()"\\]+@[\p{L}\p{N}.-]+$/u;

/** Windows and several mail programs drop or cut a longer link. */
const LONGEST_LINK = 2000;

function encoded(text: string): string {
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd").replace(/\r\n?|\n/g, "\r\n"));
}

/** A link that opens a message in the user's mail program. One that would be too long goes without its body. */
export function mailLink({ email = "", subject, body }: Message): { href: string; hasBody: boolean } {
  const to = ADDRESS.test(email) ? email.split("@").map(encoded).join("@") : "";
  const bare = `mailto:${to}?subject=${encoded(subject)}`;
  const whole = `${bare}&body=${encoded(body)}`;
  return whole.length <= LONGEST_LINK ? { href: whole, hasBody: true } : { href: bare, hasBody: false };
}
