import { DAYS, type Weeks } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { withIgnore } from "../cells/left-over";
import type { Detail } from "../tables/read-details";
import { headerCell } from "../tables/table";
import {
  areDayFirst,
  dateOf,
  dateWords,
  dayNumber,
  endsBeforeItStarts,
  hasYear,
  type Span,
  weekdayOf,
} from "../times/dates";

const USUAL_WEEKS = 14;

/** A class, with the part of its term that each of its rows gives. */
interface Spanned {
  readonly term?: number;
  readonly spans: readonly Detail<Span>[];
}

type Range = readonly [first: number, last: number];

/** Without years, December to February runs over New Year. */
function daysOf(dates: readonly string[], isDayFirst: boolean): Range {
  const [first, last] = dates.map((date) => dayNumber(date, isDayFirst));
  if (dates.every(hasYear)) return [first, last];
  const inYearOf = (day: number, other: number): number =>
    day + Math.round(365.25 * (dateOf(other).getUTCFullYear() - dateOf(day).getUTCFullYear()));
  const [from, to] = hasYear(dates[1]) ? [inYearOf(first, last), last] : [first, inYearOf(last, first)];
  return [from, to < from - 180 ? to + 365 : to];
}

/** The weeks of the classes of one term. They count days if `inDays`, from the Monday before the first date. */
function weeksInTerm(
  classes: readonly Spanned[],
  inDays: boolean,
  isDayFirst: boolean,
  problems: Problem[],
): (Weeks | undefined)[] {
  const all = classes.flatMap(({ spans }) => spans);
  const days = new Map(
    all.flatMap(({ value }) =>
      value?.kind === "dates" ? [[value as Span, daysOf(value.dates, isDayFirst)] as const] : [],
    ),
  );
  const opening = Math.min(...Array.from(days.values(), ([first]) => first || Infinity));
  const monday = Number.isFinite(opening) ? opening - DAYS.indexOf(weekdayOf(opening)) : 0;
  const step = inDays ? DAYS.length : 1;
  const stated = (span: Span | undefined): Range | undefined => {
    if (span?.kind === "weeks") return [step * (span.first - 1) + 1, step * span.last];
    const [first, last] = (span && days.get(span)) ?? [NaN, NaN];
    return first <= last ? [first - monday + 1, last - monday + 1] : undefined;
  };
  for (const { value, cell, header } of all) {
    if (value?.kind === "dates" && !stated(value))
      problems.push(withIgnore(endsBeforeItStarts(cell), headerCell(header, cell.column)));
  }
  const ranges = all.map(({ value }) => stated(value)).filter((range) => range !== undefined);
  const end = Math.max(...ranges.map(([, last]) => last));
  // The halves divide where the other classes do.
  const length = end >= 10 * step ? end : USUAL_WEEKS * step;
  const isMiddle = (point: number): boolean => Math.abs(point - length / 2) <= step;
  const middle =
    ranges.flatMap(([first, last]) => (first <= step ? last : last === length ? first - 1 : [])).find(isMiddle) ??
    Math.floor(length / 2);
  const rangeOf = (span: Span | undefined): Range | undefined =>
    span?.kind === "half" ? (span.half === 1 ? [1, middle] : [middle + 1, Math.max(length, 2 * middle)]) : stated(span);
  return classes.map(({ spans }) => {
    const own = spans.map(({ value }) => rangeOf(value)).filter((range) => range !== undefined);
    const span = spans[0]?.value;
    if (!span || own.length < spans.length) return undefined;
    const [first, last] = [Math.min(...own.map((range) => range[0])), Math.max(...own.map((range) => range[1]))];
    if (span.kind === "dates") {
      const isWhole = span.isIncidental && first <= 2 * step && last > end - 2 * step;
      return isWhole
        ? undefined
        : { first, last, text: [first, last].map((day) => dateWords(day + monday - 1)).join(" to ") };
    }
    const isHalf = span.kind === "half" && own.every(([from]) => from === first);
    return {
      first,
      last,
      text: isHalf
        ? `${span.half === 1 ? "first" : "second"} half`
        : `weeks ${Math.ceil(first / step)}-${Math.ceil(last / step)}`,
    };
  });
}

/** The weeks of each class. Dates tell nothing of a class that lasts all year, which is in every term. */
export function weeksOf(classes: readonly Spanned[], problems: Problem[]): (Weeks | undefined)[] {
  const datesOf = ({ spans }: Spanned): string[] =>
    spans.flatMap(({ value }) => (value?.kind === "dates" ? value.dates : []));
  const dates = classes.flatMap(datesOf);
  const terms = distinct(classes.map(({ term }) => term));
  const weeks = new Map<Spanned, Weeks | undefined>();
  for (const term of terms) {
    const own = classes.filter(
      (spanned) => spanned.term === term && (term !== undefined || terms.length === 1 || datesOf(spanned).length === 0),
    );
    weeksInTerm(own, dates.length > 0, areDayFirst(dates), problems).forEach((found, at) => weeks.set(own[at], found));
  }
  return classes.map((spanned) => weeks.get(spanned));
}
