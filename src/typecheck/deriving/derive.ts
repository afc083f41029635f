// The strategies of deriving. Each declares an instance, and says how its methods come about.
import { TypeName } from "../../core/builtin-names.ts";
import { LibraryClass } from "../../rename/library-names.ts";
import { refuse } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import { call, cast, global } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { addEquation } from "../declarations/families.ts";
import {
  defaultMethod,
  type InstanceBody,
  type InstanceScope,
  type MethodSource,
  writtenMethods,
} from "../declarations/instance-bodies.ts";
import {
  addAssociatedEquation,
  addDefaultEquations,
  associatedFamilies,
  classInfoOf,
  declareInstance,
} from "../declarations/instance-heads.ts";
import type { InstanceInfo, TypeInfoOf } from "../entities.ts";
import { kindOf } from "../kinds.ts";
import { splitParameters } from "../schemes.ts";
import { TypePrinter } from "../show-type.ts";
import { coercibleType, representationOf, unwrapNewtype } from "../solve/coercible.ts";
import { withSkolems } from "../terms/polymorphism.ts";
import { constructorType, familyType, resolve, type Type } from "../type.ts";
import { substitute, substitution, variablesOf } from "../type-operations.ts";
import type { DeferredClaim } from "../typed.ts";
import type { DerivingRequest } from "./requests.ts";
import { deriveStock, isStockClass, stockTargetArity } from "./stock.ts";

export interface Derivation extends InstanceBody {
  /** The instance's own list, to which inference adds. Nothing where the context was written. */
  readonly inferred: Type[] | undefined;
  /** Wants what the methods will need, beside the superclasses. */
  probe(inside: InstanceScope): void;
}

type Plan = Pick<Derivation, "methods" | "probe" | "expectsAll">;

/** The stock classes that a newtype takes from its content where that is allowed. */
const THROUGH_NEWTYPE: readonly GlobalName[] = [LibraryClass.enum, LibraryClass.functor, LibraryClass.foldable];

interface Subject {
  readonly target: Type;
  readonly data: TypeInfoOf<"data"> | undefined;
  readonly args: readonly Type[];
}

function subjectOf(cx: Context, { head }: DerivingRequest): Subject {
  const target = resolve(head.args.at(-1) ?? head);
  if (target.tag !== "constructor") return { target, data: undefined, args: [] };
  const extra = splitParameters(kindOf(cx.env, target))[0].map((kind) => cx.rigid("a", kind));
  const represented = representationOf(cx.env, constructorType(target.name, [...target.args, ...extra]));
  if (represented?.tag !== "constructor") return { target, data: undefined, args: [] };
  return { target, data: cx.env.typeOfSort("data", represented.name), args: represented.args };
}

function chooseStrategy(cx: Context, request: DerivingRequest, { data, target }: Subject): DerivingRequest["strategy"] {
  const className = request.head.name;
  if (request.strategy !== "unspecified") return request.strategy;
  const [generalised, anyClass] = [cx.has("GeneralizedNewtypeDeriving") && !!data?.isNewtype, cx.has("DeriveAnyClass")];
  if (isStockClass(className)) {
    const through =
      generalised && THROUGH_NEWTYPE.includes(className) && (!anyClass || className === LibraryClass.enum);
    return through && unwrapNewtype(cx.env, target) ? "newtype" : "stock";
  }
  if (anyClass) return "anyclass";
  if (generalised) return "newtype";
  return refuse(request.span, "cannot-derive", `\`${ownName(className)}\` is not a class that the compiler derives`, {
    hint: "name a strategy: `deriving newtype`, `deriving anyclass` or `deriving via`",
  });
}

