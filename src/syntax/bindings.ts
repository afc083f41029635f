// Value bindings and what goes with them, at the top level, in classes and instances, and in `let` and `where`.
import { refuse } from "../support/diagnostic.ts";
import { joinSpans } from "../support/span.ts";
import { type Cursor, kinds } from "./cursor.ts";
import type { ExpressionParser } from "./expressions.ts";
import {
  anyName,
  atVariable,
  constructorName,
  nameOf,
  operatorAt,
  operatorName,
  unqualified,
  variableName,
} from "./names.ts";
import type { Parameters } from "./patterns.ts";
import type { Bindings, Clause, Fixity, FixityDeclaration, Name, Pattern, Signature, ValueBinding } from "./tree.ts";

export const ENDS_LEFT_SIDE = kinds("=", "|", "::");
const ENDS_SYNONYM_HEAD = kinds("=", "<-", "::", "|");
const STARTS_ARGUMENT = kinds("variable", "constructor", "literal", "_", "(", "[");
const ASSOCIATIVITIES: ReadonlyMap<string, Fixity["associativity"]> = new Map([
  ["infixl", "left"],
  ["infixr", "right"],
  ["infix", "none"],
]);
const HIGHEST_PRECEDENCE = 9;

interface FunctionHead extends Parameters {
  readonly name: Name;
}

function checkArity(name: Name, first: Clause, clause: Clause): void {
  if (first.patterns.length === clause.patterns.length) return;
  refuse(clause.span, "clause-arity", `the equations of \`${name.text}\` have different numbers of arguments`, {
    label: `this one has ${clause.patterns.length}`,
    related: [{ span: first.span, label: `the first has ${first.patterns.length}` }],
  });
}

/** Reads the items of one block, and collects them. */
export class BindingsParser {
  private readonly bindings: ValueBinding[] = [];
  private readonly signatures: Signature[] = [];
  private readonly fixities: FixityDeclaration[] = [];
  private readonly opaque: Name[] = [];
  private readonly implicit: Bindings["implicit"][number][] = [];
  /** The function that the previous item defined, which the next may continue. */
  private open: { readonly name: Name; readonly clauses: Clause[] } | undefined;

  constructor(
    private readonly cursor: Cursor,
    private readonly expressions: ExpressionParser,
  ) {}

  isEmpty(): boolean {
    return [this.bindings, this.signatures, this.fixities, this.opaque].every((items) => items.length === 0);
  }

  finish(): Bindings {
    const { bindings, signatures, fixities, opaque, implicit } = this;
    if (implicit[0] && !this.isEmpty()) {
      refuse(implicit[0].name.span, "syntax", "implicit parameters cannot share a block with ordinary definitions");
    }
    return { groups: bindings.length > 0 ? [{ bindings, free: [] }] : [], signatures, fixities, opaque, implicit };
  }

  /** Something else has been declared, so the next equation starts a new function. */
  interrupt(): void {
    this.open = undefined;
  }

  localItem(): void {
    const { cursor } = this;
    if (!cursor.at("implicitParameter")) {
      this.item();
      return;
    }
    const name = nameOf(cursor.next());
    cursor.expect("=");
    this.implicit.push({ name, expression: this.expressions.expression() });
  }

  item(): void {
    const { cursor } = this;
    const associativity = ASSOCIATIVITIES.get(cursor.kind);
    if (associativity) this.fixity(associativity);
    else if (cursor.at("pragma")) this.noInline();
    else if (this.atSignature()) this.signature("value");
    else this.equation();
  }

  private fixity(associativity: Fixity["associativity"]): void {
    const { cursor } = this;
    cursor.next();
    const { literal, span } = cursor.token;
    const precedence =
      literal?.tag === "integer" && cursor.accept("literal") ? Number(literal.value) : HIGHEST_PRECEDENCE;
    if (precedence < 0 || precedence > HIGHEST_PRECEDENCE) {
      refuse(span, "syntax", `a precedence must be between 0 and ${HIGHEST_PRECEDENCE}`);
    }
    for (const name of cursor.separated(",", () => unqualified(operatorName(cursor)))) {
      this.fixities.push({ name, associativity, precedence });
    }
    this.interrupt();
  }

