import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { csvText } from "../src/files/write/csv";
import type { CellValue } from "../src/model/grid";
import { type Random, seededRandom, shuffled } from "../src/model/random";
import { buildCommandLine, COMMAND_LINE, printTable, type Verdict } from "./measure";

const HEAP_MB = 1024;

type Sheets = Record<string, CellValue[][]>;

interface Case {
  readonly name: string;
  readonly sheets: (random: Random) => Sheets;
  readonly flags: string;
  readonly seconds: number;
  /** The code of the problem with which it should be refused. */
  readonly refusal?: string;
}

const codeOf = (course: number): string => `C ${1000 + course}`;
const range = (length: number): number[] => [...Array(length).keys()];

/** Half as many required courses as people, so that there is a plan. */
function courses(people: number, count: number): CellValue[][] {
  return [
    ["Course code", "Type", "Sections"],
    ...range(count).map((c) => [codeOf(c), c < people / 2 ? "FD_CDC" : "FD_Elec", 1]),
  ];
}

function rankings(people: number, count: number): Case["sheets"] {
  const wishes = (random: Random): string[] => {
    const picked = new Set<number>();
    while (picked.size < 10) picked.add(Math.floor(random() * (picked.size % 2 ? count : people / 2)));
    return [...picked].map(codeOf);
  };
  return (random) => ({
    courses: courses(people, count),
    preferences: [
      ["Name", "Category", ...range(10).map((place) => `Choice ${place + 1}`)],
      ...range(people).map((i) => [`Person ${i + 1}`, 2 + (i % 2), ...wishes(random)]),
    ],
  });
}

function ratings(people: number, count: number): Case["sheets"] {
  return (random) => ({
    courses: courses(people, count),
    preferences: [
      ["Rate each course from 1 to 5"],
      ["Name", "Category", ...range(count).map(codeOf)],
      ...range(people).map((i) => [
        `Person ${i + 1}`,
        2 + (i % 2),
        ...range(count).map(() => 1 + Math.floor(5 * random())),
      ]),
    ],
  });
}

const clock = (minutes: number): string => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;

/** Few courses with very many timed sections each, in 12 terms, and everybody lists them all. */
function crowded(
  people: number,
  classes: number,
  meets: (k: number) => string,
  avoids: readonly string[] = [""],
): Case["sheets"] {
  return (random) => ({
    courses: [
      ["Course", "Type", "Term", "Section label", "Credits", "Meets"],
      ...range(classes).map((k) => [
        codeOf(k % 5),
        k % 3 ? "Required" : "Elective",
        `Block ${1 + (k % 12)}`,
        `S${k}`,
        3 + (k % 2),
        meets(k),
      ]),
    ],
    instructors: [
      ["Name", "Max credits", "Max preps", "Avoids"],
      ...range(people).map((i) => [`Person ${i + 1}`, 16, 4, avoids[i % avoids.length]]),
    ],
    preferences: [
      ["Name", ...range(5).map((place) => `Choice ${place + 1}`)],
      ...range(people).map((i) => [
        `Person ${i + 1}`,
        ...shuffled(range(5), random)
          .sort((a, b) => Number(a > 1) - Number(b > 1))
          .map(codeOf),
      ]),
    ],
  });
}

const staggered = (k: number): string =>
  `${["MW", "TR", "F"][k % 3]} ${clock(480 + ((7 * k) % 600))}-${clock(510 + ((7 * k) % 600))}`;
const countless = (k: number): string =>
  range(1800)
    .map(
      (at) =>
        `${"MTWRF"[at % 5]} ${clock(480 + k + 2 * Math.floor(at / 5))}-${clock(481 + k + 2 * Math.floor(at / 5))}`,
    )
    .join("; ");

const MANY = "--count 100 --min-difference 1";

