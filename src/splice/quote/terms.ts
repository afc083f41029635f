// Quoted expressions, and the bindings and statements within them.
import { ConstructorName } from "../../core/builtin-names.ts";
import { bindersOf, valueBindings } from "../../rename/clauses.ts";
import { type Operator, resolveChain } from "../../rename/fixity.ts";
import { variableExpression } from "../../rename/generated.ts";
import { LibraryValue } from "../../rename/library-names.ts";
import { isValueInScope } from "../../rename/lookup.ts";
import type { Scope } from "../../rename/scope.ts";
import type { Span } from "../../support/span.ts";
import type {
  Bindings,
  Clause,
  Expression,
  ExpressionOf,
  Fixity,
  GuardedBody,
  Name,
  RightHandSide,
  Statement,
  ValueBinding,
} from "../../syntax/tree.ts";
import { GET_FIELD, globalNameDatum, maybe, node, tuple } from "../datum.ts";
import { fixityDatum } from "../shapes.ts";
import { PatternQuoter, quoteLiteral, quoteRecord } from "./patterns.ts";
import type { Quotation, Quoted } from "./quotation.ts";
import { TypeQuoter } from "./types.ts";

const SIGNATURES = { value: "SigD", default: "DefaultSigD", patternSynonym: "PatSynSigD" } as const;

/** A quoted declaration, and where it was written. */
export interface Placed {
  readonly tree: Quoted;
  readonly span: Span;
}

export function inSourceOrder(items: readonly Placed[]): Quoted[] {
  return items.toSorted(({ span: a }, { span: b }) => a.line - b.line || a.column - b.column).map(({ tree }) => tree);
}

/** Works in one scope. A construct that binds variables goes on with `inner`. */
export class TermQuoter {
  readonly types: TypeQuoter;

  constructor(
    readonly quotation: Quotation,
    readonly scope: Scope,
  ) {
    this.types = new TypeQuoter(quotation, scope);
  }

  inner(): TermQuoter {
    return new TermQuoter(this.quotation, this.scope.inner());
  }

  patterns(bind = (name: Name): Quoted => this.quotation.bind(name, this.scope)): PatternQuoter {
    return new PatternQuoter(this.quotation, this.scope, bind, (view) => this.expression(view));
  }

