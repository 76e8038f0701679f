import { Caption1Strong, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { CSSProperties, ReactElement } from "react";
import type { Department } from "../../../model/department";
import {
  clockText,
  type Day,
  DAY_NAMES,
  DAYS,
  isSlot,
  overlaps,
  type Period,
  type TermTime,
} from "../../../model/meetings";
import type { Teaching } from "../../../model/solution";
import { runsIn, termsOf } from "../../../model/timetable";
import { untimelyMeeting } from "../../../model/wishes";
import { Hint, Stack } from "../common/layout";

const HOUR_PIXELS = 15;
const FORCED = "@media (forced-colors: active)";

function stripes(color: string, angle: number): string {
  return `repeating-linear-gradient(${angle}deg, ${color} 0 1px, transparent 1px 5px)`;
}

const useStyles = makeStyles({
  week: {
    display: "grid",
    gridTemplateColumns: "32px",
    gridTemplateRows: "auto auto",
    gridAutoColumns: "minmax(0, 1fr)",
    gridAutoFlow: "column",
    columnGap: "1px",
    fontSize: tokens.fontSizeBase100,
    lineHeight: "12px",
    textAlign: "center",
    forcedColorAdjust: "none",
    color: tokens.colorNeutralForeground2,
    [FORCED]: { color: "CanvasText" },
  },
  day: { position: "relative", "> *": { position: "absolute", insetInline: 0, boxSizing: "border-box" } },
  framed: { outline: `1px solid ${tokens.colorNeutralStroke2}` },
  prefers: { background: tokens.colorPaletteGreenBackground2, opacity: 0.5 },
  avoids: { background: stripes(tokens.colorPaletteDarkOrangeForeground1, 45) },
  unavailable: { background: tokens.colorNeutralStroke1 },
  classIndex: {
    overflow: "hidden",
    borderRadius: tokens.borderRadiusSmall,
    background: tokens.colorBrandBackground,
    color: tokens.colorNeutralForegroundOnBrand,
  },
  unwanted: { background: tokens.colorPaletteDarkOrangeBackground3 },
  swatch: { display: "inline-block", width: "10px", height: "10px", marginInlineEnd: "3px", forcedColorAdjust: "none" },
  key: { whiteSpace: "nowrap", marginInlineEnd: tokens.spacingHorizontalS },
});

/** Later ones are drawn over earlier ones. */
const ASKED = ["prefers", "avoids", "unavailable"] as const;

interface Props {
  readonly department: Department;
  readonly instructor: number;
  readonly teaching: Teaching;
}

interface Meeting extends Period {
  readonly classIndex: number;
}

function periodsOf(times: readonly TermTime[] = [], term?: number): Period[] {
  return times.flatMap((time) => (isSlot(time) || (term !== undefined && (time.term ?? term) !== term) ? [] : time));
}

/** The days and hours in which the department teaches, so that everybody's weeks look alike. */
function frameOf({ classes }: Department): { days: Day[]; from: number; to: number } {
  const periods = classes.flatMap(({ meets }) => periodsOf(meets));
  return {
    days: DAYS.filter((day, at) => at < 5 || periods.some((period) => period.day === day)),
    from: 60 * Math.floor(periods.reduce((first, { from }) => Math.min(first, from), Infinity) / 60),
    to: 60 * Math.ceil(periods.reduce((last, { to }) => Math.max(last, to), 0) / 60),
  };
}

/** Somebody's classes over the times that they asked for, a grid for each term. The tab says the same in words. */
export function PersonWeek({ department, instructor, teaching }: Props): ReactElement | null {
  const styles = useStyles();
  const { classes, courses, terms } = department;
  const person = department.instructors[instructor];
  const frame = frameOf(department);
  const meetingsIn = (term?: number): Meeting[] =>
    [...teaching.keys()]
      .filter((k) => runsIn(classes[k], term))
      .flatMap((classIndex) => periodsOf(classes[classIndex].meets).map((period) => ({ ...period, classIndex })));
  const weeks = termsOf(department)
    .map((term) => ({ term, meetings: meetingsIn(term) }))
    .filter(({ meetings }) => meetings.length > 0);
  if (weeks.length === 0) return null;

  const pixelsAt = (minutes: number): number =>
    ((Math.min(frame.to, Math.max(frame.from, minutes)) - frame.from) * HOUR_PIXELS) / 60;
  const during = ({ from, to }: Period): CSSProperties => ({
    top: pixelsAt(from),
    height: pixelsAt(to) - pixelsAt(from),
  });
  const hours = Array.from({ length: Math.ceil((frame.to - frame.from) / 120) }, (_, at) => frame.from + 120 * at);
  const isUnwanted = (k: number): boolean => untimelyMeeting(department, instructor, k) !== undefined;

  function block(meeting: Meeting, at: number, all: readonly Meeting[]): ReactElement {
    // Classes in different weeks may meet at one hour.
    const abreast = all.filter((other) => other === meeting || overlaps(other, meeting));
    const width = 100 / abreast.length;
    const unwanted = isUnwanted(meeting.classIndex);
    return (
      <div
        key={at}
        className={mergeClasses(styles.classIndex, unwanted && styles.unwanted)}
        style={{ ...during(meeting), width: `${width}%`, insetInlineStart: `${width * abreast.indexOf(meeting)}%` }}
      >
        {unwanted && "! "}
        {courses[classes[meeting.classIndex].course].code.replace(/^\p{L}+\W*(?=\d)/u, "")}
      </div>
    );
  }

  return (
    <Stack>
      {weeks.map(({ term, meetings }) => (
        <Stack key={term ?? ""} gap="tight">
          {term !== undefined && <Caption1Strong>{terms[term]} </Caption1Strong>}
          <div
            className={styles.week}
            role="img"
            aria-label={`The week of ${person.name}${term === undefined ? "" : ` in ${terms[term]}`}`}
          >
            <span />
            <div className={styles.day} style={{ height: pixelsAt(frame.to) }}>
              {hours.map((minutes) => (
                <span key={minutes} style={{ top: pixelsAt(minutes) }}>
                  {clockText(minutes)}
                </span>
              ))}
            </div>
            {frame.days.map((day) => [
              <span key={`${day} name`}>{DAY_NAMES[day].slice(0, 3)}</span>,
              <div key={day} className={mergeClasses(styles.day, styles.framed)}>
                {ASKED.map((kind) =>
                  periodsOf(person[kind], term).map(
                    (period, at) =>
                      period.day === day && <div key={at} className={styles[kind]} style={during(period)} />,
                  ),
                )}
                {meetings.filter((meeting) => meeting.day === day).map(block)}
              </div>,
            ])}
          </div>
        </Stack>
      ))}
      <Hint>
        {ASKED.filter((kind) => periodsOf(person[kind]).length > 0).map((kind) => (
          <span key={kind} className={styles.key}>
            <span className={mergeClasses(styles.swatch, styles[kind])} />
            {kind}{" "}
          </span>
        ))}
        {[...teaching.keys()].some(isUnwanted) && <span className={styles.key}>! not as asked</span>}
      </Hint>
    </Stack>
  );
}
