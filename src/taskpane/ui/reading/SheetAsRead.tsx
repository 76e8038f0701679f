import { Body1, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ColumnReading, SheetReading } from "../../../input/view/sheet-reading";
import { isAbout } from "../../state/reading-focus";
import { Heading, Hint, Stack } from "../common/layout";
import { Lines, LongList } from "../common/lists";
import { usePaneState } from "../pane-context";
import { MeaningPicker } from "./MeaningPicker";

const AT_FIRST = 40;
const PREVIEW_ROWS = 3;

const useStyles = makeStyles({
  preview: {
    padding: tokens.spacingHorizontalS,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    rowGap: tokens.spacingVerticalXS,
    // It stays in sight of the dropdowns that change it, where there is room for both.
    "@media (min-height: 600px)": { position: "sticky", top: 0, zIndex: 1 },
  },
  row: { display: "-webkit-box", WebkitBoxOrient: "vertical", WebkitLineClamp: 3, overflow: "hidden" },
  sheet: { "@media (min-height: 600px)": { "& select": { scrollMarginTop: "140px" } } },
});

function Column({ column }: { readonly column: ColumnReading }): ReactElement {
  const { header, cell, takenFor, samples, question } = column;
  const letters = cell.replace(/\d+$/, "");
  const label = header === "" ? `Column ${letters}` : `${letters}: ${header}`;
  const hint = samples
    .map(({ text, readAs }) => (readAs === undefined ? text : `${text} → ${readAs || "blank"}`))
    .join(" · ");
  if (question) return <MeaningPicker {...{ question, label, hint }} unanswered={takenFor ?? "Not used"} />;
  return (
    <>
      <Body1>{label}</Body1>
      <Caption1>{takenFor ?? "Not used"}</Caption1>
      <Hint>{hint}</Hint>
    </>
  );
}

/** One sheet: what it was taken for, its terms, its columns, the words to settle, and its rows as read. */
export function SheetAsRead({ view }: { readonly view: SheetReading }): ReactElement {
  const styles = useStyles();
  const { readingFocus } = usePaneState();
  const { takenFor = "Not used", question, rows, columns, words, terms } = view;
  const wantedColumn = columns.findIndex(({ question }) => question && isAbout(readingFocus, question));
  const wantedWord = words.findIndex((word) => isAbout(readingFocus, word));

  return (
    <Stack gap="loose" className={styles.sheet}>
      {question && <MeaningPicker question={question} label="This sheet holds" unanswered={takenFor} />}
      <Stack gap="tight" role="group" aria-label="First rows, as read" className={styles.preview}>
        <Heading as="h3">First rows, as read</Heading>
        {rows.slice(0, PREVIEW_ROWS).map((row, at) => (
          <Caption1 key={at} className={styles.row} title={row}>
            {row}
          </Caption1>
        ))}
        {rows.length === 0 && <Hint>Nothing is read from this sheet yet.</Hint>}
      </Stack>
      {terms.length > 0 && (
        <Stack gap="tight" role="group" aria-label="Terms">
          <Heading as="h3">Terms</Heading>
          <Lines lines={terms} atFirst={AT_FIRST} />
        </Stack>
      )}
      <Heading as="h3">Columns</Heading>
      <LongList items={columns} atFirst={Math.max(AT_FIRST, wantedColumn + 1)} keyOf={({ cell }) => cell}>
        {(column) => <Column column={column} />}
      </LongList>
      {words.length > 0 && (
        <>
          <Heading as="h3">Words</Heading>
          <LongList items={words} atFirst={Math.max(AT_FIRST, wantedWord + 1)} keyOf={({ text }) => text}>
            {(word) => (
              <MeaningPicker
                question={word}
                label={`“${word.text}” means`}
                unanswered={word.readAs ?? "Choose a meaning"}
              />
            )}
          </LongList>{" "}
        </>
      )}
      {rows.length > 0 && (
        <Stack gap="tight" role="group" aria-label="All rows, as read">
          <Heading as="h3">All rows, as read</Heading>
          <Lines lines={rows} atFirst={AT_FIRST} />
        </Stack>
      )}
    </Stack>
  );
}
