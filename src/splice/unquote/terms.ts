// Generated expressions and patterns, and the bindings and statements within them, as parsed syntax.
import { ConstructorName } from "../../core/builtin-names.ts";
import { applyAll, call, lambda, libraryName } from "../../rename/generated.ts";
import { nth } from "../../support/invariant.ts";
import { tokenize } from "../../syntax/lexer.ts";
import { wholeExpression } from "../../syntax/parse.ts";
import type {
  Bindings,
  Clause,
  Expression,
  FixityDeclaration,
  GuardedBody,
  Literal,
  Name,
  Pattern,
  RightHandSide,
  Signature,
  Statement,
  TypeSyntax,
  ValueBinding,
} from "../../syntax/tree.ts";
import {
  ASSOCIATIVITIES,
  asInteger,
  asList,
  asMaybe,
  asName,
  asNode,
  asText,
  type Datum,
  type Field,
  GET_FIELD,
  inCompilerModule,
  isConstructorText,
  wordFor,
} from "../datum.ts";
import type { NameReader } from "./names.ts";
import { TypeReader, unresolvedChain } from "./types.ts";

const AS_WRITTEN = inCompilerModule("asWritten");
const SIGNATURES = { value: "SigD", default: "DefaultSigD", patternSynonym: "PatSynSigD" } as const;

export class TermReader {
  readonly types: TypeReader;

  constructor(readonly names: NameReader) {
    this.types = new TypeReader(names);
  }

  private literal(datum: Field): Literal {
    const { tag, args } = asNode(datum);
    const [value] = args;
    if (tag === "IntegerL") return { tag: "integer", value: asInteger(value) };
    if (tag === "CharL") return { tag: "character", value: Number(asInteger(value)) };
    if (tag === "StringL") return { tag: "string", value: asText(value) };
    if (tag !== "RationalL") return this.names.unsupported("an unboxed literal");
    const [numerator, denominator] = asNode(value).args;
    return { tag: "rational", numerator: asInteger(numerator), denominator: asInteger(denominator) };
  }

  /** A field that is named by its text belongs to the constructor, in scope or not. */
  private fields<Value>(datum: Field, read: (value: Field) => Value, owner?: Name) {
    const declared = owner?.id === undefined ? undefined : this.names.setup.entities.dataConstructor(owner.id)?.fields;
    const fields = asList(datum).map((field): { name: Name; value: Value } => {
      const [label, value] = asNode(field).args;
      const name = this.names.variable(label);
      if (!declared || name.id !== undefined) return { name, value: read(value) };
      const id = declared.find((each) => each.label?.text === name.text)?.label?.name;
      return {
        name: { ...name, id: id ?? this.names.invalid(`\`${name.text}\` as a field of \`${owner?.text}\``) },
        value: read(value),
      };
    });
    return { fields, wildcard: undefined, span: this.names.span };
  }

  patterns(datum: Field): Pattern[] {
    return asList(datum).map((pattern) => this.pattern(pattern));
  }

  pattern(datum: Field): Pattern {
    const { names } = this;
    const { span } = names;
    const { tag, args } = asNode(datum);
    const [first, second, third] = args;
    const read = (part: Field): Pattern => this.pattern(part);
    switch (tag) {
      case "LitP":
        return { tag: "literal", literal: this.literal(first), span };
      case "VarP":
        return { tag: "variable", name: names.binder(first, "variable"), span };
      case "TupP": {
        const elements = this.patterns(first);
        if (elements.length > 1) return { tag: "tuple", elements, span };
        return elements[0] ?? { tag: "constructor", name: libraryName(ConstructorName.unit, span), args: [], span };
      }
      case "ConP": {
        const typeArgs = third ? asList(second).map((type) => this.types.type(type)) : [];
        return {
          tag: "constructor",
          name: names.dataConstructor(first),
          typeArgs,
          args: this.patterns(third ?? second),
          span,
        };
      }
      case "InfixP":
        return { tag: "constructor", name: names.dataConstructor(second), args: [first, third].map(read), span };
      case "UInfixP":
        return { tag: "chain", items: unresolvedChain(datum, read, (name) => names.dataConstructor(name)), span };
      case "ParensP":
        return read(first);
      case "TildeP":
      case "BangP":
        return { tag: tag === "TildeP" ? "lazy" : "strict", pattern: read(first), span };
      case "AsP":
        return { tag: "as", name: names.binder(first, "variable"), pattern: read(second), span };
      case "WildP":
        return { tag: "wildcard", span };
      case "RecP": {
        const name = names.dataConstructor(first);
        return { tag: "record", name, ...this.fields(second, read, name) };
      }
      case "ListP":
        return { tag: "list", elements: this.patterns(first), span };
      case "SigP":
        return { tag: "typed", pattern: read(first), type: this.types.type(second), span };
      case "ViewP":
        return { tag: "view", view: this.expression(first), pattern: read(second), span };
      default:
        return names.unsupported(`the pattern \`${tag}\``);
    }
  }

