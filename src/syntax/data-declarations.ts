// The heads of type declarations, and the constructors and `deriving` clauses of data types.
import { refuse } from "../support/diagnostic.ts";
import { type Cursor, kinds } from "./cursor.ts";
import { constructorName, operatorAt, operatorName, unqualified, variableName } from "./names.ts";
import type {
  ConstructorDeclaration,
  DataBody,
  DeclarationHead,
  DerivingStrategy,
  FieldDeclaration,
  Name,
  TypeAbstraction,
  TypeSyntax,
  TypeVariableBinder,
} from "./tree.ts";
import { contextOf, type TypeParser } from "./types.ts";

const DECIDES_CONTEXT = kinds("=>", "=", "|", "->", "::", "where", "deriving");
const ENDS_CONSTRUCTOR = kinds("|", "deriving");

export function binderOf(type: TypeSyntax): TypeVariableBinder {
  if (type.tag === "parenthesised") return binderOf(type.type);
  const [variable, kind] = type.tag === "kinded" ? [type.type, type.kind] : [type, undefined];
  if (variable.tag === "variable") return { name: variable.name, kind, inferred: false };
  return refuse(type.span, "syntax", "the parameters of a declaration must be type variables");
}

/** One that is written with `@` keeps the application around it. */
function splitHead(type: TypeSyntax, args: readonly TypeSyntax[]): readonly [Name, readonly TypeSyntax[]] {
  if (type.tag === "parenthesised") return splitHead(type.type, args);
  if (type.tag === "apply") return splitHead(type.fn, [type.arg, ...args]);
  if (type.tag === "kindApply") return splitHead(type.fn, [type, ...args]);
  if (type.tag === "constructor") return [type.name, args];
  if (type.tag === "tuple" && type.elements.length === 0) return [{ text: "()", span: type.span }, args];
  if (type.tag === "chain" && type.items.length === 3) {
    const [left, middle, right] = type.items;
    if (left?.tag === "operand" && middle?.tag === "operator" && right?.tag === "operand") {
      return splitHead(middle.operator, [left.operand, right.operand, ...args]);
    }
  }
  return refuse(type.span, "syntax", "expected the name that is being declared, which starts with a capital letter");
}

/** A head is read as a type, since it has all the same forms. */
export function headOf(type: TypeSyntax, resultKind?: TypeSyntax): DeclarationHead {
  const [name, args] = splitHead(type, []);
  const parameters: TypeVariableBinder[] = [];
  const abstractions: TypeAbstraction<TypeVariableBinder>[] = [];
  for (const arg of args) {
    if (arg.tag === "kindApply") abstractions.push({ position: parameters.length, written: binderOf(arg.arg) });
    else parameters.push(binderOf(arg));
  }
  return { name: unqualified(name), parameters, ...(abstractions.length > 0 && { abstractions }), resultKind };
}

