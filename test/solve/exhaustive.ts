// The definitions written out again as plainly as possible, over dense matrices of half-sections, people by classes.
// It shares no code with src.

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const column = (matrix, k) => sum(matrix.map((row) => row[k]));
const isRequired = ({ type }) => type.endsWith("CDC");

export const matrixOf = (department, solution) =>
  solution.map((own) => department.classes.map((_, k) => own.get(k) ?? 0));
export const solutionOf = (matrix) =>
  matrix.map((row) => new Map([...row.entries()].filter(([, halves]) => halves > 0)));

/** People with any other class, as a re-plan counts them. */
export const distance = (a, b) => a.filter((row, i) => row.some((halves, k) => halves !== b[i][k])).length;

/** People with another load of some course in some term, as `min-difference` counts them. */
export function difference({ classes }, a, b) {
  const like = (row, { course, term }) =>
    sum(row.filter((_, k) => classes[k].course === course && classes[k].term === term));
  return a.filter((row, i) => classes.some((taught) => like(row, taught) !== like(b[i], taught))).length;
}

const covers = (rule, { course, term, section }) =>
  rule.course === course && (rule.term ?? term) === term && (rule.section ?? section) === section;

export function keeps({ classes }, matrix, rule) {
  if (rule.kind === "qualified") return true;
  const held = (k) => (rule.instructor === undefined ? column(matrix, k) : matrix[rule.instructor][k]);
  const taught = sum(classes.map((one, k) => (covers(rule, one) ? held(k) : 0)));
  return rule.kind === "never" ? taught === 0 : rule.halves ? taught === rule.halves : taught > 0;
}

const overlap = (first, second = []) =>
  first.some((a) =>
    second.some((b) => (a.slot ? a.slot === b.slot : a.day === b.day && a.from < b.to && b.from < a.to)),
  );
const loadOf = (classes, row, term?) =>
  sum(classes.map((one, k) => (term === undefined || one.term === term ? (row[k] * one.size) / 2 : 0)));
const prepsOf = (classes, row) => new Set(classes.filter((_, k) => row[k] > 0).map(({ course }) => course)).size;

function isBearable({ classes, instructors, rules }, options, i, row) {
  const { maxLoad, termMax = new Map(), maxPreps = Infinity, unavailable, places } = instructors[i];
  const has = (kind, one) => rules.some((rule) => rule.kind === kind && rule.instructor === i && covers(rule, one));
  const isAllowed = (one, k) =>
    maxLoad > 0 &&
    termMax.get(one.term) !== 0 &&
    !overlap(one.meets, unavailable) &&
    (one.meets.length === 0 || row[k] <= 2) &&
    (has("must", one) ||
      has("qualified", one) ||
      !rules.some((rule) => rule.kind === "qualified" && covers(rule, one))) &&
    (has("must", one) || places.has(one.course) || !options.listedOnly) &&
    !classes.some(
      (other, j) =>
        j < k && row[j] > 0 && (one.term ?? other.term) === (other.term ?? one.term) && overlap(one.meets, other.meets),
    );
  return (
    loadOf(classes, row) <= maxLoad &&
    [...termMax].every(([term, most]) => loadOf(classes, row, term) <= most) &&
    prepsOf(classes, row) <= maxPreps &&
    classes.every((one, k) => row[k] === 0 || isAllowed(one, k))
  );
}

/** Every matrix that meets constraints 1 to 5, or the first `most` of them. */
export function allMatrices(department, options: any = {}, most = Infinity) {
  const { classes, instructors, rules } = department;
  const found = [];
  const matrix = instructors.map(() => classes.map(() => 0));
  const verdicts = new Map();
  function bears(i) {
    const key = `${i} ${matrix[i]}`;
    if (!verdicts.has(key)) verdicts.set(key, isBearable(department, options, i, matrix[i]));
    return verdicts.get(key);
  }
  function staff(k, i, left) {
    if (found.length >= most) return;
    if (left === 0) return nextClass(k + 1);
    if (i === instructors.length)
      return options.allowUnstaffed && isRequired(classes[k]) ? nextClass(k + 1) : undefined;
    for (let halves = left; halves >= 0; halves -= classes[k].split ? 1 : 2) {
      matrix[i][k] = halves;
      if (bears(i)) staff(k, i + 1, left - halves);
    }
  }
  function nextClass(k) {
    if (k === classes.length) {
      if (rules.every((rule) => keeps(department, matrix, rule))) found.push(matrix.map((row) => [...row]));
      return;
    }
    staff(k, 0, 2 * classes[k].sections);
    if (!isRequired(classes[k])) nextClass(k + 1);
  }
  nextClass(0);
  return found;
}

