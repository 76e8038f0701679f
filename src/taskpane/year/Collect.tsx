import { Body1, Radio, RadioGroup } from "@fluentui/react-components";
import { type ChangeEvent, type ReactElement, useMemo, useRef, useState } from "react";
import { counted, listed } from "../../model/words";
import { awaited, reminderText, type Survey, surveyOf } from "../../report/year/answers";
import { FACULTY_FILE, PRIVACY } from "../../report/year/faculty-workbook";
import { withoutRow } from "../../report/year/write-answers";
import { setUpSheets } from "../actions/set-up";
import { ActionButton } from "../ui/common/ActionButton";
import { CopyableText } from "../ui/common/CopyableText";
import { Disclosure } from "../ui/common/Disclosure";
import { Hint, Row, Stack } from "../ui/common/layout";
import { usePane, usePaneState } from "../ui/pane-context";
import { bringInAnswers, facultyWorkbook } from "./collecting";
import { NewWorkbookDialog } from "./NewWorkbookDialog";

const NAMED_IN_THE_LINE = 3;

const COPIES = { mailed: "To mail to each person", shared: "To share with everybody" } as const;

/** Who has not answered, and what to send them. */
function Awaited({ survey }: { readonly survey: Survey }): ReactElement {
  const people = awaited(survey).map((i) => survey.department.instructors[i]);
  if (people.length === 0) return <Hint>Everybody has answered.</Hint>;
  const names = people.map(({ name }) => name);
  const addresses = people.flatMap(({ email }) => email ?? []);
  const unreachable = people.flatMap(({ name, email }) => (email ? [] : name));
  const title = `${counted(names.length, "person has", "people have")} not answered: ${listed(names, NAMED_IN_THE_LINE)}`;
  return (
    <Disclosure title={title}>
      <Stack>
        {names.length > NAMED_IN_THE_LINE && <Hint>{listed(names)}.</Hint>}
        {addresses.length > 0 && <CopyableText label="Their addresses" text={addresses.join("; ")} rows={2} />}
        {unreachable.length > 0 && (
          <Hint>
            An Email column beside their loads would give the address of {listed(unreachable, NAMED_IN_THE_LINE)}.
          </Hint>
        )}
        <CopyableText label="A reminder. Allot sends nothing" text={reminderText(survey)} />
      </Stack>
    </Disclosure>
  );
}

function FacultyWorkbookDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const pane = usePane();
  const [copy, setCopy] = useState("mailed");
  const describe = (): ReturnType<typeof facultyWorkbook> => facultyWorkbook(pane, copy === "shared");
  return (
    <NewWorkbookDialog
      title="Make a workbook for faculty"
      fileName={FACULTY_FILE}
      describe={describe}
      onClose={onClose}
    >
      <Body1>
        It has the classes on offer and a row for each person, and needs only Excel. It has no loads, rules, priorities
        or plans.
      </Body1>
      <RadioGroup aria-label="Kind of copy" value={copy} onChange={(_, { value }) => setCopy(value)}>
        {(["mailed", "shared"] as const).map((kind) => (
          <Radio
            key={kind}
            value={kind}
            label={
              <Stack as="span" gap="tight">
                {COPIES[kind]} <Hint>{PRIVACY[kind]}</Hint>
              </Stack>
            }
          />
        ))}
      </RadioGroup>
    </NewWorkbookDialog>
  );
}

/** Asking faculty for their wishes, and bringing in what they say. */
export function Collect(): ReactElement | null {
  const pane = usePane();
  const reading = usePaneState().contents?.reading;
  const survey = reading && surveyOf(reading);
  const late = useMemo(() => (survey ? withoutRow(survey).map((i) => survey.answers[i].name) : []), [survey]);
  const chooser = useRef<HTMLInputElement>(null);
  const [isAsking, setAsking] = useState(false);
  if (!survey?.answers.length) return null;

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    void bringInAnswers(pane, [...(target.files ?? [])]);
    // Choosing the same file again must count as a change.
    target.value = "";
  }

  return (
    <Stack as="section" aria-label="Faculty's wishes">
      <Awaited survey={survey} />
      <input ref={chooser} hidden type="file" multiple accept=".xlsx,.xlsm,.csv,.tsv,.txt" onChange={choose} />
      <Row>
        <ActionButton size="small" action={() => setAsking(true)}>
          Make a workbook for faculty
        </ActionButton>
        <ActionButton size="small" action={() => chooser.current?.click()}>
          Bring in answers
        </ActionButton>
      </Row>
      {late.length > 0 && (
        <Row>
          <ActionButton size="small" action={() => setUpSheets(pane)}>
            Set up sheets
          </ActionButton>
          <Hint>Adds a row for {listed(late, NAMED_IN_THE_LINE)}.</Hint>
        </Row>
      )}
      {isAsking && <FacultyWorkbookDialog onClose={() => setAsking(false)} />}
    </Stack>
  );
}