export class DataParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly types: TypeParser,
  ) {}

  /** Any number of `context =>`. */
  context(): readonly TypeSyntax[] {
    const context: TypeSyntax[] = [];
    while (this.cursor.firstOf(DECIDES_CONTEXT) === "=>") {
      context.push(...contextOf(this.types.operators()));
      this.cursor.expect("=>");
    }
    return context;
  }

  /** All that follows the head and its kind. */
  body(isNewtype: boolean): DataBody {
    const { cursor } = this;
    const start = cursor.tokenAt(cursor.index - 1).span;
    const constructors: ConstructorDeclaration[] = [];
    if (cursor.accept("=")) cursor.separated("|", () => constructors.push(this.plainConstructor()));
    else if (cursor.accept("where"))
      cursor.block(() => constructors.push(...this.gadtConstructors()), { endsAt: "deriving" });
    if (isNewtype && (constructors.length !== 1 || constructors[0]?.fields.length !== 1)) {
      refuse(constructors.at(-1)?.span ?? start, "syntax", "a `newtype` has exactly one constructor with one field", {
        hint: "use `data` instead",
      });
    }
    const deriving: DataBody["deriving"][number][] = [];
    while (cursor.accept("deriving")) deriving.push(...this.derivingClause());
    // `StrictData` does not reach a newtype.
    const lazy = constructors.map((each) => ({ ...each, fields: each.fields.map((f) => ({ ...f, strict: false })) }));
    return { isNewtype, constructors: isNewtype ? lazy : constructors, deriving };
  }

  private plainConstructor(): ConstructorDeclaration {
    const { cursor } = this;
    const start = cursor.token.span;
    const common = { binders: this.types.quantifier(), context: this.context(), result: undefined };
    const end = cursor.find((kind, index) => ENDS_CONSTRUCTOR.has(kind) || operatorAt(cursor, index) === "constructor");
    if (end !== undefined && operatorAt(cursor, end)) {
      const left = this.field(() => this.types.application());
      const name = unqualified(operatorName(cursor));
      const fields = [left, this.field(() => this.types.application())];
      return { ...common, name, fields, notation: "infix", span: cursor.spanFrom(start) };
    }
    const name = unqualified(constructorName(cursor));
    if (cursor.at("{")) {
      return { ...common, name, fields: this.recordFields(), notation: "record", span: cursor.spanFrom(start) };
    }
    const fields: FieldDeclaration[] = [];
    while (this.types.atAtom() || cursor.atWord("!") || cursor.atWord("~")) {
      fields.push(this.field(() => this.types.atom()));
    }
    return { ...common, name, fields, notation: "prefix", span: cursor.spanFrom(start) };
  }

  private field(type: () => TypeSyntax): FieldDeclaration {
    const { cursor } = this;
    const strict = cursor.acceptWord("!") || (!cursor.acceptWord("~") && cursor.extensions.has("StrictData"));
    return { name: undefined, type: type(), strict };
  }

  private recordFields(): readonly FieldDeclaration[] {
    const { cursor } = this;
    const group = (): readonly FieldDeclaration[] => {
      const names = cursor.separated(",", () => unqualified(variableName(cursor)));
      cursor.expect("::");
      const field = this.field(() => this.types.type());
      return names.map((name) => ({ ...field, name }));
    };
    return cursor.braces(() => (cursor.at("}") ? [] : cursor.separated(",", group).flat()));
  }

  private gadtConstructors(): readonly ConstructorDeclaration[] {
    const { cursor } = this;
    const start = cursor.token.span;
    const names = cursor.separated(",", () => unqualified(constructorName(cursor)));
    cursor.expect("::");
    const binders = this.types.quantifier();
    const context = this.context();
    const isRecord = cursor.at("{");
    const fields = isRecord ? [...this.recordFields()] : [];
    if (isRecord) cursor.expect("->");
    while (!isRecord && cursor.firstOf(DECIDES_CONTEXT) === "->") {
      fields.push(this.field(() => this.types.operators()));
      if (!this.types.acceptArrow()) cursor.unexpected("`->`");
    }
    const result = this.types.operators();
    const span = cursor.spanFrom(start);
    return names.map((name) => ({
      name,
      binders,
      context,
      fields,
      notation: isRecord ? "record" : "prefix",
      result,
      span,
    }));
  }

  /** `stock`, `newtype`, `anyclass` or `via T`, if one is there. */
  strategy(): DerivingStrategy {
    const { cursor } = this;
    if (cursor.acceptWord("stock")) return { tag: "stock" };
    if (cursor.acceptWord("anyclass")) return { tag: "anyclass" };
    if (cursor.acceptWord("via")) return { tag: "via", type: this.types.kinded() };
    return { tag: cursor.accept("newtype") ? "newtype" : "unspecified" };
  }

  private derivingClause(): DataBody["deriving"] {
    const { cursor } = this;
    const leading = this.strategy();
    if (!cursor.at("(") && !cursor.at("constructor")) cursor.unexpected("a class, or classes in parentheses");
    const classes = contextOf(this.types.atom());
    const strategy = leading.tag === "unspecified" && cursor.atWord("via") ? this.strategy() : leading;
    return classes.map((type) => ({ strategy, type }));
  }
}
