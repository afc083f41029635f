// Splits the bindings of a block into the groups that must be inferred together.
import { stronglyConnected } from "../support/graph.ts";
import type { BindingGroup, ValueBinding } from "../syntax/tree.ts";
import type { Uses } from "./scope.ts";

export interface AnalysedBinding {
  readonly binding: ValueBinding;
  /** The ids that it binds. */
  readonly defines: readonly string[];
  readonly uses: Uses;
}

export function groupBindings(bindings: readonly AnalysedBinding[], signed: ReadonlySet<string>): BindingGroup[] {
  const isSynonym = ({ binding }: AnalysedBinding): boolean => binding.tag === "patternSynonym";
  // Each round breaks the cycles that are left by ignoring more uses, so the order respects as many as it can.
  const rounds: readonly Tie[] = [
    () => true,
    (id, owner) => !signed.has(id) || isSynonym(owner),
    (id) => !signed.has(id),
  ];
  const groups = rounds.reduce<readonly (readonly AnalysedBinding[])[]>(
    (coarse, ties) => coarse.flatMap((group) => (group.length === 1 ? [group] : components(group, ties))),
    bindings.length === 0 ? [] : [bindings],
  );
  const positions = new Map(bindings.map((binding, position) => [binding, position]));
  return groups.map((group) => {
    const free = new Set(group.flatMap(({ uses }) => [...uses.locals].map((local) => local.id)));
    for (const { defines } of group) for (const id of defines) free.delete(id);
    const inSourceOrder = group.toSorted((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
    return { bindings: inSourceOrder.map(({ binding }) => binding), free: [...free] };
  });
}

type Tie = (id: string, owner: AnalysedBinding) => boolean;

function components(bindings: readonly AnalysedBinding[], ties: Tie): AnalysedBinding[][] {
  const owners = new Map(bindings.flatMap((binding) => binding.defines.map((id) => [id, binding] as const)));
  return stronglyConnected(bindings, ({ uses }) =>
    [...uses.values, ...[...uses.locals].map((local) => local.id)].flatMap((id) => {
      const owner = owners.get(id);
      return owner && ties(id, owner) ? [owner] : [];
    }),
  );
}
