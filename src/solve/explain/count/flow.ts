/** Something that needs `amount`, and the people who may give it. */
export interface Demand {
  readonly amount: number;
  readonly takers: readonly number[];
}

/** Demands that together need more than all of their takers can give. */
export interface Bottleneck {
  readonly demands: readonly number[];
  readonly people: readonly number[];
}

/**
 * A bottleneck, if there is one, by a maximum flow (Hall's theorem). It is the one around the demand that is left
 * shortest. The graph is the lists of takers as they come, where a library would want millions of edges built.
 */
export function findBottleneck(demands: readonly Demand[], capacities: readonly number[]): Bottleneck | null {
  const room = [...capacities];
  const lack = demands.map(({ amount }) => amount);
  const given = capacities.map(() => new Map<number, number>());
  const give = (person: number, demand: number, amount: number): void => {
    const total = (given[person].get(demand) ?? 0) + amount;
    if (total > 0) given[person].set(demand, total);
    else given[person].delete(demand);
    [room[person], lack[demand]] = [room[person] - amount, lack[demand] - amount];
  };

  /** Sends more to a demand along a shortest path. Failing that, it gives the people whom the search reached. */
  function extend(start: number, skipped: ReadonlySet<number>): Set<number> | "extended" {
    const leaver = new Map<number, readonly [person: number, joins: number] | null>([[start, null]]);
    const reached = new Set<number>();
    for (const demand of leaver.keys()) {
      for (const person of demands[demand].takers) {
        if (reached.has(person) || skipped.has(person)) continue;
        reached.add(person);
        if (room[person] > 0) {
          const path: (readonly [person: number, leaves: number, joins: number])[] = [];
          for (let at = demand, step = leaver.get(at); step; at = step[1], step = leaver.get(at))
            path.push([step[0], at, step[1]]);
          const amount = Math.min(
            room[person],
            lack[start],
            ...path.map(([mover, leaves]) => given[mover].get(leaves)!),
          );
          give(person, demand, amount);
          for (const [mover, leaves, joins] of path) {
            give(mover, leaves, -amount);
            give(mover, joins, amount);
          }
          return "extended";
        }
        for (const held of given[person].keys()) if (!leaver.has(held)) leaver.set(held, [person, demand]);
      }
    }
    return reached;
  }

  const scarcestFirst = [...demands.keys()].sort((a, b) => demands[a].takers.length - demands[b].takers.length);
  const spent = new Set<number>();
  for (const demand of scarcestFirst) {
    for (const person of demands[demand].takers) {
      if (lack[demand] > 0 && room[person] > 0) give(person, demand, Math.min(room[person], lack[demand]));
    }
    while (lack[demand] > 0) {
      const reached = extend(demand, spent);
      if (reached === "extended") continue;
      for (const person of reached) spent.add(person);
      break;
    }
  }

  const shortest = lack.reduce((most, amount, demand) => (amount > (lack[most] ?? 0) ? demand : most), -1);
  if (shortest < 0) return null;
  const people = extend(shortest, new Set()) as Set<number>;
  const isWithin = ({ takers }: Demand): boolean =>
    (takers.length > 0 || people.size === 0) && takers.every((person) => people.has(person));
  return {
    demands: [...demands.keys()].filter((demand) => isWithin(demands[demand])),
    people: [...people].sort((a, b) => a - b),
  };
}
