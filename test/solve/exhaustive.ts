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
  if (rule.kind !== "must" && rule.kind !== "never") return true;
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

const runsIn = (one, term) => one.term === undefined || term === undefined || one.term === term;
const during = (one, times = []) => times.filter(({ term }) => runsIn(one, term));
const together = (a, b) =>
  runsIn(a, b.term) && (!a.weeks || !b.weeks || (a.weeks.first <= b.weeks.last && b.weeks.first <= a.weeks.last));
const clash = (a, b) => together(a, b) && overlap(a.meets, b.meets);
const hasRule = ({ rules }, kind, i, one) =>
  rules.some((rule) => rule.kind === kind && rule.instructor === i && covers(rule, one));

function placeOf({ places, narrowedWishes = [] }, one) {
  const all = [
    places.get(one.course) ?? Infinity,
    ...narrowedWishes.map((wish) => (covers(wish, one) ? wish.place : Infinity)),
  ];
  return Math.min(...all) === Infinity ? undefined : Math.min(...all);
}

/** `past` is their row of the terms that are over. It may be past any limit, but nothing may add to that. */
function isBearable(department, options, i, row, isOver, past) {
  const { classes, instructors, rules } = department;
  const { maxLoad, termMax = new Map(), maxPreps = Infinity, maxNewPreps = Infinity, unavailable } = instructors[i];
  const has = (kind, one) => hasRule(department, kind, i, one);
  const isAllowed = (one, k) =>
    maxLoad > 0 &&
    termMax.get(one.term) !== 0 &&
    !overlap(one.meets, during(one, unavailable)) &&
    (one.meets.length === 0 || row[k] <= 2) &&
    (has("must", one) ||
      has("qualified", one) ||
      !rules.some((rule) => rule.kind === "qualified" && covers(rule, one))) &&
    (has("must", one) || placeOf(instructors[i], one) !== undefined || !options.listedOnly) &&
    !classes.some((other, j) => j !== k && row[j] > 0 && clash(one, other));
  const newPreps = (own) =>
    prepsOf(
      classes,
      own.map((halves, k) => (instructors[i].taughtLastYear?.includes(classes[k].course) ? 0 : halves)),
    );
  const isWithin = (measure, most) => measure(row) <= Math.max(most, measure(past));
  return (
    isWithin((own) => loadOf(classes, own), maxLoad) &&
    [...termMax].every(([term, most]) => isWithin((own) => loadOf(classes, own, term), most)) &&
    isWithin((own) => prepsOf(classes, own), maxPreps) &&
    isWithin(newPreps, maxNewPreps) &&
    classes.every((one, k) => row[k] === 0 || isOver(k) || isAllowed(one, k))
  );
}

/** Every matrix that meets the limits, or the first `most` of them. `from` is needed where terms are finished. */
export function allMatrices(department, options: any = {}, most = Infinity, from?) {
  const { classes, instructors, rules, terms } = department;
  const isOver = (k) => Boolean(from) && (options.finished ?? []).includes(terms[classes[k].term]);
  const past = instructors.map((_, i) => classes.map((_, k) => (isOver(k) ? from[i][k] : 0)));
  const found = [];
  const matrix = past.map((row) => [...row]);
  const verdicts = new Map();
  function bears(i, row = matrix[i]) {
    const key = `${i} ${row}`;
    if (!verdicts.has(key)) verdicts.set(key, isBearable(department, options, i, row, isOver, past[i]));
    return verdicts.get(key);
  }
  function keepsRule(rule) {
    const covered = [...classes.keys()].filter((k) => covers(rule, classes[k]));
    if (covered.every(isOver) && covered.length > 0) return true;
    const heldIn = (rows) =>
      sum(covered.map((k) => (rule.instructor === undefined ? column(rows, k) : rows[rule.instructor][k])));
    const wasTooMuch = rule.kind === "never" ? heldIn(past) > 0 : heldIn(past) > rule.halves;
    return wasTooMuch ? heldIn(matrix) === heldIn(past) : keeps(department, matrix, rule);
  }
  const links = classes.flatMap(({ samePersonAs: other }, k) => {
    if (other === undefined || (isOver(k) && isOver(other))) return [];
    const [over, next] = isOver(k) ? [k, other] : [other, k];
    if (!isOver(over)) return [[k, other]];
    // It lapses where those who had the first class could not have the second, even with nothing else.
    const alone = (i) => classes.map((_, j) => (j === next ? past[i][over] : 0));
    const mayFollow = (i) =>
      past[i][over] === 0 ||
      ((classes[next].split || past[i][over] % 2 === 0) &&
        isBearable(department, options, i, alone(i), () => false, alone(i).fill(0)));
    const isRefused = (i) =>
      past[i][over] > 0 &&
      rules.some((rule) => rule.kind === "never" && (rule.instructor ?? i) === i && covers(rule, classes[next]));
    const holds =
      column(past, over) === 0
        ? !isRequired(classes[next])
        : column(past, over) === 2 * classes[next].sections &&
          instructors.every((_, i) => mayFollow(i) && !isRefused(i));
    return holds ? [[k, other]] : [];
  });
  const areApart = (i, j) =>
    !classes.some(
      (a, k) =>
        matrix[i][k] > 0 &&
        classes.some((b, other) => matrix[j][other] > 0 && clash(a, b) && !(isOver(k) && isOver(other))),
    );
  const isValid = () =>
    rules.every(keepsRule) &&
    links.every(([k, other]) => matrix.every((row) => row[k] === row[other])) &&
    instructors.every(({ notAtSameTimeAs = [] }, i) => notAtSameTimeAs.every((j) => areApart(i, j))) &&
    (options.alsoKeeps?.(matrix) ?? true);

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
      if (isValid()) found.push(matrix.map((row) => [...row]));
      return;
    }
    if (!isOver(k)) staff(k, 0, 2 * classes[k].sections);
    if (isOver(k) || !isRequired(classes[k])) nextClass(k + 1);
  }
  nextClass(0);
  return found;
}