  private optional(datum: Field): Expression | undefined {
    const content = asMaybe(datum);
    return content === undefined ? undefined : this.expression(content);
  }

  private application(fn: Expression, arg: Expression): Expression {
    const { span, scope } = this.names;
    const isWritten = fn.tag === "variable" && fn.name.id === AS_WRITTEN;
    if (!isWritten || arg.tag !== "literal" || arg.literal.tag !== "string") return { tag: "apply", fn, arg, span };
    const { extensions } = scope.renamer.setup;
    const tokens = tokenize({ file: span.file, text: arg.literal.value }, extensions);
    const expression = wholeExpression(
      tokens.map((token) => ({ ...token, span })),
      extensions,
    );
    return { tag: "parenthesised", expression, span };
  }

  expression(datum: Field): Expression {
    const { names } = this;
    const { span } = names;
    const { tag, args } = asNode(datum);
    const [first, second, third] = args;
    const read = (part: Field): Expression => this.expression(part);
    switch (tag) {
      case "VarE":
      case "ConE":
      case "UnboundVarE":
        if (tag === "ConE" || (tag === "UnboundVarE" && isConstructorText(asName(first).text))) {
          return { tag: "constructor", name: names.dataConstructor(first), span };
        }
        return { tag: "variable", name: names.variable(first), span };
      case "LitE":
        return { tag: "literal", literal: this.literal(first), span };
      case "AppE":
        return this.application(read(first), read(second));
      case "AppTypeE":
        return { tag: "typeApply", fn: read(first), type: this.types.type(second), span };
      case "InfixE": {
        const [left, operator, right] = [this.optional(first), read(second), this.optional(third)];
        if (left || !right) return applyAll(operator, [left ?? [], right ?? []].flat(), span);
        return { tag: "rightSection", operator, operand: { tag: "parenthesised", expression: right, span }, span };
      }
      case "UInfixE":
        return { tag: "chain", items: unresolvedChain(datum, read, read), span };
      case "ParensE":
        return read(first);
      case "LamE":
        return asList(first).length > 0 ? lambda(this.patterns(first), read(second), span) : read(second);
      case "LamCaseE":
        return { tag: "lambda", arity: 1, clauses: this.clauses(first), span };
      case "LamCasesE": {
        const clauses = this.equations({ text: "\\cases", span }, first);
        return { tag: "lambda", arity: nth(clauses, 0).patterns.length, clauses, span };
      }
      case "GetFieldE":
        return { tag: "apply", fn: this.selector(second), arg: read(first), span };
      case "ProjectionE": {
        const [field, others] = asNode(first).args;
        const compose = (inner: Expression, outer: Field): Expression =>
          call("GHC.Base..", [this.selector(outer), inner], span);
        return asList(others).reduce(compose, this.selector(field));
      }
      case "TypeE":
        return { tag: "type", type: this.types.type(first), span };
      case "TupE": {
        const elements = asList(first).map((element) => this.optional(element));
        if (elements.length > 1) return { tag: "tuple", elements, span };
        return elements[0] ?? { tag: "constructor", name: libraryName(ConstructorName.unit, span), span };
      }
      case "CondE":
        return { tag: "if", condition: read(first), whenTrue: read(second), whenFalse: read(third), span };
      case "MultiIfE":
        return { tag: "multiWayIf", bodies: this.guardedBodies(first), span };
      case "LetE":
        return { tag: "let", bindings: this.bindings(asList(first)), body: read(second), span };
      case "CaseE":
        return { tag: "case", subject: read(first), clauses: this.clauses(second), span };
      case "DoE":
      case "MDoE": {
        if (asMaybe(first)) names.unsupported("a qualified `do`");
        const statements = this.statements(asList(second));
        if (statements.at(-1)?.tag !== "expression") names.invalid("a `do` block that does not end in an expression");
        return { tag: "do", recursive: tag === "MDoE", statements, span };
      }
      case "CompE":
        return this.comprehension(asList(first));
      case "ArithSeqE": {
        const { tag: sort, args: parts } = asNode(first);
        const next = sort.includes("Then") ? read(parts[1]) : undefined;
        return {
          tag: "range",
          from: read(parts[0]),
          next,
          to: sort.includes("To") ? read(parts.at(-1)) : undefined,
          span,
        };
      }
      case "ListE":
        return { tag: "list", elements: asList(first).map(read), span };
      case "SigE":
        return { tag: "typed", expression: read(first), type: this.types.type(second), span };
      case "RecConE": {
        const name = names.dataConstructor(first);
        return { tag: "record", name, ...this.fields(second, read, name) };
      }
      case "RecUpdE":
        if (asList(second).length === 0) names.invalid("a record update without fields");
        return { tag: "update", record: read(first), ...this.fields(second, read) };
      case "LabelE":
        return { tag: "label", text: asText(first), span };
      case "ImplicitParamVarE":
        return { tag: "implicitParameter", name: { text: asText(first), span }, span };
      default:
        return names.unsupported(`the expression \`${tag}\``);
    }
  }

