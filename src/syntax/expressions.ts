import { refuse } from "../support/diagnostic.ts";
import { ownName } from "../support/names.ts";
import { joinSpans, type Span } from "../support/span.ts";
import { ArrowParser } from "./arrows.ts";
import { type Cursor, kinds } from "./cursor.ts";
import {
  anyName,
  atConstructor,
  atVariable,
  constructorName,
  nameOf,
  operatorAt,
  operatorName,
  variableName,
} from "./names.ts";
import { PatternParser, recordFields } from "./patterns.ts";
import type { Token } from "./token.ts";
import type {
  Bindings,
  ChainItem,
  Clause,
  Declaration,
  Expression,
  GuardedBody,
  Literal,
  Quoted,
  RightHandSide,
  Splice,
  Statement,
} from "./tree.ts";
import { TypeParser } from "./types.ts";

const GET_FIELD = "GHC.Records.getField";

const STARTS_BLOCK = kinds("\\", "let", "if", "case", "do", "mdo", "proc");
const STARTS_ATOM = kinds(
  ...STARTS_BLOCK,
  ...(["variable", "constructor", "literal", "(", "[", "_", "implicitParameter", "label"] as const),
  ...(["'", "''", "splice", "quasiQuote", "openQuote"] as const),
);
/** Whichever of these comes first shows whether a statement starts with a pattern. */
const DECIDES_STATEMENT = kinds(...STARTS_BLOCK, "<-", ",", "|", "=", "then", "else", "of", "in", "where");

/** The types of the numbers that end in one `#`, and in two. */
const UNBOXED_TYPES: Partial<Record<Literal["tag"], readonly string[]>> = {
  integer: ["GHC.Types.Int", "GHC.Types.Word"],
  rational: ["GHC.Types.Float", "GHC.Types.Double"],
};

function literalExpression(literal: Literal, written: string, span: Span): Expression {
  const expression: Expression = { tag: "literal", literal, span };
  const id = written.endsWith("#") && UNBOXED_TYPES[literal.tag]?.[written.endsWith("##") ? 1 : 0];
  if (!id) return expression;
  const name = { text: ownName(id), id, span };
  return { tag: "typed", expression, type: { tag: "constructor", name, promoted: false, span }, span };
}

/** What expressions need of the declaration parser, which in turn needs them. */
export interface EmbeddedDeclarations {
  localBindings(): Bindings;
  quotedDeclarations(): readonly Declaration[];
}

export class ExpressionParser {
  readonly types: TypeParser;
  readonly patterns: PatternParser;

  constructor(
    private readonly cursor: Cursor,
    private readonly embedded: EmbeddedDeclarations,
  ) {
    this.types = new TypeParser(cursor, () => this.splice());
    this.patterns = new PatternParser(cursor, this.types, this);
  }

  expression(): Expression {
    const { cursor } = this;
    if (cursor.at("type") && cursor.extensions.has("RequiredTypeArguments")) {
      const start = cursor.next().span;
      return { tag: "type", type: this.types.type(), span: cursor.spanFrom(start) };
    }
    const expression = this.operators();
    const type = this.types.annotation();
    return type ? { tag: "typed", expression, type, span: this.cursor.spanFrom(expression.span) } : expression;
  }

  /** Leaves an operator before `)` unread, since it makes a section. */
  private operators(): Expression {
    const { cursor } = this;
    const start = cursor.token.span;
    const items: ChainItem<Expression, Expression>[] = [];
    for (;;) {
      if (cursor.atWord("-") && !this.atTightMinus()) items.push({ tag: "minus", span: cursor.next().span });
      const operand = this.application();
      const continues = operatorAt(cursor) && cursor.peek(cursor.at("`") ? 3 : 1) !== ")";
      if (!continues && items.length === 0) return operand;
      items.push({ tag: "operand", operand });
      if (!continues) return { tag: "chain", items, span: cursor.spanFrom(start) };
      items.push({ tag: "operator", operator: this.operator() });
    }
  }

  private atTightMinus(): boolean {
    return this.cursor.atPrefix("-") && this.cursor.extensions.has("LexicalNegation");
  }

  private operator(): Expression {
    const tag = operatorAt(this.cursor) ?? "variable";
    const name = operatorName(this.cursor);
    return { tag, name, span: name.span };
  }