  expression(expression: Expression): Quoted {
    const { quotation, scope } = this;
    const quote = (part: Expression): Quoted => this.expression(part);
    switch (expression.tag) {
      case "variable":
      case "constructor":
        return this.occurrence(expression).tree;
      case "implicitParameter":
        return node("ImplicitParamVarE", expression.name.text);
      case "label":
        return node("LabelE", expression.text);
      case "literal":
        return node("LitE", quoteLiteral(expression.literal, expression.span));
      case "apply": {
        const field = quotation.stages.dialect.has("GetFieldE") ? selectedField(expression.fn) : undefined;
        if (field !== undefined) return node("GetFieldE", quote(expression.arg), field);
        return node("AppE", quote(expression.fn), quote(expression.arg));
      }
      case "type":
        if (!quotation.stages.dialect.has("TypeE")) quotation.unsupported("a type as an argument", expression.span);
        return node("TypeE", this.types.type(expression.type));
      case "typeApply":
        return node("AppTypeE", quote(expression.fn), this.types.type(expression.type));
      case "negate":
        return negation(quote(expression.operand));
      case "parenthesised":
        return quote(expression.expression);
      case "chain": {
        const operator = (written: Expression): Operator<Quoted> => this.operator(written);
        return resolveChain(expression.items, { operand: quote, operator, negate: negation }, scope.renamer).tree;
      }
      case "leftSection":
        return node("InfixE", maybe(quote(expression.operand)), quote(expression.operator), maybe(undefined));
      case "rightSection":
        return node("InfixE", maybe(undefined), quote(expression.operator), maybe(quote(expression.operand)));
      case "lambda":
        return this.lambda(expression);
      case "let": {
        const inner = this.inner();
        return node("LetE", inner.localBindings(expression.bindings), inner.expression(expression.body));
      }
      case "if":
        return node("CondE", ...[expression.condition, expression.whenTrue, expression.whenFalse].map(quote));
      case "multiWayIf":
        return node("MultiIfE", this.guardedBodies(expression.bodies));
      case "case":
        return node("CaseE", quote(expression.subject), this.matches(expression.clauses));
      case "do": {
        const { statements, recursive } = expression;
        const quoted = recursive ? this.inner().recursiveStatements(statements) : this.statements(statements).quoted;
        return node(recursive ? "MDoE" : "DoE", maybe(undefined), quoted);
      }
      case "tuple":
        return node(
          "TupE",
          expression.elements.map((element) => maybe(element && quote(element))),
        );
      case "list":
        if (expression.elements.length > 0) return node("ListE", expression.elements.map(quote));
        return node("ConE", globalNameDatum("value", ConstructorName.listNil));
      case "range": {
        const { from, next, to } = expression;
        const parts = [from, next, to].flatMap((part) => (part ? [quote(part)] : []));
        return node("ArithSeqE", node(`From${next ? "Then" : ""}${to ? "To" : ""}R`, ...parts));
      }
      case "comprehension": {
        const { quoted, after } = this.statements(expression.statements);
        return node("CompE", [...quoted, node("NoBindS", after.expression(expression.element))]);
      }
      case "parallelComprehension":
        return this.parallelComprehension(expression);
      case "record": {
        const wanted = (text: string): boolean =>
          scope.find(text) !== quotation.root.find(text) || this.isOuterLocal(text);
        return node(
          "RecConE",
          ...quoteRecord(quotation, expression, scope, { variable: variableExpression, quote, wanted }),
        );
      }
      case "update": {
        const fields = expression.fields.map(({ name, value }) =>
          tuple(this.updatedField(name), quote(value ?? variableExpression({ text: name.text, span: name.span }))),
        );
        return node("RecUpdE", quote(expression.record), fields);
      }
      case "typed": {
        const type = this.types.type(expression.type);
        return node("SigE", quote(expression.expression), type);
      }
      case "hole":
        return node("UnboundVarE", quotation.dynamic(expression));
      case "splice":
      case "quasiQuote":
        return quotation.splice(expression, "expression", scope);
      case "quote":
      case "nameQuote":
        return quotation.unsupported("another quote", expression.span);
      default:
        return quotation.unsupported("this form of expression", expression.span);
    }
  }

  private isOuterLocal(text: string): boolean {
    return this.scope.find(text) !== undefined && !this.quotation.root.locals.has(text);
  }

  /** No local variable hides a field. */
  private updatedField(name: Name): Quoted {
    const { quotation, scope } = this;
    const fields = scope.globals.lookup("value", name.text, name.qualifier).filter(({ sort }) => sort === "field");
    const [only] = quotation.root.locals.has(name.text) || fields.length > 1 ? [] : fields;
    return only ? globalNameDatum("value", only.id) : quotation.binder(name, "value", quotation.root);
  }

  private occurrence(written: Expression): { readonly tree: Quoted; readonly fixity: Fixity | undefined } {
    const { quotation, scope } = this;
    if (written.tag !== "variable" && written.tag !== "constructor") {
      return { tree: this.expression(written), fixity: undefined };
    }
    const { name } = written;
    if (name.id === undefined && name.qualifier === undefined && !isValueInScope(name, scope)) {
      return { tree: node("UnboundVarE", quotation.dynamic(name)), fixity: undefined };
    }
    const local = quotation.findLocal(name, "value", scope);
    if (local && !quotation.stages.quoted.has(local) && !quotation.stages.isAroundSplice(local)) {
      return { tree: quotation.lift(written, scope), fixity: local.fixity };
    }
    const resolved = quotation.resolve(name, "value", scope);
    return { tree: node(written.tag === "variable" ? "VarE" : "ConE", resolved.name), fixity: resolved.fixity };
  }

