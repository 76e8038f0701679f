import { FluentProvider, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect } from "react";
import { isOutputSheet } from "../../model/output-mark";
import { activeSolution, departmentOf, shownSolutions } from "../state/selectors";
import { FileBar } from "./browser/FileBar";
import { Masthead } from "./browser/Masthead";
import { SheetTable } from "./browser/SheetTable";
import { SolutionTable } from "./browser/SolutionTable";
import { Hint } from "./common/Hint";
import { useHiddenStyle } from "./common/hidden";
import { InputsSection } from "./inputs/InputsSection";
import { usePane, usePaneState } from "./pane-context";
import { RemoveDialog } from "./runs/RemoveDialog";
import { Results } from "./runs/Results";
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
  footer: { padding: tokens.spacingVerticalM, textAlign: "center" },
});

export function App(): ReactElement {
  const styles = useStyles();
  const hidden = useHiddenStyle();
  const { theme, colorScheme } = useTheme();
  const { files } = usePane();
  const state = usePaneState();
  const [active, department] = [activeSolution(state) ?? shownSolutions(state).at(0), departmentOf(state)];
  const inView = state.contents?.sheets.find(({ id }) => id === state.activeSheetId);
  const toRead = inView && isOutputSheet(inView) && !state.views.has(inView.id) ? inView : undefined;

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
            <Start />
            <Status />
            <InputsSection />
            <Results />
          </div>
          {files && toRead && !state.draft && <SheetTable key={toRead.id} sheet={toRead} />}
          {files && !toRead && department && active?.standing && !state.draft && (
            <SolutionTable
              key={active.id}
              title={active.sheet.name}
              department={department}
              standing={active.standing}
            />
          )}
          {state.removal && <RemoveDialog removal={state.removal} />}
        </main>
        <footer className={styles.footer}>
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
