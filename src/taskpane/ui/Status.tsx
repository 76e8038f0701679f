import { Button, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { dismissNotice } from "../actions/job";
import { Row, useHiddenStyle } from "./common/layout";
import { Note } from "./common/Note";
import { usePane, usePaneState } from "./pane-context";

const useStyles = makeStyles({
  // It stays in sight however far down the button was that set it off.
  status: { position: "sticky", top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
  job: { display: "flex", alignItems: "center", columnGap: tokens.spacingHorizontalS, minHeight: "40px" },
});

/** What the pane is doing, or how the last thing went. */
export function Status(): ReactElement {
  const styles = useStyles();
  const hidden = useHiddenStyle();
  const pane = usePane();
  const { job, notice, draft } = usePaneState();
  const hasFound = Boolean(draft?.result.solutions.length);
  const isQuiet = job ? job.isBrief : !notice || notice.intent === "quiet";

  return (
    <div className={mergeClasses(styles.status, isQuiet && hidden)}>
      <Row stretch>
        <div role="status">
          {job && (
            <div className={styles.job}>
              <Spinner size="extra-tiny" aria-hidden />
              {job.label}
            </div>
          )}
          {!job && notice?.intent === "quiet" && notice.text}
          {!job && notice && notice.intent !== "quiet" && (
            <Note intent={notice.intent} onDismiss={() => dismissNotice(pane)}>
              {notice.text}
            </Note>
          )}
        </div>
        {job?.cancel && (
          <Button appearance={hasFound ? "primary" : "secondary"} onClick={job.cancel}>
            {hasFound ? "Use these" : "Cancel"}
          </Button>
        )}
      </Row>
    </div>
  );
}