  private application(): Expression {
    const { cursor } = this;
    // What follows a block is far more often a misaligned line than an argument.
    if (STARTS_BLOCK.has(cursor.kind) && !cursor.extensions.has("BlockArguments")) return this.block();
    let fn = this.atom();
    for (;;) {
      if (cursor.accept("@")) {
        fn = { tag: "typeApply", fn, type: this.types.atom(), span: cursor.spanFrom(fn.span) };
      } else if (STARTS_ATOM.has(cursor.kind) || this.atTightMinus()) {
        const endsWithBlock = STARTS_BLOCK.has(cursor.kind) && !cursor.extensions.has("BlockArguments");
        fn = { tag: "apply", fn, arg: this.atom(), span: cursor.spanFrom(fn.span) };
        if (endsWithBlock) return fn;
      } else {
        return fn;
      }
    }
  }

  atom(): Expression {
    const { cursor } = this;
    if (STARTS_BLOCK.has(cursor.kind)) return this.block();
    let record = this.simple();
    while (cursor.at("{") || this.atSelection(record.span)) {
      if (!cursor.at("{")) {
        record = this.selection(record);
        continue;
      }
      const fields = recordFields(cursor, () => this.expression());
      const span = cursor.spanFrom(record.span);
      if (record.tag === "constructor") record = { tag: "record", name: record.name, ...fields, span };
      else if (fields.wildcard) refuse(fields.wildcard, "syntax", "a record update cannot use `..`");
      else if (fields.fields.length === 0) refuse(span, "syntax", "a record update needs at least one field");
      else record = { tag: "update", record, ...fields, span };
    }
    return record;
  }

  /** Whether `.field` follows `before`, with no space on either side of the dot. */
  private atSelection(before: Span): boolean {
    const { cursor } = this;
    if (!cursor.extensions.has("OverloadedRecordDot") || !cursor.atWord(".")) return false;
    const { span } = cursor.token;
    const field = cursor.tokenAt(cursor.index + 1);
    const touches = (left: Span, right: Span): boolean =>
      left.endLine === right.line && left.endColumn === right.column;
    return touches(before, span) && field.kind === "variable" && !field.qualifier && touches(span, field.span);
  }

  /** `e.x` is `getField @"x" e`. */
  private selection(record: Expression): Expression {
    this.cursor.next();
    const { text: value, span } = this.cursor.next();
    const getField: Expression = { tag: "variable", name: { text: "getField", id: GET_FIELD, span }, span };
    const fn: Expression = { tag: "typeApply", fn: getField, type: { tag: "symbol", value, span }, span };
    return { tag: "apply", fn, arg: record, span: joinSpans(record.span, span) };
  }

  /** `(.x.y)` is `\r -> r.x.y`. */
  private projection(opener: Token): Expression {
    const name = { text: "record", span: opener.span };
    let body: Expression = { tag: "variable", name, span: opener.span };
    while (this.atSelection(body.span)) body = this.selection(body);
    const span = this.closed(opener);
    const rhs = { bodies: [{ guards: [], body }], where: undefined };
    return { tag: "lambda", arity: 1, clauses: [{ patterns: [{ tag: "variable", name, span }], rhs, span }], span };
  }

  private simple(): Expression {
    const { cursor } = this;
    const { span, literal, text } = cursor.token;
    if (atVariable(cursor)) return { tag: "variable", name: variableName(cursor), span: cursor.spanFrom(span) };
    if (cursor.at("[")) return this.list();
    if (atConstructor(cursor)) {
      return { tag: "constructor", name: constructorName(cursor), span: cursor.spanFrom(span) };
    }
    if (cursor.at("(")) return this.parenthesised();
    if (literal && cursor.accept("literal")) return literalExpression(literal, text, span);
    if (cursor.at("splice") || cursor.at("quasiQuote")) return this.splice();
    if (cursor.at("openQuote")) return { tag: "quote", quoted: this.quoted(), span: cursor.spanFrom(span) };
    if (cursor.at("implicitParameter")) return { tag: "implicitParameter", name: nameOf(cursor.next()), span };
    if (cursor.accept("label")) return { tag: "label", text, span };
    if (cursor.accept("_")) return { tag: "hole", text, span };
    if (cursor.accept("'") || cursor.accept("''")) {
      const space = text === "'" ? "value" : "type";
      return { tag: "nameQuote", name: anyName(cursor), space, span: cursor.spanFrom(span) };
    }
    if (!this.atTightMinus()) return cursor.unexpected("an expression");
    cursor.next();
    return { tag: "negate", operand: this.atom(), span: cursor.spanFrom(span) };
  }