  private noInline(): void {
    const { cursor } = this;
    if (!["NOINLINE", "NOTINLINE", "OPAQUE"].includes(cursor.token.text)) cursor.unexpected("a definition");
    const opener = cursor.next();
    if (cursor.token.text === "CONLIKE") cursor.next();
    if (cursor.at("[")) {
      const phase = cursor.next();
      cursor.acceptWord("~");
      cursor.accept("literal");
      cursor.close(phase, "]");
    }
    const isSynonym = cursor.peek() !== "#-}" && cursor.acceptWord("pattern");
    const name = anyName(cursor);
    if (!isSynonym) this.opaque.push(name);
    cursor.close(opener, "#-}");
  }

  private atSignature(): boolean {
    const { cursor } = this;
    if (!atVariable(cursor)) return false;
    const next = cursor.peek(cursor.at("(") ? 3 : 1);
    return next === "," || next === "::";
  }

  signature(sort: Signature["sort"]): void {
    const { cursor } = this;
    const start = cursor.token.span;
    const read = sort === "patternSynonym" ? constructorName : variableName;
    const names = cursor.separated(",", () => unqualified(read(cursor)));
    cursor.expect("::");
    const type = this.expressions.types.type();
    const span = cursor.spanFrom(start);
    const [name] = names;
    if (name && names.length === 1 && sort === "value" && cursor.at("=")) {
      this.patternBinding({ tag: "typed", pattern: { tag: "variable", name, span: name.span }, type, span });
      return;
    }
    for (const each of names) this.signatures.push({ name: each, type, sort, span });
    this.interrupt();
  }

  private patternBinding(pattern: Pattern): void {
    const rhs = this.expressions.rightHandSide("=");
    this.bindings.push({ tag: "pattern", pattern, rhs, span: this.cursor.spanFrom(pattern.span) });
    this.interrupt();
  }

  private equation(): void {
    const { cursor } = this;
    const start = cursor.token.span;
    const head = this.functionHead();
    if (!head) {
      this.patternBinding(this.expressions.patterns.typed());
      return;
    }
    const { name, patterns, abstractions } = head;
    const clause = { abstractions, patterns, rhs: this.expressions.rightHandSide("="), span: cursor.spanFrom(start) };
    const first = this.open?.name.text === name.text ? this.open.clauses[0] : undefined;
    if (this.open && first && first.patterns.length + patterns.length > 0) {
      checkArity(name, first, clause);
      this.open.clauses.push(clause);
      this.bindings.pop();
    } else {
      this.open = { name, clauses: [clause] };
    }
    const span = joinSpans(this.open.clauses[0]?.span ?? start, clause.span);
    this.bindings.push({ tag: "function", ...this.open, span });
  }

  /** Whether the token is the operator that an equation defines, and no `!`, `~` or `-` of a pattern. */
  private isDefinedOperator(index: number): boolean {
    const { cursor } = this;
    if (operatorAt(cursor, index) !== "variable" || index === cursor.index) return false;
    const { text, prefix } = cursor.tokenAt(index);
    if (text === "!" || text === "~") return !prefix && cursor.kindAt(index - 1) !== "@";
    if (text === "-") return cursor.kindAt(index - 1) !== "constructorOperator";
    // In ``a `Cons` b `Cons` c``, the backquotes around `b` make no operator of it.
    let opens = true;
    for (let before = cursor.index; before < index; before++) if (cursor.kindAt(before) === "`") opens = !opens;
    return opens;
  }

