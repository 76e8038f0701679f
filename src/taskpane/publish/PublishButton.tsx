import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { messagesOf } from "../../report/publish/messages";
import type { Page } from "../../report/publish/page";
import { pagesOf } from "../../report/publish/pages";
import { affectedWords } from "../../report/publish/publication";
import { type FoundPlan, isSamePlan, type Publication } from "../../report/publish/record";
import { dateWords } from "../../report/publish/words";
import type { Contents } from "../state/contents";
import type { SheetView } from "../state/solution-view";
import { ActionButton } from "../ui/common/ActionButton";
import { Hint } from "../ui/common/layout";
import { useFirstFew } from "../ui/common/lists";
import { Alerts } from "../ui/common/Note";
import { Picker } from "../ui/common/Picker";
import { Question } from "../ui/common/Question";
import { usePane, usePaneState } from "../ui/pane-context";
import { previewOf, publish } from "./publish-plan";

/** In characters. A column of such texts would otherwise shrink to a word a line. */
const LONG_TEXT = 20;

const useStyles = makeStyles({
  scroller: { overflow: "auto", maxHeight: "40vh", border: `1px solid ${tokens.colorNeutralStroke2}` },
  table: {
    minWidth: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th, & td": {
      padding: tokens.spacingVerticalXS,
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      textAlign: "start",
      verticalAlign: "top",
      whiteSpace: "pre",
    },
  },
  long: { minWidth: "130px", whiteSpace: "pre-wrap", overflowWrap: "normal" },
});

type Table = Pick<Page, "name" | "headers" | "rows">;

function PageTable({ name, headers, rows }: Table): ReactElement {
  const styles = useStyles();
  const { shown, more } = useFirstFew(rows, 100);
  return (
    <div className={styles.scroller} tabIndex={0} role="group" aria-label={`Preview of ${name}`}>
      <table className={styles.table}>
        <tbody>
          <tr>{headers.map((header, c) => (header ? <th key={c}>{header}</th> : <td key={c} />))}</tr>
          {shown.map((row, r) => (
            <tr key={r}>
              {row.map((cell, c) => (
                <td key={c}>{String(cell).length > LONG_TEXT ? <div className={styles.long}>{cell}</div> : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}

/** Any one of the sheets, or the messages. The changes come first, where there are any. */
function Pages({ publication }: { readonly publication: Publication }): ReactElement {
  const tables = useMemo((): Table[] => {
    const rows = messagesOf(publication).map(({ subject, body }) => [`${subject}\n\n${body}`]);
    return [...pagesOf(publication), { name: "Messages", headers: ["Message"], rows }];
  }, [publication]);
  const [picked, pick] = useState("Changes");
  const table = tables.find(({ name }) => name === picked) ?? tables[0];
  return (
    <>
      <Picker label="Preview" value={table.name} onPick={pick}>
        {tables.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </Picker>
      <PageTable key={table.name} {...table} />
    </>
  );
}

interface DialogProps {
  readonly contents: Contents;
  readonly view: SheetView;
  readonly onClose: () => void;
}

function PreviewDialog({ contents, view, onClose }: DialogProps): ReactElement {
  const pane = usePane();
  const [earlier, compareWith] = useState<FoundPlan | null>();
  const usual = useMemo(() => previewOf(contents, view), [contents, view]);
  const preview = useMemo(
    () => (earlier === undefined ? usual : previewOf(contents, view, earlier)),
    [contents, view, earlier, usual],
  );
  const goBack = <Button onClick={onClose}>Go back</Button>;
  if (typeof preview === "string" || typeof usual === "string") {
    return (
      <Question title="This cannot be published yet" answers={goBack} onEscape={onClose}>
        {String(preview)}
      </Question>
    );
  }

  const { publication, problems } = preview;
  const isInForce = contents.plans.some((plan) => isSamePlan(plan, publication));
  // The plan that it was compared with may have been deleted since.
  const editions = new Map(
    [usual.publication.since ?? [], contents.plans].flat().map(({ number, date }) => [number, date]),
  );
  editions.delete(usual.publication.number);
  const go = (): void => {
    onClose();
    void publish(pane, view.id, preview);
  };
  const answers = (
    <>
      {goBack}
      <ActionButton appearance={problems.length > 0 ? "secondary" : "primary"} action={go}>
        {problems.length > 0 ? "Publish anyway" : "Publish"}
      </ActionButton>
    </>
  );
  const title = isInForce ? `This is Plan ${publication.number} already` : `Publish as Plan ${publication.number}?`;
  return (
    <Question title={title} role="dialog" answers={answers} onEscape={onClose}>
      <Hint>
        {isInForce
          ? "Publishing it again writes only the sheets that were deleted or typed over."
          : "It becomes the plan in force, which the next is compared with. Allot sends nothing."}
        {problems.length > 0 && " The published sheets would not show these problems."}
      </Hint>
      <Alerts alerts={problems} />
      {editions.size > 0 && (
        <Picker
          label="Compare with"
          value={String(publication.since?.number ?? "")}
          onPick={(number) =>
            compareWith(number ? contents.plans.find((plan) => plan.number === Number(number)) : null)
          }
        >
          {[...editions].map(([number, date]) => (
            <option key={number} value={number}>
              Plan {number}, of {dateWords(date)}
            </option>
          ))}
          <option value="">Nothing, as a first plan</option>
        </Picker>
      )}
      {publication.since && <span>{affectedWords(publication)}</span>}
      <Pages publication={publication} />
    </Question>
  );
}

/** Opens a preview of all that would be sent. Nothing is written until the chair agrees. */
export function PublishButton({
  view,
  label = "Publish this solution",
}: {
  readonly view: SheetView;
  readonly label?: string;
}): ReactElement {
  const { contents } = usePaneState();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ActionButton size="small" action={() => setOpen(true)}>
        {label}
      </ActionButton>
      {isOpen && contents && <PreviewDialog contents={contents} view={view} onClose={() => setOpen(false)} />}
    </>
  );
}