  splice(): Splice {
    const token = this.cursor.next();
    if (token.literal?.tag === "string") {
      return { tag: "quasiQuote", quoter: nameOf(token), text: token.literal.value, span: token.span };
    }
    const expression = this.simple();
    return { tag: "splice", typed: token.text === "$$", expression, span: this.cursor.spanFrom(token.span) };
  }

  private quoted(): Quoted {
    const opener = this.cursor.next();
    const typed = opener.text.endsWith("||");
    let quoted: Quoted;
    if (opener.text === "[d|") quoted = { tag: "declarations", declarations: this.embedded.quotedDeclarations() };
    else if (opener.text === "[t|") quoted = { tag: "type", type: this.types.kinded() };
    else if (opener.text === "[p|") quoted = { tag: "pattern", pattern: this.patterns.element() };
    else quoted = { tag: "expression", typed, expression: this.expression() };
    this.cursor.close(opener, "closeQuote", typed ? "||]" : "|]");
    return quoted;
  }

  private closed(opener: Token): Span {
    this.cursor.close(opener, opener.kind === "(" ? ")" : "]");
    return this.cursor.spanFrom(opener.span);
  }

  private parenthesised(): Expression {
    const { cursor } = this;
    const opener = cursor.next();
    if (this.atSelection(opener.span)) return this.projection(opener);
    const negates = cursor.atWord("-") && (this.atTightMinus() || !cursor.extensions.has("LexicalNegation"));
    if (operatorAt(cursor) && !negates) {
      return { tag: "rightSection", operator: this.operator(), operand: this.operators(), span: this.closed(opener) };
    }
    const elements = cursor.separated(",", () => (cursor.at(",") || cursor.at(")") ? undefined : this.expression()));
    const [only] = elements;
    if (!only || elements.length > 1) return { tag: "tuple", elements, span: this.closed(opener) };
    if (!operatorAt(cursor)) return { tag: "parenthesised", expression: only, span: this.closed(opener) };
    return { tag: "leftSection", operand: only, operator: this.operator(), span: this.closed(opener) };
  }

  private list(): Expression {
    const { cursor } = this;
    const opener = cursor.next();
    const elements = cursor.at("]") ? [] : cursor.separated(",", () => this.expression());
    const [first, next] = elements;
    if (first && elements.length <= 2 && cursor.accept("..")) {
      const to = cursor.at("]") ? undefined : this.expression();
      return { tag: "range", from: first, next, to, span: this.closed(opener) };
    }
    if (!first || next || !cursor.accept("|")) return { tag: "list", elements, span: this.closed(opener) };
    const branches = cursor.separated("|", () => this.qualifiers());
    const span = this.closed(opener);
    if (branches.length > 1) return { tag: "parallelComprehension", element: first, branches, span };
    return { tag: "comprehension", element: first, statements: branches.flat(), span };
  }

  /** The expressions that start with a keyword or `\`, and reach as far right as they can. */
  private block(): Expression {
    const { cursor } = this;
    const { kind, qualifier, span: start } = cursor.next();
    switch (kind) {
      case "\\":
        return this.lambda(start);
      case "let":
        return this.letBody(this.embedded.localBindings(), start);
      case "if":
        return this.conditional(start);
      case "case": {
        const subject = this.expression();
        cursor.expect("of");
        return { tag: "case", subject, clauses: this.alternatives(), span: cursor.spanFrom(start) };
      }
      case "proc":
        return new ArrowParser(cursor, this, start).proc();
      default:
        return this.doBlock(kind === "mdo", qualifier, start);
    }
  }

  private lambda(start: Span): Expression {
    const { cursor } = this;
    if (cursor.accept("case")) {
      return { tag: "lambda", arity: 1, clauses: this.alternatives(), span: cursor.spanFrom(start) };
    }
    if (cursor.extensions.has("LambdaCases") && cursor.acceptWord("cases")) return this.cases(start);
    const { patterns, abstractions } = this.patterns.parameters();
    if (patterns.length === 0 && !abstractions) cursor.unexpected("a pattern");
    cursor.expect("->", "a pattern or `->`");
    const rhs = { bodies: [{ guards: [], body: this.expression() }], where: undefined };
    const span = cursor.spanFrom(start);
    return { tag: "lambda", arity: patterns.length, clauses: [{ abstractions, patterns, rhs, span }], span };
  }

