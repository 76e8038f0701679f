import { squeeze, wordsOf } from "../cells/text";
import { type Role, ROLES } from "../roles";
import { bareName } from "./file-names";

/** How strongly the name of a sheet claims a role. */
export const CLAIM = { none: 0, hint: 1, synonym: 2, own: 3 } as const;

const WORDS: Readonly<Record<Role, { own: RegExp; synonym: RegExp; hint: RegExp }>> = {
  courses: {
    own: /^courses?$/,
    synonym: /^(course|subject|module|class)e?s?(list|offered|offerings?)?$|^(course)?catalog(ue)?$|^offerings?$/,
    hint: /\bcourses\b/,
  },
  preferences: {
    own: /^preferences?$/,
    synonym: /^(faculty|instructor|teaching|course)?(pref(erence)?|choice|wish|wishlist|ranking)e?s?$/,
    hint: /\b(pref(erence)?s?|responses?|choices|wishes)\b/,
  },
  instructors: {
    own: /^instructors?$/,
    synonym: /^(faculty|staff|teachers?|professors?|lecturers?|people|roster|instructors?)(list)?$|^loads?$/,
    hint: /\b(instructors|faculty|staff)\b/,
  },
  rules: { own: /^rules?$/, synonym: /^(constraint|restriction|decision)s?$/, hint: /\brules\b/ },
};

/** The role that a name is a word for. */
export function roleNamed(name: string): Role | undefined {
  return ROLES.find((role) => claimOf(name, role) >= CLAIM.synonym);
}

export function claimOf(sheetName: string, role: Role): number {
  const name = bareName(sheetName);
  const { own, synonym, hint } = WORDS[role];
  if (own.test(squeeze(name))) return CLAIM.own;
  if (synonym.test(squeeze(name))) return CLAIM.synonym;
  return hint.test(wordsOf(name)) ? CLAIM.hint : CLAIM.none;
}
