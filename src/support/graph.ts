import { bug } from "./invariant.ts";

interface Visit<T> {
  readonly node: T;
  readonly index: number;
  readonly successors: Iterator<T>;
  low: number;
  open: boolean;
}

/** Strongly connected components, each after those that it reaches. Uses no recursion, so any depth is safe. */
export function stronglyConnected<T>(nodes: Iterable<T>, successorsOf: (node: T) => Iterable<T>): T[][] {
  const visits = new Map<T, Visit<T>>();
  const path: Visit<T>[] = [];
  const unplaced: Visit<T>[] = [];
  const components: T[][] = [];
  const enter = (node: T): void => {
    const index = visits.size;
    const visit = { node, index, low: index, open: true, successors: successorsOf(node)[Symbol.iterator]() };
    visits.set(node, visit);
    path.push(visit);
    unplaced.push(visit);
  };
  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const step = visit.successors.next();
      if (!step.done) {
        const seen = visits.get(step.value);
        if (!seen) enter(step.value);
        else if (seen.open) visit.low = Math.min(visit.low, seen.index);
        continue;
      }
      path.pop();
      if (visit.low === visit.index) {
        const members = unplaced.splice(unplaced.lastIndexOf(visit));
        for (const member of members) member.open = false;
        components.push(members.map((member) => member.node));
      } else {
        const parent = path.at(-1) ?? bug("a root always closes its component");
        parent.low = Math.min(parent.low, visit.low);
      }
    }
  }
  return components;
}