  private operator(written: Expression): Operator<Quoted> {
    const { tree, fixity } = this.occurrence(written);
    const text = "name" in written ? written.name.text : "";
    return { text, span: written.span, fixity, combine: (a, b) => node("InfixE", maybe(a), tree, maybe(b)) };
  }

  private lambda({ clauses, arity, span }: ExpressionOf<"lambda">): Quoted {
    const [only, second] = clauses;
    const [body] = only?.rhs.bodies ?? [];
    if (only && body && !second && !only.rhs.where && body.guards.length === 0) {
      const inner = this.inner();
      return node("LamE", inner.patterns().patterns(only.patterns), inner.expression(body.body));
    }
    if (arity !== 1 && !this.quotation.stages.dialect.has("LamCasesE")) this.quotation.unsupported("`\\cases`", span);
    return arity === 1 ? node("LamCaseE", this.matches(clauses)) : node("LamCasesE", this.clauses(clauses));
  }

  private matches(clauses: readonly Clause[]): Quoted {
    return clauses.map(({ patterns, rhs }) => {
      const inner = this.inner();
      return node("Match", ...inner.patterns().patterns(patterns), ...inner.rightHandSide(rhs));
    });
  }

  private clauses(clauses: readonly Clause[]): Quoted {
    return clauses.map(({ patterns, rhs }) => {
      const inner = this.inner();
      return node("Clause", inner.patterns().patterns(patterns), ...inner.rightHandSide(rhs));
    });
  }

  /** A body, and its local declarations. */
  private rightHandSide({ bodies, where }: RightHandSide): [Quoted, Quoted] {
    const inner = this.inner();
    const locals = where ? inner.localBindings(where) : [];
    const [first] = bodies;
    if (first?.guards.length === 0) return [node("NormalB", inner.expression(first.body)), locals];
    return [node("GuardedB", inner.guardedBodies(bodies)), locals];
  }

  private guardedBodies(bodies: readonly GuardedBody[]): Quoted {
    return bodies.map(({ guards, body }) => {
      const [only, second] = guards;
      if (only?.tag === "expression" && !second) {
        return tuple(node("NormalG", this.expression(only.expression)), this.expression(body));
      }
      const { quoted, after } = this.statements(guards);
      return tuple(node("PatG", quoted), after.expression(body));
    });
  }

  // Statements

  private statements(statements: readonly Statement[]): { readonly quoted: Quoted[]; readonly after: TermQuoter } {
    let after: TermQuoter = this;
    const quoted = statements.map((statement): Quoted => {
      if (statement.tag === "expression") return node("NoBindS", after.expression(statement.expression));
      const before = after;
      after = before.inner();
      if (statement.tag === "let") return node("LetS", after.localBindings(statement.bindings));
      if (statement.tag === "rec") return node("RecS", after.recursiveStatements(statement.statements));
      const source = before.expression(statement.expression);
      return node("BindS", after.patterns().pattern(statement.pattern), source);
    });
    return { quoted, after };
  }

  /** Binds all their variables in this scope first. */
  private recursiveStatements(statements: readonly Statement[]): Quoted[] {
    const flat = (each: Statement): Exclude<Statement, { readonly tag: "rec" }>[] =>
      each.tag === "rec" ? each.statements.flatMap(flat) : [each];
    const all = statements.flatMap(flat);
    const bound = all.map((statement): Quoted => {
      if (statement.tag === "let") this.bindAll(statement.bindings);
      return statement.tag === "bind" ? this.patterns().pattern(statement.pattern) : [];
    });
    return all.map((statement, index) => {
      if (statement.tag === "let") return node("LetS", inSourceOrder(this.bindings(statement.bindings)));
      const source = this.expression(statement.expression);
      return statement.tag === "bind" ? node("BindS", bound[index] ?? [], source) : node("NoBindS", source);
    });
  }