function stockPlan(cx: Context, instance: InstanceInfo, { data, args, target }: Subject): Plan {
  const { className, span } = instance;
  if (!isStockClass(className)) refuse(span, "cannot-derive", `\`${ownName(className)}\` is not a stock class`);
  if (!data || splitParameters(kindOf(cx.env, target))[0].length !== stockTargetArity(className)) {
    refuse(
      span,
      "cannot-derive",
      `${new TypePrinter(cx.env).quote(target)} is not a data type that this class can be derived for`,
    );
  }
  const derived = deriveStock({ className, data, args, target, span, entities: cx.env, ids: cx.options.ids });
  for (const equation of derived.equations)
    addEquation(cx, { ...equation, parameters: [...variablesOf(equation.patterns).values()], span });
  const probe = (inside: InstanceScope): void => {
    for (const constraint of derived.constraints)
      cx.want(inside.own(constraint), { span, cause: "this derived instance", claims: [] });
  };
  const methods = writtenMethods(cx, derived.methods);
  for (const [name, make] of derived.typedMethods) {
    const description = `the type of \`${ownName(name)}\` in its class`;
    const check: MethodSource["check"] = (inside, type) =>
      withSkolems(cx, { type, span, description }, (inner) => make(cx, inner, inside.own));
    methods.set(name, { span, check });
  }
  return { methods, probe, expectsAll: false };
}

function anyClassPlan(cx: Context, instance: InstanceInfo): Plan {
  addDefaultEquations(cx, instance, new Set());
  const probe = (inside: InstanceScope): void => {
    for (const method of classInfoOf(cx, instance).methods)
      defaultMethod(cx, inside, method, global(instance.name, instance.span), instance.span);
  };
  return { methods: new Map(), probe, expectsAll: true };
}

/** Each method is that of another type with the same representation, under a cast. */
function coercingPlan(cx: Context, instance: InstanceInfo, source: Type): Plan {
  const { className, span } = instance;
  const info = classInfoOf(cx, instance);
  const sourceArgs = [...instance.args.slice(0, -1), source];
  const originals = associatedFamilies(cx, instance, sourceArgs);
  for (const [index, associated] of associatedFamilies(cx, instance).entries()) {
    if (associated.isData)
      refuse(
        span,
        "cannot-derive",
        `\`${ownName(className)}\` has an associated data type, so its methods cannot be coerced`,
      );
    addAssociatedEquation(cx, associated, familyType(associated.family, originals[index]?.patterns ?? []), span);
  }
  const origin = (claims: DeferredClaim[]): Parameters<Context["want"]>[1] => ({
    span,
    cause: "this derived instance",
    claims,
  });
  const methods = info.methods.map(({ name, type: declared }): [GlobalName, MethodSource] => {
    const check: MethodSource["check"] = (inside, type) => {
      const args = sourceArgs.map(inside.own);
      const from = substitute(declared, substitution(info.parameters, args));
      const claims: DeferredClaim[] = [];
      const method = call(global(name, span), args, [cx.want(constructorType(className, args), origin(claims))]);
      cx.want(coercibleType(cx.env, from, type), origin([]));
      return { tag: "obligations", claims, body: cast(method, from, type, "newtype", span) };
    };
    return [name, { span, check }];
  });
  const probe = (inside: InstanceScope): void => {
    if (methods.length > 0) cx.want(constructorType(className, sourceArgs.map(inside.own)), origin([]));
  };
  return { methods: new Map(methods), probe, expectsAll: true };
}

function sourceOf(cx: Context, { via, span }: DerivingRequest, { target }: Subject): Type {
  const source = via ?? unwrapNewtype(cx.env, target);
  const shown = new TypePrinter(cx.env).quote(target);
  return source ?? refuse(span, "cannot-derive", `${shown} is not a newtype whose content could have this instance`);
}

/** Gives nothing for `Typeable`, which every type has already. */
export function derive(cx: Context, request: DerivingRequest): Derivation | undefined {
  if (request.head.name === TypeName.typeable) return undefined;
  const subject = subjectOf(cx, request);
  const strategy = chooseStrategy(cx, request, subject);
  const source = strategy === "newtype" || strategy === "via" ? sourceOf(cx, request, subject) : undefined;
  const inferred: Type[] = [];
  const head = { variables: request.variables, context: request.context ?? inferred, body: request.head };
  const instance = declareInstance(cx, head, request.overlap, request.span);
  const plan = source
    ? coercingPlan(cx, instance, source)
    : strategy === "stock"
      ? stockPlan(cx, instance, subject)
      : anyClassPlan(cx, instance);
  return { ...plan, instance, scope: new Map(), inferred: request.context ? undefined : inferred };
}