  private selector(field: Field): Expression {
    const { span } = this.names;
    const type: TypeSyntax = { tag: "symbol", value: asText(field), span };
    return { tag: "typeApply", fn: call(GET_FIELD, [], span), type, span };
  }

  private comprehension(all: readonly Datum[]): Expression {
    const { span } = this.names;
    const [last] = this.statements(all.slice(-1));
    if (last?.tag !== "expression") return this.names.invalid("a comprehension that does not end in an expression");
    const first = asNode(all[0]);
    if (first.tag !== "ParS" || all.length !== 2) {
      return { tag: "comprehension", element: last.expression, statements: this.statements(all.slice(0, -1)), span };
    }
    const branches = asList(first.args[0]).map((branch) => this.statements(asList(branch)));
    return { tag: "parallelComprehension", element: last.expression, branches, span };
  }

  private statements(all: readonly Datum[]): Statement[] {
    const { span } = this.names;
    return all.map((statement): Statement => {
      const { tag, args } = asNode(statement);
      const [first, second] = args;
      if (tag === "BindS")
        return { tag: "bind", pattern: this.pattern(first), expression: this.expression(second), span };
      if (tag === "LetS") return { tag: "let", bindings: this.bindings(asList(first)), span };
      if (tag === "RecS") return { tag: "rec", statements: this.statements(asList(first)), span };
      if (tag === "ParS") return this.names.invalid("parallel statements that are not a whole comprehension");
      return { tag: "expression", expression: this.expression(first), span };
    });
  }

  private guardedBodies(datum: Field): GuardedBody[] {
    const { span } = this.names;
    if (asList(datum).length === 0) this.names.invalid("an empty list of guards");
    return asList(datum).map((pair) => {
      const [guard, body] = asNode(pair).args;
      const { tag, args } = asNode(guard);
      const guards: Statement[] =
        tag === "PatG"
          ? this.statements(asList(args[0]))
          : [{ tag: "expression", expression: this.expression(args[0]), span }];
      return { guards, body: this.expression(body) };
    });
  }

  private rightHandSide(body: Field, locals: Field): RightHandSide {
    const { tag, args } = asNode(body);
    const bodies = tag === "NormalB" ? [{ guards: [], body: this.expression(args[0]) }] : this.guardedBodies(args[0]);
    return { bodies, where: asList(locals).length > 0 ? this.bindings(asList(locals)) : undefined };
  }