  /** The left side of a function's equation. Nothing, with no token read, if it is a pattern. */
  private functionHead(): FunctionHead | undefined {
    const { cursor } = this;
    const { patterns } = this.expressions;
    const end = cursor.find((kind, index) => ENDS_LEFT_SIDE.has(kind) || this.isDefinedOperator(index));
    if (end !== undefined && operatorAt(cursor, end)) {
      const left = patterns.pattern();
      return { name: unqualified(operatorName(cursor)), patterns: [left, patterns.pattern()] };
    }
    if (atVariable(cursor)) {
      const after = cursor.index + (cursor.at("(") ? 3 : 1);
      const isAsPattern = cursor.kindAt(after) === "@" && !patterns.atAbstraction(after);
      if (isAsPattern || operatorAt(cursor, after) === "constructor") return undefined;
      return { name: unqualified(variableName(cursor)), ...patterns.parameters() };
    }
    const following = cursor.at("(") ? cursor.find((_, index) => index > cursor.index) : undefined;
    if (following === undefined || cursor.peek() === "constructorOperator" || cursor.peek() === ",") return undefined;
    if (!STARTS_ARGUMENT.has(cursor.kindAt(following)) && !cursor.tokenAt(following).prefix) return undefined;
    const opener = cursor.next();
    const inner = this.functionHead() ?? cursor.unexpected("the name of a function");
    cursor.close(opener, ")");
    return { ...inner, patterns: [...inner.patterns, ...patterns.atoms()] };
  }

  /** What follows the word `pattern`. */
  patternSynonym(): void {
    const { cursor } = this;
    if (cursor.firstOf(ENDS_SYNONYM_HEAD) === "::") {
      this.signature("patternSynonym");
      return;
    }
    const start = cursor.tokenAt(cursor.index - 1).span;
    const head = this.synonymHead();
    const implicit = cursor.accept("=");
    if (!implicit) cursor.expect("<-", "`=` or `<-`");
    const pattern = this.expressions.patterns.typed();
    const oneWay = implicit || !cursor.accept("where");
    const builder = oneWay ? (implicit ? "implicit" : "none") : this.builderClauses(head.name);
    this.bindings.push({ tag: "patternSynonym", ...head, pattern, builder, span: cursor.spanFrom(start) });
    this.interrupt();
  }

  private synonymHead(): { name: Name; parameters: readonly Name[]; fields: readonly Name[] | undefined } {
    const { cursor } = this;
    const parameter = (): Name => unqualified(variableName(cursor));
    if (cursor.at("variable")) {
      const left = parameter();
      if (operatorAt(cursor) !== "constructor") cursor.unexpected("a constructor operator");
      return { name: unqualified(operatorName(cursor)), parameters: [left, parameter()], fields: undefined };
    }
    const name = unqualified(constructorName(cursor));
    if (cursor.at("{")) {
      const fields = cursor.braces(() => cursor.separated(",", parameter));
      return { name, parameters: fields, fields };
    }
    const parameters: Name[] = [];
    while (cursor.at("variable")) parameters.push(parameter());
    return { name, parameters, fields: undefined };
  }

  private builderClauses(name: Name): readonly Clause[] {
    const { cursor } = this;
    const clauses: Clause[] = [];
    cursor.block(() => {
      const start = cursor.token.span;
      const patterns = this.builderPatterns(name);
      const clause = { patterns, rhs: this.expressions.rightHandSide("="), span: cursor.spanFrom(start) };
      checkArity(name, clauses[0] ?? clause, clause);
      clauses.push(clause);
    });
    return clauses.length > 0 ? clauses : cursor.unexpected(`an equation for \`${name.text}\``);
  }

  private builderPatterns(name: Name): readonly Pattern[] {
    const { cursor } = this;
    const { patterns } = this.expressions;
    const isName = (index: number): boolean =>
      operatorAt(cursor, index) === "constructor" &&
      cursor.tokenAt(cursor.kindAt(index) === "`" ? index + 1 : index).text === name.text;
    const end = cursor.find((kind, index) => ENDS_LEFT_SIDE.has(kind) || isName(index));
    if (end !== undefined && isName(end)) {
      const left = patterns.pattern(end);
      operatorName(cursor);
      return [left, patterns.pattern()];
    }
    const written = constructorName(cursor);
    if (written.text !== name.text) refuse(written.span, "syntax", `expected an equation for \`${name.text}\``);
    return patterns.atoms();
  }
}
