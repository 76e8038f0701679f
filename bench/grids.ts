import { requireAgreement, solveApart } from "./apart";
import { GRID_SHAPES } from "./grid-generator";
import { printTable, type Verdict } from "./measure";

const SIZES = [72, 150];

/** Full grids of ratings, each in a new process. The smaller are also solved by the plain model on highs. */
export function grids(): Verdict[] {
  const rows = GRID_SHAPES.flatMap(({ name: shape }) =>
    SIZES.map((size) => {
      const own = solveApart({ shape, size, seed: 1, count: 5 });
      const peer = size === SIZES[0] ? solveApart({ shape, size, seed: 1, count: 1, peer: true }) : undefined;
      if (peer) requireAgreement(`${shape} ${size}`, own, peer);
      const peerTime = peer ? (peer.isProven ? peer.firstMs : "limit") : "";
      return [
        shape,
        `${size} by ${2 * size}`,
        own.isProven ? own.firstMs : "limit",
        own.allProven ? own.ms : "limit",
        peerTime,
      ];
    }),
  );
  printTable(
    "Full grids of ratings",
    ["Shape", "People by courses", "First, ms", "Five, ms", "The peer's first, ms"],
    rows,
  );
  return [];
}
