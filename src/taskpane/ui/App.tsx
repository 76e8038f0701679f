import { FluentProvider, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect } from "react";
import { Help } from "../help/Help";
import { FileBar } from "./browser/FileBar";
import { Masthead } from "./browser/Masthead";
import { SheetInView } from "./browser/SheetInView";
import { Hint, useHiddenStyle } from "./common/layout";
import { ConfirmDialog } from "./ConfirmDialog";
import { usePane, usePaneState } from "./pane-context";
import { Phase } from "./Phase";
import { ReadingView } from "./reading/ReadingView";
import { ReplanDialog } from "./runs/ReplanDialog";
import { Start } from "./Start";
import { Status } from "./Status";
import { useTheme } from "./theme";

const useStyles = makeStyles({
  page: { minHeight: "100vh", display: "flex", flexDirection: "column", overflowWrap: "anywhere" },
  main: {
    flexGrow: 1,
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "center",
    alignItems: "flex-start",
    alignContent: "flex-start",
    gap: `${tokens.spacingVerticalL} ${tokens.spacingHorizontalXXXL}`,
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalM}`,
    outlineStyle: "none",
    "& section": { outlineStyle: "none" },
  },
  column: {
    flex: "1 1 360px",
    minWidth: 0,
    maxWidth: "480px",
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalM,
  },
  footer: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "center",
    alignItems: "baseline",
    columnGap: tokens.spacingHorizontalM,
    padding: tokens.spacingVerticalM,
    "> button": { fontSize: tokens.fontSizeBase200, minHeight: "24px" },
  },
});

export function App(): ReactElement {
  const styles = useStyles();
  const hidden = useHiddenStyle();
  const { theme, colorScheme } = useTheme();
  const { files } = usePane();
  const state = usePaneState();

  // The scroll bar and the lists of selects follow the page's scheme, not Fluent's.
  useEffect(() => document.documentElement.style.setProperty("color-scheme", colorScheme), [colorScheme]);

  return (
    <FluentProvider theme={theme}>
      <div className={styles.page}>
        {files && <Masthead />}
        <main className={styles.main}>
          {!files && <h1 className={hidden}>Allot</h1>}
          <div className={styles.column}>
            {files && <FileBar files={files} />}
            {!state.readingFocus && <Start />}
            <Status />
            {state.contents && state.readingFocus ? (
              <ReadingView reading={state.contents.reading} focus={state.readingFocus} />
            ) : (
              <Phase />
            )}
          </div>
          {files && !state.draft && <SheetInView />}
          {state.pendingReplan && <ReplanDialog start={state.pendingReplan} />}
          {state.confirmation && <ConfirmDialog confirmation={state.confirmation} />}
        </main>
        <footer className={styles.footer}>
          <Help />
          <Hint>
            Allot sends your data nowhere.{" "}
            <Link inline href="THIRD-PARTY-NOTICES.txt" target="_blank">
              Licences
            </Link>
          </Hint>
        </footer>
      </div>
    </FluentProvider>
  );
}
