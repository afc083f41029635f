// One quote on its way to an expression that makes fresh names, runs the nested splices, and builds the tree.
import type { Entity, Space } from "../../rename/entity.ts";
import { applyAll, call, lambda, libraryName, variableExpression, variablePattern } from "../../rename/generated.ts";
import { resolveGlobal } from "../../rename/lookup.ts";
import { idOf } from "../../rename/renamed.ts";
import type { Local, Scope } from "../../rename/scope.ts";
import { refuse } from "../../support/diagnostic.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Expression, Fixity, Name, Splice } from "../../syntax/tree.ts";
import {
  constructorOf,
  type Datum,
  globalNameDatum,
  inCompilerModule,
  inMonadModule,
  inNameModule,
  isList,
} from "../datum.ts";
import type { Stages } from "./stages.ts";

export type Quoted = Datum<Expression>;

/** What a splice gives. */
export type Phrase = "expression" | "pattern" | "type" | "declarations";

const QUOTER_FIELDS = { expression: "quoteExp", pattern: "quotePat", type: "quoteType", declarations: "quoteDec" };

/** The parsed expression that a splice runs. */
export function spliceBody(splice: Splice, phrase: Phrase): Expression {
  if (splice.tag === "splice") return splice.expression;
  const { span } = splice;
  const text: Expression = { tag: "literal", literal: { tag: "string", value: splice.text }, span };
  return call(`Language.Haskell.TH.Quote.${QUOTER_FIELDS[phrase]}`, [variableExpression(splice.quoter), text], span);
}

export function localText({ id }: Local): string {
  return id.slice(0, id.lastIndexOf("@"));
}

export interface Resolved {
  readonly name: Quoted;
  readonly fixity: Fixity | undefined;
  readonly local?: Local;
  readonly id?: GlobalName;
  readonly entity?: Entity | undefined;
}

interface Binding {
  readonly variable: Name;
  readonly expression: Expression;
}

/** Types and type variables share a `Scope` with values, under texts that no value has. */
const scopeKey = (space: Space | "variable", text: string): string => (space === "value" ? text : `${space} ${text}`);

export class Quotation {
  /** Holds what is in scope all through the quote. */
  readonly root: Scope;
  private readonly freshNames: Binding[] = [];
  private readonly typedSplices: Binding[] = [];
  private readonly results: Binding[] = [];

  /** `checksBody` for a typed quote whose body is type-checked where it stands. */
  constructor(
    readonly stages: Stages,
    private readonly outer: Scope,
    readonly span: Span,
    private readonly checksBody: boolean,
  ) {
    this.root = outer.inner();
  }

  unsupported(what: string, span: Span): never {
    return refuse(span, "unsupported", `${what} cannot stand in a quote`);
  }

  // Names

  private nameVariable(local: Local): Name {
    return { text: "name", id: `'${local.id}`, span: this.span };
  }

  private named(local: Local): Quoted {
    return { embedded: variableExpression(this.nameVariable(local)) };
  }

  bind(name: Name, scope: Scope, space: Space | "variable" = "value", fixity?: Fixity): Quoted {
    const key = scopeKey(space, name.text);
    const isNew = !scope.locals.has(key);
    scope.bind({ ...name, text: key }, fixity);
    const local = scope.locals.get(key) as Local;
    if (isNew) {
      this.stages.quoted.set(local, this);
      const expression = call(inMonadModule("newName"), [this.emit(name.text)], this.span);
      this.freshNames.push({ variable: this.nameVariable(local), expression });
    }
    return this.named(local);
  }

  /** Binds a name for the rest of the quote, unless the quote already has. */
  declare(name: Name, space: Space | "variable", fixity?: Fixity): Quoted {
    const local = this.root.locals.get(scopeKey(space, name.text));
    return local ? this.named(local) : this.bind(name, this.root, space, fixity);
  }

  dynamic({ text, qualifier }: Name): Quoted {
    const written = this.emit(qualifier ? `${qualifier}.${text}` : text);
    return { embedded: call(inNameModule("mkName"), [written], this.span) };
  }

  findLocal(name: Name, space: Space | "variable", scope: Scope): Local | undefined {
    return name.qualifier === undefined && name.id === undefined ? scope.find(scopeKey(space, name.text)) : undefined;
  }

  /** The name of something that the quote binds, or else one that is looked up where the code is spliced. */
  binder(name: Name, space: Space | "variable", scope: Scope): Quoted {
    const local = this.findLocal(name, space, scope);
    return local && this.stages.quoted.has(local) ? this.named(local) : this.dynamic(name);
  }

  resolve(written: Name, space: Space, scope: Scope): Resolved {
    const local = this.findLocal(written, space, scope);
    if (local) {
      const name = this.stages.quoted.has(local) ? this.named(local) : this.stages.nameOf(written.text, local);
      return { name, fixity: local.fixity, local };
    }
    // A quote only names a definition, so it need not be checked or compiled first.
    const { name, fixity, entity } = scope.renamer.untracked(() => resolveGlobal(written, space, scope));
    return { name: globalNameDatum(space, idOf(name)), fixity, id: idOf(name), entity };
  }

  // Nested computations

  private freshVariable(): Name {
    return this.outer.inner().bind({ text: "spliced", span: this.span });
  }

