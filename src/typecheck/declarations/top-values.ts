// The values of a module. One that has an error takes any type, so that its uses add no noise.
import { idOf } from "../../rename/renamed.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Bindings, Fixity, Name } from "../../syntax/tree.ts";
import { global } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { BindingChecker, type BindingSink, namesOf } from "../terms/bindings.ts";
import { PatternSynonym, refuseRecursiveSynonyms, type SynonymBinding } from "./pattern-synonyms.ts";

function topLevelSink(cx: Context, opaque: readonly Name[]): BindingSink {
  const components = new Set(opaque.map(idOf));
  return {
    isTopLevel: true,
    declare(written, type, span) {
      const name = written ? idOf(written) : cx.generatedName("pattern");
      const place = written?.span ?? span;
      cx.locals.delete(name);
      if (written) cx.env.addValue({ name, type, fieldOf: [], span: place });
      const role = components.has(name) ? "component" : "ordinary";
      return { use: global(name, place), define: (term) => cx.define(name, type, term, place, role) };
    },
  };
}

/** `afterEach` runs once a group of bindings has left all its constraints. */
export function checkTopValues(
  cx: Context,
  values: Bindings,
  fixities: ReadonlyMap<GlobalName, Fixity>,
  afterEach: () => void,
): void {
  const checker = new BindingChecker(cx, topLevelSink(cx, values.opaque));
  const broken = new Set<string>();
  const declare = (name: Name, work: () => void): void => {
    const done = cx.attempt(() => {
      work();
      return true;
    });
    if (!done) broken.add(idOf(name));
  };
  const synonyms = new Map<string, PatternSynonym>();
  const all = values.groups.flatMap((group) => group.bindings);
  const synonymBindings = all.filter((binding): binding is SynonymBinding => binding.tag === "patternSynonym");
  refuseRecursiveSynonyms(cx, synonymBindings);
  for (const signature of values.signatures) {
    const { name, sort } = signature;
    const binding =
      sort === "patternSynonym" ? synonymBindings.find((candidate) => candidate.name.id === name.id) : undefined;
    if (binding) declare(name, () => synonyms.set(idOf(name), new PatternSynonym(cx, binding, signature, fixities)));
    else if (sort === "value") declare(name, () => checker.declareSignature(signature));
  }
  for (const group of values.groups) {
    const sound = group.bindings.filter((binding) => !namesOf(binding).some((name) => broken.has(idOf(name))));
    for (const binding of sound) {
      if (binding.tag !== "patternSynonym" || synonyms.has(idOf(binding.name))) continue;
      declare(binding.name, () =>
        synonyms.set(idOf(binding.name), new PatternSynonym(cx, binding, undefined, fixities)),
      );
    }
    const bindings = sound.filter((binding) => binding.tag !== "patternSynonym");
    cx.attempt(() => checker.checkGroup({ ...group, bindings }));
    for (const name of bindings.flatMap(namesOf)) cx.locals.delete(idOf(name));
    afterEach();
  }
  for (const synonym of synonyms.values()) {
    cx.attempt(() => synonym.defineMatcher());
    cx.attempt(() => synonym.defineBuilder());
  }
}
