import { readDepartment } from "../../src/input/read-department";
import { timeLines } from "../../src/taskpane/state/words";
import { GEOLOGY } from "./geology";

test.each([
  ["before 10", ["Every day before 10:00"]],
  ["after 4pm", ["Every day after 16:00"]],
  ["Fridays; TR 2:00-5:00 pm", ["TR 14:00-17:00", "F all day"]],
  ["", []],
])("somebody who wrote %j under Unavailable can read it back", (typed, lines) => {
  const Instructors = GEOLOGY.Instructors.map((row, at) => (at === 1 ? [...row.slice(0, 3), typed] : row));
  const grids = Object.entries({ ...GEOLOGY, Instructors }).map(([name, rows]) => ({ name, rows, top: 0, left: 0 }));
  const { instructors } = readDepartment(grids).department;
  const { unavailable = [] } = instructors.find(({ name }) => name === "Orla Venn");
  expect(timeLines(unavailable).sort()).toEqual([...lines].sort());
});