  private resultOf(expression: Expression): Quoted {
    const variable = this.freshVariable();
    this.results.push({ variable, expression });
    return { embedded: variableExpression(variable) };
  }

  /** Code that rebuilds the value of a variable. */
  lift(variable: Expression, scope: Scope): Quoted {
    return this.resultOf(call("Language.Haskell.TH.Syntax.lift", [scope.expression(variable)], variable.span));
  }

  splice(splice: Splice, phrase: Phrase, scope: Scope): Quoted {
    const { span } = splice;
    const { body, needed } = this.renameSplice(splice, phrase, scope);
    // The typed quotes in the splice see the variables of this quote as parameters, which only lend them their types.
    const parameters = needed.map((local): Name => ({ text: localText(local), id: local.id, span }));
    let fn = parameters.length > 0 ? lambda(parameters.map(variablePattern), body, span) : body;
    const isTyped = splice.tag === "splice" && splice.typed;
    if (isTyped && this.checksBody) {
      const variable = this.freshVariable();
      this.typedSplices.push({ variable, expression: fn });
      fn = variableExpression(variable);
      const args = parameters.map(({ text }) => variableExpression({ text, span }));
      this.stages.standIns.set(splice, call(inCompilerModule("valueOf"), [applyAll(fn, args, span)], span));
    }
    const applied = applyAll(
      fn,
      parameters.map(() => call(inCompilerModule("notYet"), [], span)),
      span,
    );
    return this.resultOf(isTyped ? call(inMonadModule("unTypeCode"), [applied], span) : applied);
  }

  private renameSplice(splice: Splice, phrase: Phrase, scope: Scope): { body: Expression; needed: Local[] } {
    const { stages } = this;
    const outer = stages.typed;
    stages.typed = new Set();
    const { result: body, uses } = scope.renamer.track(() => scope.expression(spliceBody(splice, phrase)));
    const early = [...uses.locals].find((local) => stages.quoted.has(local));
    if (early) {
      const text = localText(early);
      scope.renamer.error(splice.span, "stage-restriction", `\`${text}\` has no value yet when this splice runs`, {
        related: [{ span: early.span, label: "it is bound in the code that is being built" }],
        hint: `pass its code instead: \`[| ${text} |]\``,
      });
    }
    const needed = [...stages.typed].filter((local) => stages.quoted.get(local) === this);
    stages.typed = new Set([...outer, ...[...stages.typed].filter((local) => !needed.includes(local))]);
    return { body, needed };
  }

  // The resulting expression

  emit(datum: Quoted): Expression {
    const { span } = this;
    if (typeof datum === "string") return { tag: "literal", literal: { tag: "string", value: datum }, span };
    if (typeof datum === "bigint") return { tag: "literal", literal: { tag: "integer", value: datum }, span };
    if (isList(datum)) return { tag: "list", elements: datum.map((element) => this.emit(element)), span };
    if ("embedded" in datum) return datum.embedded;
    const args = datum.args.map((arg) => this.emit(arg));
    // These two have newtypes around their texts.
    if (datum.tag === "Name") args[0] = this.construct(inNameModule("OccName"), args.slice(0, 1));
    if (datum.tag === "NameG") {
      args[1] = this.construct(inNameModule("PkgName"), args.slice(1, 2));
      args[2] = this.construct(inNameModule("ModName"), args.slice(2));
    }
    return this.construct(constructorOf(datum.tag), args);
  }

  private construct(id: GlobalName, args: readonly Expression[]): Expression {
    const { span } = this;
    return applyAll({ tag: "constructor", name: libraryName(id, span), span }, args, span);
  }

  private sequence(bindings: readonly Binding[], last: Expression): Expression {
    const { span } = this;
    return bindings.reduceRight(
      (rest, { variable, expression }) =>
        call(inCompilerModule("withResult"), [expression, lambda([variablePattern(variable)], rest, span)], span),
      last,
    );
  }

  private build(tree: Quoted): Expression {
    return this.sequence(this.results, call(inCompilerModule("quoted"), [this.emit(tree)], this.span));
  }

  untyped(tree: Quoted): Expression {
    return this.sequence(this.freshNames, this.build(tree));
  }

  /** Each nested splice is bound once, and serves both to check `body` and to build the tree. */
  typed(tree: Quoted, body: Expression): Expression {
    const { span, typedSplices } = this;
    if (!this.checksBody) return call(inMonadModule("unsafeCodeCoerce"), [this.untyped(tree)], span);
    const both = call(inCompilerModule("typedAs"), [this.renameBody(body), this.build(tree)], span);
    const parameters = typedSplices.map(({ variable }) => variablePattern(variable));
    const args = typedSplices.map(({ expression }) => expression);
    const shared = args.length > 0 ? applyAll(lambda(parameters, both, span), args, span) : both;
    return this.construct(inMonadModule("Code"), [this.sequence(this.freshNames, shared)]);
  }

  private renameBody(body: Expression): Expression {
    const { renamer } = this.outer;
    const { result, uses } = renamer.untracked(() => renamer.track(() => this.outer.expression(body)));
    for (const local of uses.locals)
      (this.stages.quoted.has(local) ? this.stages.typed : renamer.uses.locals).add(local);
    for (const value of uses.values) renamer.uses.values.add(value);
    return result;
  }
}