  /** Of a function, or the alternatives of a `case`. */
  private clauses(datum: Field): Clause[] {
    return asList(datum).map((clause) => {
      const { tag, args } = asNode(clause);
      const patterns = tag === "Match" ? [this.pattern(args[0])] : this.patterns(args[0]);
      return { patterns, rhs: this.rightHandSide(args[1], args[2]), span: this.names.span };
    });
  }

  private equations(name: Name, datum: Field): Clause[] {
    const clauses = this.clauses(datum);
    const arities = new Set(clauses.map(({ patterns }) => patterns.length));
    const fault = arities.size === 0 ? "no equations" : "equations with different numbers of arguments";
    return arities.size === 1 ? clauses : this.names.invalid(`${fault} for \`${name.alias ?? name.text}\``);
  }

  private binding(datum: Datum, defined: (name: Field) => Name): ValueBinding {
    const { names } = this;
    const { span } = names;
    const { tag, args } = asNode(datum);
    const [first, second, third, fourth] = args;
    if (tag === "FunD") {
      const name = defined(first);
      return { tag: "function", name, clauses: this.equations(name, second), span };
    }
    if (tag === "ValD") {
      const rhs = this.rightHandSide(second, third);
      const left = asNode(first);
      if (left.tag !== "VarP") return { tag: "pattern", pattern: this.pattern(first), rhs, span };
      return { tag: "function", name: defined(left.args[0]), clauses: [{ patterns: [], rhs, span }], span };
    }
    if (tag !== "PatSynD") return names.invalid(`a \`${tag}\` where only values can be declared`);
    const name = names.binder(first, "constructor");
    const [written, direction] = [asNode(second), asNode(third)];
    const listed = written.tag === "InfixPatSyn" ? written.args : asList(written.args[0]);
    const parameters = listed.map((parameter) => names.binder(parameter, "variable"));
    const fields = written.tag === "RecordPatSyn" ? parameters : undefined;
    const oneOrTwoWay = direction.tag === "Unidir" ? "none" : "implicit";
    const builder = direction.tag === "ExplBidir" ? this.equations(name, direction.args[0]) : oneOrTwoWay;
    return { tag: "patternSynonym", name, parameters, fields, pattern: this.pattern(fourth), builder, span };
  }

  /** `defined` reads the name of a function that the block defines. */
  bindings(all: readonly Datum[], defined = (name: Field): Name => this.names.binder(name, "variable")): Bindings {
    const { names } = this;
    const { span } = names;
    const bindings: ValueBinding[] = [];
    const signatures: Signature[] = [];
    const fixities: FixityDeclaration[] = [];
    const opaque: Name[] = [];
    const implicit: Bindings["implicit"][number][] = [];
    for (const datum of all) {
      const { tag, args } = asNode(datum);
      const [first, second] = args;
      const sort = wordFor(SIGNATURES, datum);
      if (sort) {
        const name = sort === "patternSynonym" ? names.binder(first, "constructor") : defined(first);
        signatures.push({ name, type: this.types.type(second), sort, span });
      } else if (tag === "InfixD") {
        const [precedence, direction] = asNode(first).args;
        const associativity = wordFor(ASSOCIATIVITIES, direction) ?? "none";
        fixities.push({
          name: names.binder(args.at(-1), "any"),
          associativity,
          precedence: Number(asInteger(precedence)),
        });
      } else if (tag === "PragmaD") {
        // The others only steer GHC's optimiser and warnings.
        const pragma = asNode(first);
        const isNoInline = pragma.tag === "InlineP" && asNode(pragma.args[1]).tag === "NoInline";
        if (isNoInline || pragma.tag === "OpaqueP") opaque.push(defined(pragma.args[0]));
      } else if (tag === "ImplicitParamBindD") {
        implicit.push({ name: { text: asText(first), span }, expression: this.expression(second) });
      } else bindings.push(this.binding(datum, defined));
    }
    return { groups: bindings.length > 0 ? [{ bindings, free: [] }] : [], signatures, fixities, opaque, implicit };
  }
}
