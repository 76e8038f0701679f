import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { counted, listed } from "../../model/words";
import { vacantSections } from "../../report/publish/plan";
import { affectedWords, describePublication, lackingPages, peopleWords } from "../../report/publish/publication";
import type { Publication } from "../../report/publish/record";
import { describeRegistrar, registrarRows } from "../../report/publish/registrar";
import { dateWords } from "../../report/publish/words";
import { askToReplan } from "../actions/generate";
import { goTo } from "../actions/navigate";
import type { Contents } from "../state/contents";
import { ActionButton } from "../ui/common/ActionButton";
import { Disclosure } from "../ui/common/Disclosure";
import { Heading, Hint, Row, Stack, useReveal } from "../ui/common/layout";
import { Note } from "../ui/common/Note";
import { usePane, usePaneState } from "../ui/pane-context";
import { HandOut } from "./HandOut";
import { Messages } from "./Messages";
import { type PlanStatus, planStatus } from "./plan-status";
import { askToWithdraw, restoreSheets } from "./publish-plan";
import { PublishButton } from "./PublishButton";

const useStyles = makeStyles({
  panel: {
    padding: tokens.spacingHorizontalMNudge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  source: { fontSize: "inherit" },
  links: { display: "flex", flexWrap: "wrap", gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}` },
});

async function registrarCsv({ plan }: Publication): Promise<Uint8Array> {
  const { csvText } = await import(/* webpackChunkName: "write-csv" */ "../../files/write/csv");
  return new TextEncoder().encode(csvText(registrarRows(plan)));
}

/** Why what is handed out no longer tells the whole truth, if it does not. */
function outdatedWords({ unpublished, problems: [first, ...others] }: PlanStatus): string | undefined {
  if (unpublished)
    return `Its files and messages lack what has changed since. ${unpublished.length > 0 ? peopleWords(unpublished) : ""}`;
  const more = others.length > 0 ? ` It has ${counted(others.length, "other problem")}.` : "";
  return first && `It does not fit the sheets as they now stand. ${first}${more}`;
}

function HandOuts({
  publication,
  plans,
}: {
  readonly publication: Publication;
  readonly plans: Contents["plans"];
}): ReactElement {
  const pane = usePane();
  const lacking = useMemo(() => lackingPages(publication, plans).map(({ name }) => name), [publication, plans]);
  const [name, vacant] = [`Teaching plan ${publication.number}`, vacantSections(publication.plan)];
  const restore = (
    <ActionButton size="small" action={() => restoreSheets(pane, publication)}>
      Write again
    </ActionButton>
  );
  return (
    <>
      {lacking.length > 0 && (
        <Note intent="info" actions={restore}>
          Deleted or typed over: {listed(lacking)}. The files and messages here are as published.
        </Note>
      )}
      {publication.since && <span>{affectedWords(publication)}</span>}
      {vacant > 0 && <span>Still to be hired for: {counted(vacant, "section")}.</span>}
      <HandOut title="Plan for faculty" name={`${name}.xlsx`} sheets={() => describePublication(publication)} />
      <HandOut
        title="CSV for the registrar"
        name={`${name}.csv`}
        sheets={() => [describeRegistrar(publication.plan)]}
        bytes={() => registrarCsv(publication)}
        howToSave="Save it from there as CSV UTF-8."
      />
      <Hint>Allot sends nothing. Send these, and not your own workbook: that holds everybody's wishes.</Hint>
      <Disclosure title="A message for each person">
        <Messages publication={publication} />
      </Disclosure>
    </>
  );
}

function Panel({ contents, children }: { readonly contents: Contents; readonly children: ReactNode }): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const { views, activeSheetId } = usePaneState();
  const { plans } = contents;
  const [{ name, date, sheets, list, sourceSheet }] = plans;
  const source = sourceSheet && views.get(sourceSheet.id);
  const status = useMemo(() => planStatus(contents, source), [contents, source]);
  const { publication, unpublished } = status;
  const outdated = outdatedWords(status);
  const isInView = sheets.some(({ sheet }) => sheet.id === activeSheetId);
  const panel = useReveal<HTMLDivElement>(isInView);
  return (
    <div ref={panel}>
      <Stack as="section" aria-label="Plan in force" className={styles.panel}>
        <Heading as="h2">{name} is published</Heading>
        <Hint>
          In force since {dateWords(date)}
          {sourceSheet && (
            <>
              , from{" "}
              <Link inline className={styles.source} onClick={() => goTo(pane, sourceSheet.name)}>
                {sourceSheet.name}
              </Link>
            </>
          )}
          {!sourceSheet && publication?.source && `, from ${publication.source.name}, which is gone`}.
        </Hint>
        {outdated && <Note intent="warning">{outdated}</Note>}
        <Row>
          {unpublished && source && <PublishButton view={source} label="Publish the changes" />}
          {list && (
            <ActionButton size="small" action={() => askToReplan(pane, list.id, name)}>
              Re-plan
            </ActionButton>
          )}
          {children}
        </Row>
        <Disclosure title="Sheets, files and messages" startsOpen={isInView}>
          <Stack>
            <div className={styles.links}>
              {sheets
                .filter(({ sheet }) => !sheet.hidden)
                .map(({ sheet }) => (
                  <Link key={sheet.id} onClick={() => goTo(pane, sheet.name)}>
                    {sheet.name.replace(`${name} `, "")}
                  </Link>
                ))}
            </div>
            {publication ? (
              <HandOuts publication={publication} plans={plans} />
            ) : (
              <Hint>Publish a solution to get files and messages.</Hint>
            )}
            <Row>
              <ActionButton size="small" action={() => askToWithdraw(pane, plans)}>
                Withdraw this plan
              </ActionButton>
            </Row>
          </Stack>
        </Disclosure>
      </Stack>
    </div>
  );
}

/** The home of the newest published plan. `children` are further buttons. */
export function PlanInForce({ children }: { readonly children?: ReactNode }): ReactElement | null {
  const { contents } = usePaneState();
  const plan = contents?.plans.at(0);
  if (!contents || !plan) return null;
  return (
    <Panel key={`${plan.number} ${plan.digest}`} contents={contents}>
      {children}
    </Panel>
  );
}