const CASES: readonly Case[] = [
  { name: "30 people, 5,000 courses", sheets: rankings(30, 5000), flags: `${MANY} --out x.xlsx`, seconds: 30 },
  {
    name: "Full grid, 2,000 by 4,500",
    sheets: ratings(2000, 4500),
    flags: "--time-limit 10",
    seconds: 5,
    refusal: "over-limit",
  },
  { name: "2,000 people, 5,000 courses", sheets: rankings(2000, 5000), flags: "--time-limit 10", seconds: 11 },
  {
    name: "2,000 people, 5,000 courses",
    sheets: rankings(2000, 5000),
    flags: "--time-limit 10 --out x.xlsx",
    seconds: 11,
  },
  { name: "2,000 people, 5,000 courses", sheets: rankings(2000, 5000), flags: `${MANY} --out x.xlsx`, seconds: 31 },
  { name: "Full grid, 300 by 500", sheets: ratings(300, 500), flags: "--time-limit 10", seconds: 11 },
  { name: "Full grid, 300 by 500", sheets: ratings(300, 500), flags: "--time-limit 10 --out x.xlsx", seconds: 11 },
  { name: "Full grid, 500 by 1,000", sheets: ratings(500, 1000), flags: "--time-limit 10", seconds: 11 },
  ...[400, 1000].map((people) => ({
    name: `${people} people, 5 courses of ${people / 2} timed sections`,
    sheets: crowded(people, 2.5 * people, staggered),
    flags: "--time-limit 10",
    seconds: 12,
  })),
  {
    name: "The last, with wishes about times",
    sheets: crowded(1000, 2500, staggered, ["mornings", "afternoons", "MW"]),
    flags: "--time-limit 10",
    seconds: 12,
  },
  {
    name: "2,000 people, 5 courses of 1,000",
    sheets: crowded(2000, 5000, staggered),
    flags: "--time-limit 10",
    seconds: 5,
    refusal: "over-limit",
  },
  {
    name: "50 classes with 1,800 meetings each",
    sheets: crowded(20, 50, countless),
    flags: "--time-limit 10",
    seconds: 5,
    refusal: "over-limit",
  },
];

/** Runs the built command line as a user would, in a process of its own. */
function measure(
  { name, sheets, flags, refusal }: Case,
  folder: string,
): { seconds: number; outcome: string; isRight: boolean } {
  const files = Object.entries(sheets(seededRandom(name))).map(([sheet, rows]) => {
    fs.writeFileSync(path.join(folder, `${sheet}.csv`), csvText(rows));
    return `${sheet}.csv`;
  });
  const program = [`--max-old-space-size=${HEAP_MB}`, COMMAND_LINE];
  const start = performance.now();
  const { status, stdout } = spawnSync(
    process.execPath,
    [...program, "solve", ...files, ...flags.split(" "), "--json"],
    {
      cwd: folder,
      maxBuffer: 2 ** 30,
      encoding: "utf8",
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!stdout) return { seconds, outcome: "crashed", isRight: false };
  const { solutions, problems, written } = JSON.parse(stdout);
  const code = problems.find(({ severity }: { severity: string }) => severity === "error")?.code;
  if (status !== 0) return { seconds, outcome: `refused: ${code}`, isRight: code === refusal };
  const size = written ? `, ${(fs.statSync(path.join(folder, written)).size / 2 ** 20).toFixed(1)} MB written` : "";
  const proven = solutions.filter((solution: { proven: boolean }) => solution.proven).length;
  return { seconds, outcome: `${solutions.length} found, ${proven} proven${size}`, isRight: !refusal };
}

export function limits(): Verdict[] {
  buildCommandLine();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-limits-"));
  try {
    const results = CASES.map((each) => ({ ...measure(each, folder), each }));
    printTable(
      "At the limits, with a 1 GB heap",
      ["Input", "Flags", "Outcome", "Seconds", "At most"],
      results.map(({ each, outcome, seconds }) => [
        each.name,
        `\`${each.flags}\``,
        outcome,
        seconds.toFixed(1),
        each.seconds,
      ]),
    );
    const met = results.filter(({ each, isRight, seconds }) => isRight && seconds <= each.seconds).length;
    const measured = "Input at the limits ends in time, reading and writing included";
    return [
      { measure: measured, target: "every case", result: `${met} of ${CASES.length}`, met: met === CASES.length },
    ];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