const longestList = ({ instructors }) =>
  Math.max(
    0,
    ...instructors.flatMap(({ places, narrowedWishes = [] }) =>
      [...places.values(), ...narrowedWishes.map(({ place }) => place)].map((place) => place + 1),
    ),
  );

function total(department, matrix, score) {
  const { instructors, classes } = department;
  const n = longestList(department);
  const of = (i, k) => score(placeOf(instructors[i], classes[k]), n, i, classes[k]);
  return sum(matrix.map((row, i) => sum(row.map((halves, k) => halves && halves * of(i, k)))));
}

function unmetInWeek({ classes, terms }, { daysAWeek = Infinity, backToBack }: any, row) {
  const timed = classes.filter((one, k) => row[k] > 0 && one.meets.some(({ day }) => day));
  const follows = (a, b) =>
    a.meets.some((x) => b.meets.some((y) => x.day && x.day === y.day && y.from >= x.to && y.from - x.to <= 20));
  const pairs = (list) =>
    sum(
      list.map((a, at) => list.slice(0, at).filter((b) => together(a, b) && (follows(a, b) || follows(b, a))).length),
    );
  const inTerm = (term) => {
    const now = timed.filter((one) => runsIn(one, term));
    const days = new Set(now.flatMap(({ meets }) => meets.flatMap(({ day }) => day ?? []))).size;
    return Math.max(0, days - daysAWeek) + Number(backToBack === true && now.length > 1 && pairs(now) === 0);
  };
  return (
    sum((terms.length > 0 ? [...terms.keys()] : [undefined]).map(inTerm)) + (backToBack === false ? pairs(timed) : 0)
  );
}

export function score(department, matrix, { wishCost = 2, alsoScores }: any = {}) {
  const { instructors } = department;
  const perHalf = (place, n, i, one) => {
    const { priority = 1, prefers, avoids, onlyIfNeeded, taughtLastYear } = instructors[i];
    const windows = during(one, prefers);
    const starts = (at) =>
      windows.some((window) =>
        at.slot ? at.slot === window.slot : at.day === window.day && window.from <= at.from && at.from < window.to,
      );
    const isUntimely = (windows.length > 0 && !one.meets.every(starts)) || overlap(one.meets, during(one, avoids));
    const isAvoided =
      onlyIfNeeded || hasRule(department, "avoid", i, one) || (one.rotate && taughtLastYear?.includes(one.course));
    const points = place === undefined ? -1 : n - place;
    return (
      n -
      priority * (n - points + wishCost * Number(isUntimely)) +
      (n + 1) * (Number(hasRule(department, "prefer", i, one)) - Number(Boolean(isAvoided)))
    );
  };
  const weeks = instructors.map(
    (person, i) => 2 * wishCost * (person.priority ?? 1) * unmetInWeek(department, person, matrix[i]),
  );
  return total(department, matrix, perHalf) - sum(weeks) + (alsoScores?.(matrix) ?? 0);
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
  const isWanted = (one) => one.type === type && instructors.some((person) => placeOf(person, one) !== undefined);
  return sum(classes.map((one, k) => (isWanted(one) ? column(matrix, k) : 0)));
}

/** Orders keys with the highest first. */
export const byKey = (a, b) => b.map((value, at) => value - a[at]).find((lead) => lead !== 0) ?? 0;
const bestOf = (entries) => entries.reduce((best, entry) => (byKey(entry.key, best.key) < 0 ? entry : best));

/** The matrices that do as well as can be done on what binds every rank. */
export function admissible(department, options, from?) {
  const entries = allMatrices(department, options, Infinity, from).map((matrix) => ({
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
  const value = (matrix) =>
    options.objective === "weight" ? weight(department, matrix) : score(department, matrix, options);
  const priorities = (matrix) => [
    ...(from ? [-distance(from, matrix)] : []),
    ...(from && options.keepAssignments
      ? [-sum(from.map((row, i) => sum(row.map((halves, k) => Math.max(0, halves - matrix[i][k])))))]
      : []),
    ...(options.electives === "fill" ? ["FD_Elec", "HD_Elec"].map((type) => filled(department, matrix, type)) : []),
  ];
  let entries = admissible(department, options, from).map((matrix) => ({
    matrix,
    key: [...priorities(matrix), value(matrix)],
  }));

  const measure = MEASURES[options.objective];
  if (measure && entries.length > 0) {
    const best = value(bestOf(entries).matrix);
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
