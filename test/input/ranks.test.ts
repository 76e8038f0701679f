import { found, people, read, TITLED_COURSES } from "./fixtures";

const [WRITTEN, TURNED] = ["MA 101 > MA 210", "MA 210 > MA 101"];
const [FOLLOWED, UNCLEAR] = ["note assumed-ranks", "warning unclear-ranks"];

describe("numbers typed beside courses", () => {
  const outcome = (header: string, ...cells: string[]) => {
    const rows = [["Name", "Category", header], ...cells.map((cell) => ["Ines", 2, cell])];
    const reading = read(rows, { Courses: TITLED_COURSES });
    return [people(reading.department), found(reading)];
  };
  const expected = (order: string, problem: string) => [
    [`Ines (2): ${order}`],
    problem ? [`${problem} Preferences!C2`] : [],
  ];

  test.each([
    ["MA 101 (3), MA 210 (1)", TURNED, FOLLOWED],
    ["MA 101 (2)\nMA 210 (1)", TURNED, FOLLOWED],
    ["MA 101 (2) MA 210 (1)", TURNED, FOLLOWED],
    ["MA 101: 2; MA 210: 1", TURNED, FOLLOWED],
    ["MA 101 - Calculus 1 (2); MA 210 [1]", TURNED, FOLLOWED],
    ["MA 101 (third choice), MA 210 (2nd)", TURNED, FOLLOWED],
    ["2. MA 101; 1. MA 210", TURNED, FOLLOWED],
    ["2) Calculus 1\n1) Groups, Rings and Fields", TURNED, FOLLOWED],
    ["Choice 2: MA 101; Choice 1: MA 210", TURNED, FOLLOWED],
    ["1. MA 101; 1. MA 210", "MA 101 = MA 210", FOLLOWED],
    ["1. MA 101 (4); 2. MA 210 (1)", WRITTEN, ""],
    ["MA 101 (1), MA 210 (2)", WRITTEN, ""],
    ["MA 101 (2 sections), MA 210 (1 credit)", WRITTEN, "warning unread-remark"],
    ["MA 101 - Maths-2; MA 210 - Maths-1", WRITTEN, ""],
    ["MA 101 (Maths 2) MA 210 (Maths 1)", WRITTEN, ""],
    ["MA 101 (4), MA 210 (3)", WRITTEN, UNCLEAR],
    ["MA 101 (1), MA 210 (1)", WRITTEN, UNCLEAR],
    ["MA 101, MA 210 (1)", WRITTEN, UNCLEAR],
    ["MA 101; 1. MA 210", WRITTEN, UNCLEAR],
  ])("%j", (cell, order, problem) => expect(outcome("Preferences", cell)).toEqual(expected(order, problem)));

  test("count over a person's rows", () => {
    expect(outcome("Preferences", "2. MA 101", "1. MA 210")).toEqual(expected(TURNED, FOLLOWED));
    expect(outcome("Preferences", "1. MA 101", "1. MA 210")).toEqual(expected(WRITTEN, UNCLEAR));
  });

  test("are no ranks under a header that asks for ratings", () => {
    expect(outcome("Rate the courses", "MA 101 (5), MA 210 (1)")).toEqual(expected(WRITTEN, UNCLEAR));
  });
});

describe.each(["#", "No."])("a column headed %s", (header) => {
  test.each([
    [2, 1, TURNED, FOLLOWED],
    [7, 8, WRITTEN, ""],
    [4, 4, WRITTEN, ""],
    [8, 7, WRITTEN, UNCLEAR],
  ])("with %d and %d", (first, second, order, problem) => {
    const reading = read(`${header} | Name | Category | Course
      ${first} | Ines | 2 | MA 101
      ${second} | Ines | 2 | MA 210`);
    expect(people(reading.department)).toEqual([`Ines (2): ${order}`]);
    expect(found(reading)).toEqual(problem ? [`${problem} Preferences!A2`] : []);
  });
});

test("an equals sign ties codes that have a letter before their number", () => {
  const Courses = "Course | Type \n CS F102 | FD_CDC \n CS F105 | FD_CDC \n CS F110 | FD_Elec";
  const { department } = read("Name | Category | Choice 1 | Choice 2 \n Ines | 4 | CS F110 | CS F102 = CS F105", {
    Courses,
  });
  expect(people(department)).toEqual(["Ines (4): CS F110 > CS F102 = CS F105"]);
});
