// Data and Lift, which describe a value by the names of its constructors.
import { tupleName } from "../../../core/builtin-names.ts";
import { globalName, moduleOf, ownName } from "../../../support/names.ts";
import type { Expression, Pattern } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import type { Derivation } from "./derivation.ts";

export function deriveLift(derivation: Derivation): void {
  const { build } = derivation;
  derivation.needFields();
  const clauses = derivation.constructors.map((each) => {
    const { pattern, fields } = derivation.open(each, "a");
    const lifted = build.list(fields.map((field) => build.call(derivation.member("lift"), field)));
    const name = [moduleOf(each.name), ownName(each.name)].map((text) => build.string(text));
    return build.clause(
      [pattern],
      build.call("Language.Haskell.TH.Internal.Compiler.liftConstructor", ...name, lifted),
    );
  });
  derivation.define("lift", clauses.length > 0 ? clauses : [derivation.absurd(0)]);
}

function description({ build }: Derivation, { name, fields, notation }: ConstructorInfo): Expression {
  const labels = build.list(fields.flatMap(({ label }) => (label ? [build.string(label.text)] : [])));
  return build.construct(tupleName(3), build.string(ownName(name)), labels, build.boolean(notation === "infix"));
}

export function deriveData(derivation: Derivation): void {
  const { build, constructors, request } = derivation;
  derivation.needFields();
  derivation.needTypeable();

  const folds = constructors.map((each) => {
    const [step, start] = [build.local("k"), build.local("z")];
    const { pattern, fields } = derivation.open(each, "a");
    const bare = build.apply(start, build.construct(each.name));
    return build.clause(
      [step, start, pattern],
      fields.reduce((sofar, field) => build.apply(step, sofar, field), bare),
    );
  });
  derivation.define("gfoldl", folds.length > 0 ? folds : [derivation.absurd(2)]);

  const [step, start, wanted] = [build.local("k"), build.local("z"), build.local("c")];
  const unfolds = constructors.map(({ name, fields }, index): [Pattern, Expression] => [
    index + 1 < constructors.length ? build.integer(index + 1) : build.wildcard,
    fields.reduce((sofar) => build.apply(step, sofar), build.apply(start, build.construct(name))),
  ]);
  const position = build.call(derivation.member("constrIndex"), wanted);
  derivation.define("gunfold", [build.clause([step, start, wanted], build.match(position, unfolds))]);

  const name = build.string(globalName(moduleOf(request.data.name), ownName(derivation.typeName)));
  const described = build.list(constructors.map((each) => description(derivation, each)));
  const whole = build.call(derivation.member("algebraicType"), name, described);
  derivation.define("dataTypeOf", [build.clause([build.wildcard], whole)]);

  // The default asks for the value's tag, and a newtype has only that of its content.
  if (!request.data.isNewtype) return;
  const value = build.local("a");
  const ownType = build.call(derivation.member("dataTypeOf"), value);
  const first = build.call(derivation.member("indexConstr"), ownType, build.integer(1));
  derivation.define("toConstr", [build.clause([value], first)]);
}
