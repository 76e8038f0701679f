import { Body1 } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { problemWords } from "../../report/wording";
import { facultySheets } from "../../report/year/faculty-workbook";
import { readOwnWishes } from "../../report/year/own-wishes";
import { Heading, Hint, Stack } from "../ui/common/layout";
import { Lines } from "../ui/common/lists";
import { Alerts } from "../ui/common/Note";
import { Picker } from "../ui/common/Picker";
import { usePaneState } from "../ui/pane-context";

/** All that the pane offers in a workbook for faculty. It follows the sheet as one types. */
export function OwnWishes(): ReactElement {
  const sheets = usePaneState().contents?.sheets;
  const people = useMemo(() => {
    const own = facultySheets(sheets ?? []);
    return own ? readOwnWishes(own.offer, own.wishes) : [];
  }, [sheets]);
  const [name, setName] = useState("");
  const own = people.find((person) => person.name === name);
  return (
    <Stack as="section" aria-label="Your wishes">
      <Heading as="h2">Check your wishes</Heading>
      <Body1>Fill in your row on the sheet, then pick your name to see how your chair will get it.</Body1>
      <Picker label="Your name" value={name} onPick={setName}>
        <option value="">Choose a name</option>
        {people.map((person) => (
          <option key={person.name} value={person.name}>
            {person.name}
          </option>
        ))}
      </Picker>
      {own && (
        <>
          <Lines lines={own.lines} />
          <Alerts alerts={own.problems.map(problemWords)} />
          {own.problems.length === 0 && <Hint>{own.verdict}</Hint>}
        </>
      )}
    </Stack>
  );
}
