import { compareSolutions, OUTCOME_WORDS, type PersonalChange } from "../compare/comparison";
import type { Run } from "../solved-run";
import { mapInSteps, type Steps } from "../steps";
import type { Row, Section } from "./section";

const MOST_ALERTS = 5;

function alertText(alerts: readonly string[]): string {
  const more = alerts.length > MOST_ALERTS ? [`And ${alerts.length - MOST_ALERTS} more.`] : [];
  return [...alerts.slice(0, MOST_ALERTS), ...more].join("\n");
}

function changeText({ outcome, loses, gains }: PersonalChange): string {
  const lines = [...loses.map((what) => `Gives up ${what}`), ...gains.map((what) => `Takes ${what}`)];
  return [`(${OUTCOME_WORDS[outcome]})`, ...lines].join("\n");
}

/** In a re-plan: what a chair must not overlook, and then who gives up and takes what. */
export function* changeSections({ inputs: { department }, result: { solutions }, from }: Run): Steps<Section[]> {
  if (!from) return [];
  const compared = yield* mapInSteps(solutions, ({ solution }) =>
    compareSolutions(department, from.baseline, solution),
  );
  const alerts = compared.map(({ alerts }) => alertText(alerts));
  const texts = compared.map(({ changes }) => new Map(changes.map((one) => [one.instructor, changeText(one)])));
  const names = new Set(texts.flatMap((byName) => [...byName.keys()]));
  const people = [...names].map((name): Row => [name, ...texts.map((byName) => byName.get(name) ?? "no change")]);
  const rows: Row[] = alerts.some(Boolean) ? [["Take note", ...alerts], ...people] : people;
  return [{ heading: `What changes from ${from.name}`, rows }];
}