function total({ instructors, classes }, matrix, score) {
  const n = Math.max(0, ...instructors.flatMap(({ places }) => [...places.values()].map((place) => place + 1)));
  const of = (i, k) => score(instructors[i].places.get(classes[k].course), n);
  return sum(matrix.map((row, i) => sum(row.map((halves, k) => halves && halves * of(i, k)))));
}

export const metric = (department, matrix) =>
  total(department, matrix, (place, n) => (place === undefined ? -1 : n - place));
export const weight = (department, matrix) =>
  total(department, matrix, (place, n) => (place === undefined ? 0 : 30 * (n - place)));

export function idle({ instructors, classes, terms }, matrix) {
  const isAway = ({ maxLoad, termMax }) =>
    maxLoad === 0 ||
    (terms.length > 0 && terms.every((_, term) => termMax?.get(term) === 0) && classes.every(({ term }) => term >= 0));
  return instructors.filter((person, i) => person.minLoad === undefined && !isAway(person) && sum(matrix[i]) === 0)
    .length;
}
export const shortfall = ({ instructors, classes }, matrix) =>
  sum(instructors.map(({ minLoad = 0 }, i) => Math.max(0, minLoad - loadOf(classes, matrix[i]))));
export const unstaffed = ({ classes }, matrix) =>
  sum(classes.map((one, k) => (isRequired(one) ? 2 * one.sections - column(matrix, k) : 0)));
export const preps = ({ classes }, matrix) => sum(matrix.map((row) => prepsOf(classes, row)));
export const gap = ({ instructors, classes }, matrix) =>
  Math.max(
    0,
    ...instructors.map(({ minLoad, maxLoad }, i) => (minLoad === 0 ? 0 : maxLoad - loadOf(classes, matrix[i]))),
  );

export function filled({ classes, instructors }, matrix, type) {
  const isWanted = (one) => one.type === type && instructors.some(({ places }) => places.has(one.course));
  return sum(classes.map((one, k) => (isWanted(one) ? column(matrix, k) : 0)));
}

/** Orders keys with the highest first. */
export const byKey = (a, b) => b.map((value, at) => value - a[at]).find((lead) => lead !== 0) ?? 0;
const bestOf = (entries) => entries.reduce((best, entry) => (byKey(entry.key, best.key) < 0 ? entry : best));

/** The matrices that do as well as can be done on what binds every rank. */
export function admissible(department, options) {
  const entries = allMatrices(department, options).map((matrix) => ({
    matrix,
    key: [
      -unstaffed(department, matrix),
      -shortfall(department, matrix),
      options.allowIdle ? 0 : -idle(department, matrix),
    ],
  }));
  const best = entries.length > 0 && bestOf(entries);
  return entries.filter(({ key }) => byKey(key, best.key) === 0).map(({ matrix }) => matrix);
}

const MEASURES = {
  fair: (department, matrix) =>
    [undefined, ...[...Array(department.longestList).keys()].slice(1).reverse()].map((counted) =>
      total(department, matrix, (place) => Number(place === counted)),
    ),
  "few-preps": (department, matrix) => [preps(department, matrix)],
  even: (department, matrix) => [gap(department, matrix)],
};

/** Every solution that may be offered, best first, each with the key that ranks it. */
export function ranking(department, options, from?) {
  const score = options.objective === "weight" ? weight : metric;
  const priorities = (matrix) => [
    ...(from ? [-distance(from, matrix)] : []),
    ...(options.electives === "fill" ? ["FD_Elec", "HD_Elec"].map((type) => filled(department, matrix, type)) : []),
  ];
  let entries = admissible(department, options).map((matrix) => ({
    matrix,
    key: [...priorities(matrix), score(department, matrix)],
  }));

  const measure = MEASURES[options.objective];
  if (measure && entries.length > 0) {
    const best = metric(department, bestOf(entries).matrix);
    const floor = best - Math.floor((Math.abs(best) * options.fairMargin) / 100);
    entries = entries
      .filter(({ key }) => key.at(-1) >= floor)
      .map(({ matrix, key }) => ({
        matrix,
        key: [...key.slice(0, -1), ...measure(department, matrix).map((value) => -value), key.at(-1)],
      }));
  }
  return entries.sort((a, b) => byKey(a.key, b.key));
}