  private parallelComprehension({ branches, element }: ExpressionOf<"parallelComprehension">): Quoted {
    const merged = this.inner();
    const quotedBranches = branches.map((branch) => {
      const { quoted, after } = this.statements(branch);
      for (const text of after.scope.localTexts()) {
        const local = after.scope.find(text);
        if (local && local !== this.scope.find(text)) merged.scope.locals.set(text, local);
      }
      return quoted;
    });
    return node("CompE", [node("ParS", quotedBranches), node("NoBindS", merged.expression(element))]);
  }

  // Bindings

  /** Unlike the renamer's `bindersOf`, this runs no splice. */
  bindersOf(binding: ValueBinding): readonly Name[] {
    return this.quotation.stages.withoutSplices(() => bindersOf(binding, this.scope));
  }

  private bindAll(bindings: Bindings): void {
    for (const name of valueBindings(bindings).flatMap((binding) => this.bindersOf(binding))) {
      const fixity = bindings.fixities.find((declared) => declared.name.text === name.text);
      this.quotation.bind(name, this.scope, "value", fixity);
    }
  }

  private localBindings(bindings: Bindings): Quoted {
    const implicit = bindings.implicit.map(({ name, expression }) =>
      node("ImplicitParamBindD", name.text, this.expression(expression)),
    );
    this.bindAll(bindings);
    return [...implicit, ...inSourceOrder(this.bindings(bindings))];
  }

  /** `nameOf` gives the name of what an item defines or speaks of. */
  bindings(
    bindings: Bindings,
    nameOf = (name: Name): Quoted => this.quotation.binder(name, "value", this.scope),
  ): Placed[] {
    const noInline = (name: Name): Quoted =>
      node("InlineP", nameOf(name), ...["NoInline", "FunLike", "AllPhases"].map((tag) => node(tag)));
    return [
      ...bindings.signatures.map(({ name, type, sort, span }) => ({
        tree: node(SIGNATURES[sort], nameOf(name), this.types.type(type)),
        span,
      })),
      ...bindings.fixities.map((fixity) => ({
        tree: this.quotation.stages.dialect.fixityDeclaration(fixityDatum(fixity), this.fixityTarget(fixity.name)),
        span: fixity.name.span,
      })),
      ...bindings.opaque.map((name) => ({ tree: node("PragmaD", noInline(name)), span: name.span })),
      ...valueBindings(bindings).map((binding) => ({ tree: this.binding(binding, nameOf), span: binding.span })),
    ];
  }

  private fixityTarget(name: Name): Quoted {
    const { quotation, scope } = this;
    return quotation.binder(name, quotation.findLocal(name, "value", scope) ? "value" : "type", scope);
  }

  private binding(binding: ValueBinding, nameOf: (name: Name) => Quoted): Quoted {
    if (binding.tag === "pattern") {
      return node("ValD", this.patterns(nameOf).pattern(binding.pattern), ...this.rightHandSide(binding.rhs));
    }
    const name = nameOf(binding.name);
    if (binding.tag === "function") {
      const [first] = binding.clauses;
      if (first?.patterns.length !== 0) return node("FunD", name, this.clauses(binding.clauses));
      return node("ValD", node("VarP", name), ...this.rightHandSide(first.rhs));
    }
    const { builder, fields, parameters } = binding;
    const inner = this.inner();
    const pattern = inner.patterns(fields && nameOf).pattern(binding.pattern);
    const args = parameters.map((parameter) => this.quotation.binder(parameter, "value", inner.scope));
    const oneOrTwoWay = builder === "none" ? "Unidir" : "ImplBidir";
    const direction = typeof builder === "string" ? node(oneOrTwoWay) : node("ExplBidir", this.clauses(builder));
    return node("PatSynD", name, node(fields ? "RecordPatSyn" : "PrefixPatSyn", args), direction, pattern);
  }
}

function selectedField(fn: Expression): string | undefined {
  if (fn.tag !== "typeApply" || fn.fn.tag !== "variable" || fn.fn.name.id !== GET_FIELD) return undefined;
  return fn.type.tag === "symbol" ? fn.type.value : undefined;
}

function negation(operand: Quoted): Quoted {
  return node("AppE", node("VarE", globalNameDatum("value", LibraryValue.negate)), operand);
}
