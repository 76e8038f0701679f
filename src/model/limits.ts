/** Past these, Allot refuses at once and names the limit. */
export const LIMITS = {
  instructors: 2000,
  courses: 5000,
  classes: 5000,
  terms: 12,
  /** Of one class. */
  sections: 50,
  /** Different times of the week at which one class meets. */
  meetings: 100,
  category: 20,
  /** One person's maximum, in each unit. */
  load: { sections: 40, credits: 2000 },
  /** Pairs of a person and a course that they listed or refused. A full grid of 300 by 500 has 150,000. */
  wishes: 500_000,
  /** Pairs of a person and a class that they listed. A wish about times concerns every class. */
  pairs: 3_000_000,
  rows: 100_000,
  solutions: 100,
  wishCost: 20,
  fileBytes: 20 * 1024 * 1024,
  unpackedBytes: 200 * 1024 * 1024,
} as const;