  private cases(start: Span): Expression {
    const { cursor } = this;
    const clauses: Clause[] = [];
    cursor.block(() => {
      const first = cursor.token.span;
      clauses.push({ ...this.patterns.parameters(), rhs: this.rightHandSide("->"), span: cursor.spanFrom(first) });
    });
    const span = cursor.spanFrom(start);
    const arity = clauses[0]?.patterns.length ?? refuse(span, "syntax", "`\\cases` needs at least one alternative");
    const odd = clauses.find((clause) => clause.patterns.length !== arity);
    if (odd) refuse(odd.span, "clause-arity", "these alternatives have different numbers of patterns");
    return { tag: "lambda", arity, clauses, span };
  }

  private letBody(bindings: Bindings, start: Span): Expression {
    this.cursor.expectContinuing("in");
    return { tag: "let", bindings, body: this.expression(), span: this.cursor.spanFrom(start) };
  }

  private conditional(start: Span): Expression {
    const { cursor } = this;
    if (cursor.at("|") || cursor.at("{")) {
      const guarded = (): readonly GuardedBody[] => this.guardedBodies("->");
      // The first `|` sets a margin, so that a nested `if` does not take the guards of the one around it.
      const bodies = cursor.at("{") ? cursor.braces(guarded) : cursor.within(cursor.token.indent - 1, guarded);
      return { tag: "multiWayIf", bodies, span: cursor.spanFrom(start) };
    }
    const condition = this.expression();
    cursor.expectContinuing("then");
    const whenTrue = this.expression();
    cursor.expectContinuing("else");
    return { tag: "if", condition, whenTrue, whenFalse: this.expression(), span: cursor.spanFrom(start) };
  }

  private alternatives(): readonly Clause[] {
    const clauses: Clause[] = [];
    this.cursor.block(() => {
      const pattern = this.patterns.pattern();
      clauses.push({ patterns: [pattern], rhs: this.rightHandSide("->"), span: this.cursor.spanFrom(pattern.span) });
    });
    return clauses;
  }

  rightHandSide(separator: "=" | "->"): RightHandSide {
    const { cursor } = this;
    const bodies = cursor.at("|") ? this.guardedBodies(separator) : [this.body([], separator)];
    return { bodies, where: cursor.accept("where") ? this.embedded.localBindings() : undefined };
  }

  private guardedBodies(separator: "=" | "->"): readonly GuardedBody[] {
    this.cursor.expect("|");
    return this.cursor.separated("|", () => this.body(this.qualifiers(), separator));
  }

  private body(guards: readonly Statement[], separator: "=" | "->"): GuardedBody {
    this.cursor.expect(separator);
    return { guards, body: this.expression() };
  }

  private doBlock(recursive: boolean, qualifier: string | undefined, start: Span): Expression {
    const statements = this.statements();
    const last = statements.at(-1) ?? refuse(start, "syntax", "this `do` block has no statements");
    if (last.tag !== "expression") {
      refuse(last.span, "syntax", "the last statement of a `do` block must be an expression", {
        hint: "end the block with its result, such as `pure ()`, lined up with the other statements",
      });
    }
    return { tag: "do", recursive, qualifier, statements, span: joinSpans(start, last.span) };
  }

  private statements(): readonly Statement[] {
    const statements: Statement[] = [];
    this.cursor.block(() => statements.push(this.statement()), { mayAlign: true });
    return statements;
  }

  private qualifiers(): readonly Statement[] {
    return this.cursor.separated(",", () => this.statement());
  }

  private statement(): Statement {
    const { cursor } = this;
    const start = cursor.token.span;
    if (cursor.accept("rec")) return { tag: "rec", statements: this.statements(), span: cursor.spanFrom(start) };
    if (cursor.accept("let")) {
      const bindings = this.embedded.localBindings();
      const continues = cursor.token.kind === "in" && !cursor.at("blockEnd");
      if (!continues) return { tag: "let", bindings, span: cursor.spanFrom(start) };
      return { tag: "expression", expression: this.letBody(bindings, start), span: cursor.spanFrom(start) };
    }
    if (!this.atBinding()) return { tag: "expression", expression: this.expression(), span: cursor.spanFrom(start) };
    const pattern = this.patterns.typed();
    cursor.expect("<-");
    return { tag: "bind", pattern, expression: this.expression(), span: cursor.spanFrom(start) };
  }

  localBindings(): Bindings {
    return this.embedded.localBindings();
  }

  /** Whether the statement that starts here has the form `pattern <- …`. */
  atBinding(): boolean {
    let inType = false;
    const decisive = this.cursor.find((kind) => {
      inType ||= kind === "::";
      return DECIDES_STATEMENT.has(kind) || (kind === "->" && !inType);
    });
    return decisive !== undefined && this.cursor.kindAt(decisive) === "<-";
  }
}
