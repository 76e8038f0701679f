import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { counted } from "../../model/words";
import { vacantSections } from "../../report/publish/plan";
import { affectedWords, type Publication } from "../../report/publish/publication";
import { sheetsOf } from "../../report/publish/record";
import { goTo } from "../actions/navigate";
import type { Published } from "../state/results-state";
import { ActionButton } from "../ui/common/ActionButton";
import { Disclosure } from "../ui/common/Disclosure";
import { Heading } from "../ui/common/Heading";
import { Hint } from "../ui/common/Hint";
import { Row } from "../ui/common/Row";
import { Stack } from "../ui/common/Stack";
import { useReveal } from "../ui/common/use-reveal";
import { usePane, usePaneState } from "../ui/pane-context";
import { download, HAND_OUTS, openInExcel } from "./hand-outs";
import { Messages } from "./Messages";
import { closePublished } from "./publish-plan";

const useStyles = makeStyles({
  panel: {
    padding: tokens.spacingHorizontalMNudge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  links: { display: "flex", flexWrap: "wrap", gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}` },
});

function HandOuts({ publication }: { readonly publication: Publication }): ReactElement[] {
  const pane = usePane();
  return HAND_OUTS.map((handOut) => (
    <Stack key={handOut.title} gap="tight" role="group" aria-label={handOut.title}>
      <Heading as="h3">{handOut.title}</Heading>
      <Row>
        <ActionButton size="small" action={() => download(pane, handOut, publication)}>
          Download .{handOut.extension}
        </ActionButton>
        {!pane.files && (
          <ActionButton size="small" action={() => openInExcel(pane, handOut, publication)}>
            Open in Excel
          </ActionButton>
        )}
      </Row>
    </Stack>
  ));
}

/** All that there is to hand out. */
export function PublishedPlan({ publication, source }: Published): ReactElement | null {
  const styles = useStyles();
  const pane = usePane();
  const sheets = sheetsOf(publication, usePaneState().contents?.sheets ?? []);
  const panel = useReveal<HTMLDivElement>(publication);
  // It goes with its sheets.
  if (sheets.length === 0) return null;
  const [title, vacant] = [`Plan ${publication.number}`, vacantSections(publication.plan)];
  const close = (): void => closePublished(pane);
  return (
    <div ref={panel}>
      <Stack as="section" aria-label={`${title}, published`} className={styles.panel}>
        <Row stretch>
          <Heading as="h2">{title} is published</Heading>
          <Button appearance="transparent" size="small" aria-label="Close" icon={<DismissRegular />} onClick={close} />
        </Row>
        <Hint>From {source}. Nothing has been sent.</Hint>
        {publication.since && <span>{affectedWords(publication)}</span>}
        {vacant > 0 && <span>Still to be hired for: {counted(vacant, "section")}.</span>}
        <div className={styles.links}>
          {sheets.map(({ id, name }) => (
            <Link key={id} onClick={() => goTo(pane, name)}>
              {name.replace(`${title} `, "")}
            </Link>
          ))}
        </div>
        <HandOuts publication={publication} />
        <Hint>Send these, and not your own workbook: that holds everybody's wishes.</Hint>
        <Disclosure title="A message for each person">
          <Messages key={publication.digest} publication={publication} />
        </Disclosure>
      </Stack>
    </div>
  );
}
