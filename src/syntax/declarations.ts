import { refuse } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import { BindingsParser, ENDS_LEFT_SIDE } from "./bindings.ts";
import { type Cursor, kinds } from "./cursor.ts";
import { binderOf, DataParser, headOf } from "./data-declarations.ts";
import { ExpressionParser } from "./expressions.ts";
import { anyName, nameOf, unqualified, variableName } from "./names.ts";
import type {
  Bindings,
  Declaration,
  FamilyDeclaration,
  FamilyEquation,
  FamilyInstance,
  Name,
  Overlap,
  Role,
  TypeSyntax,
} from "./tree.ts";
import type { TypeParser } from "./types.ts";

const OVERLAPS: readonly Overlap[] = ["overlapping", "overlappable", "overlaps", "incoherent"];
const ROLES: readonly Role[] = ["nominal", "representational", "phantom"];
const STARTS_VALUE_ITEM = kinds("infix", "infixl", "infixr", "pragma");
const DECIDES_SPLICE = kinds(...ENDS_LEFT_SIDE, "\\", "let", "if", "case", "do");
const DECIDES_ASSOCIATED_TYPE = kinds("=", "::");

/** The declarations of a module or a quote. Values are collected until a splice or the end. */
export interface DeclarationList {
  readonly declarations: Declaration[];
  values: BindingsParser;
  valuesStart: Span | undefined;
}

export class DeclarationParser {
  private readonly expressions: ExpressionParser;
  private readonly types: TypeParser;
  private readonly data: DataParser;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionParser(cursor, this);
    this.types = this.expressions.types;
    this.data = new DataParser(cursor, this.types);
  }

  private newBindings(): BindingsParser {
    return new BindingsParser(this.cursor, this.expressions);
  }

  localBindings(): Bindings {
    const bindings = this.newBindings();
    this.cursor.block(() => bindings.localItem());
    return bindings.finish();
  }

  quotedDeclarations(): readonly Declaration[] {
    const list = this.newList();
    this.cursor.block(() => this.declaration(list));
    return this.finish(list);
  }

  newList(): DeclarationList {
    return { declarations: [], values: this.newBindings(), valuesStart: undefined };
  }

  finish(list: DeclarationList): readonly Declaration[] {
    if (list.valuesStart) {
      list.declarations.push({ tag: "values", bindings: list.values.finish(), span: list.valuesStart });
    }
    list.values = this.newBindings();
    list.valuesStart = undefined;
    return list.declarations;
  }

  declaration(list: DeclarationList): void {
    const { cursor } = this;
    const start = cursor.token.span;
    const declaration = this.keywordDeclaration(start);
    const isSynonym = cursor.extensions.has("PatternSynonyms") && cursor.atWord("pattern");
    if (declaration) {
      list.values.interrupt();
      list.declarations.push(declaration);
    } else if (!isSynonym && this.atSplice()) {
      const expression = this.expressions.expression();
      const isSplice = expression.tag === "splice" || expression.tag === "quasiQuote";
      this.finish(list);
      list.declarations.push(
        isSplice ? expression : { tag: "splice", typed: false, expression, span: expression.span },
      );
    } else {
      list.valuesStart ??= start;
      if (isSynonym && cursor.acceptWord("pattern")) list.values.patternSynonym();
      else list.values.item();
    }
  }

  /** An expression alone at the top level is a splice. */
  private atSplice(): boolean {
    const { cursor } = this;
    if (STARTS_VALUE_ITEM.has(cursor.kind)) return false;
    if (!cursor.extensions.has("TemplateHaskell") && !cursor.at("quasiQuote")) return false;
    const decisive = cursor.firstOf(DECIDES_SPLICE);
    return decisive === undefined || !ENDS_LEFT_SIDE.has(decisive);
  }

  private keywordDeclaration(start: Span): Declaration | undefined {
    const { cursor } = this;
    if (cursor.accept("data")) return this.dataDeclaration(false, start);
    if (cursor.accept("newtype")) return this.dataDeclaration(true, start);
    if (cursor.accept("type")) return this.typeDeclaration(start);
    if (cursor.accept("class")) return this.classDeclaration(start);
    if (cursor.accept("instance")) return this.instance(start);
    if (cursor.accept("deriving")) return this.standaloneDeriving(start);
    if (cursor.accept("foreign")) return this.foreignImport(start);
    if (cursor.accept("default")) {
      const opener = cursor.expect("(");
      const types = cursor.at(")") ? [] : cursor.separated(",", () => this.types.type());
      cursor.close(opener, ")");
      return { tag: "default", types, span: cursor.spanFrom(start) };
    }
    return cursor.at("pragma") && cursor.token.text === "ANN" ? this.annotation() : undefined;
  }

  private dataDeclaration(isNewtype: boolean, start: Span): Declaration {
    const { cursor } = this;
    if (!isNewtype && cursor.acceptWord("family")) return this.family("data", start);
    if (cursor.accept("instance")) return this.dataInstance(isNewtype, start);
    // A context here gives the constructors nothing: it only forbids some of their uses.
    this.data.context();
    const head = headOf(this.types.operators(), this.types.annotation());
    return { tag: "data", ...head, ...this.data.body(isNewtype), span: cursor.spanFrom(start) };
  }

  private dataInstance(isNewtype: boolean, start: Span): FamilyInstance {
    const head = {
      binders: this.types.quantifier(),
      left: this.types.operators(),
      resultKind: this.types.annotation(),
    };
    return { tag: "dataInstance", ...head, ...this.data.body(isNewtype), span: this.cursor.spanFrom(start) };
  }

  private typeDeclaration(start: Span): Declaration {
    const { cursor } = this;
    if (cursor.acceptWord("family")) return this.family("type", start);
    if (cursor.accept("instance")) return { tag: "typeInstance", ...this.equation() };
    if (cursor.accept("data")) return this.typeData(start);
    if (cursor.acceptWord("role")) return this.roles(start);
    const head = headOf(this.types.operators());
    if (head.parameters.length === 0 && cursor.accept("::")) {
      return { tag: "kindSignature", name: head.name, kind: this.types.kinded(), span: cursor.spanFrom(start) };
    }
    cursor.expect("=");
    return { tag: "synonym", ...head, type: this.types.kinded(), span: cursor.spanFrom(start) };
  }

  private typeData(start: Span): Declaration {
    const head = headOf(this.types.operators(), this.types.annotation());
    const body = this.data.body(false);
    const extra = body.deriving[0]?.type ?? body.constructors.find(({ notation }) => notation === "record");
    if (extra) refuse(extra.span, "syntax", "a `type data` declaration has neither record fields nor `deriving`");
    return { tag: "data", isTypeData: true, ...head, ...body, span: this.cursor.spanFrom(start) };
  }

  private roles(start: Span): Declaration {
    const { cursor } = this;
    const { name } = headOf(this.types.atom());
    const roles: (Role | undefined)[] = [];
    while (cursor.at("variable") || cursor.at("_")) {
      const role = ROLES.find((each) => cursor.acceptWord(each));
      if (!role) cursor.expect("_", "`nominal`, `representational`, `phantom` or `_`");
      roles.push(role);
    }
    return { tag: "roles", name, roles, span: cursor.spanFrom(start) };
  }

  private family(sort: "type" | "data", start: Span): FamilyDeclaration {
    const { cursor } = this;
    const left = this.types.operators();
    const result = sort === "type" && cursor.accept("=") ? binderOf(this.types.atom()) : undefined;
    const head = headOf(left, result ? result.kind : this.types.annotation());
    const injective = result && cursor.accept("|") ? this.injectivity(result.name) : [];
    const equations: FamilyEquation[] | undefined = sort === "type" && cursor.accept("where") ? [] : undefined;
    if (equations) cursor.block(() => equations.push(this.equation()));
    return { tag: "family", sort, ...head, equations, injective, span: cursor.spanFrom(start) };
  }

  private injectivity(result: Name): readonly Name[] {
    if (!this.cursor.acceptWord(result.text)) this.cursor.unexpected(`the result, \`${result.text}\``);
    this.cursor.expect("->");
    return this.variables();
  }

  private variables(): readonly Name[] {
    const names: Name[] = [];
    while (this.cursor.at("variable")) names.push(nameOf(this.cursor.next()));
    return names;
  }

  private equation(): FamilyEquation {
    const { cursor } = this;
    const start = cursor.token.span;
    const binders = this.types.quantifier();
    const left = this.types.operators();
    cursor.expect("=");
    return { binders, left, right: this.types.kinded(), span: cursor.spanFrom(start) };
  }

  private classDeclaration(start: Span): Declaration {
    const { cursor } = this;
    const context = this.data.context();
    const head = headOf(this.types.operators());
    const dependency = (): { from: readonly Name[]; to: readonly Name[] } => {
      const from = this.variables();
      cursor.expect("->");
      return { from, to: this.variables() };
    };
    const dependencies = cursor.accept("|") ? cursor.separated(",", dependency) : [];
    const families: FamilyDeclaration[] = [];
    const familyDefaults: FamilyEquation[] = [];
    const methods = this.members((bindings) => {
      const { span } = cursor.token;
      if (cursor.accept("default")) bindings.signature("default");
      else if (!cursor.at("type") && !cursor.at("data")) bindings.item();
      else {
        const sort = cursor.next().kind === "type" ? "type" : "data";
        const isDefault = sort === "type" && (cursor.accept("instance") || this.atFamilyDefault());
        if (!isDefault) cursor.acceptWord("family");
        if (isDefault) familyDefaults.push(this.equation());
        else families.push(this.family(sort, span));
      }
    });
    const span = cursor.spanFrom(start);
    return { tag: "class", ...head, context, dependencies, families, familyDefaults, methods, span };
  }

  /** `type F a = r | r -> a` declares a family, and `type F a = r` gives it a default. */
  private atFamilyDefault(): boolean {
    const { cursor } = this;
    return cursor.firstOf(DECIDES_ASSOCIATED_TYPE) === "=" && cursor.find((kind) => kind === "|") === undefined;
  }

  private members(member: (bindings: BindingsParser) => void): Bindings {
    const bindings = this.newBindings();
    if (this.cursor.accept("where")) this.cursor.block(() => member(bindings));
    return bindings.finish();
  }

  private instanceHead(): { readonly overlap: Overlap; readonly type: TypeSyntax } {
    const { cursor } = this;
    const written = cursor.at("pragma") && OVERLAPS.find((each) => each === cursor.token.text.toLowerCase());
    if (written) cursor.close(cursor.next(), "#-}");
    const overlapping = cursor.extensions.has("OverlappingInstances") ? "overlaps" : "none";
    const implied = cursor.extensions.has("IncoherentInstances") ? "incoherent" : overlapping;
    return { overlap: written || implied, type: this.types.type() };
  }

  private instance(start: Span): Declaration {
    const { cursor } = this;
    const head = this.instanceHead();
    const families: FamilyInstance[] = [];
    const methods = this.members((bindings) => {
      if (!cursor.at("type") && !cursor.at("data") && !cursor.at("newtype")) {
        bindings.item();
        return;
      }
      const { kind, span } = cursor.next();
      cursor.accept("instance");
      if (kind === "type") families.push({ tag: "typeInstance", ...this.equation() });
      else families.push(this.dataInstance(kind === "newtype", span));
    });
    return { tag: "instance", ...head, families, methods, span: cursor.spanFrom(start) };
  }

  private standaloneDeriving(start: Span): Declaration {
    const { cursor } = this;
    const strategy = this.data.strategy();
    if (!cursor.accept("instance")) {
      cursor.unexpected("`instance`", { hint: "indent `deriving` if it belongs to the data type above" });
    }
    return { tag: "deriving", strategy, ...this.instanceHead(), span: cursor.spanFrom(start) };
  }

  private foreignImport(start: Span): Declaration {
    const { cursor } = this;
    if (cursor.atWord("export")) refuse(start, "unsupported", "`foreign export` is not supported");
    cursor.expect("import");
    const convention = cursor.expect("variable", "a calling convention").text;
    if (cursor.at("variable") && cursor.peek() !== "::") cursor.next(); // `safe` or `unsafe`
    const { literal } = cursor.token;
    const entity = literal?.tag === "string" && cursor.accept("literal") ? literal.value : undefined;
    const name = unqualified(variableName(cursor));
    cursor.expect("::");
    const type = this.types.type();
    return { tag: "foreign", convention, entity: entity ?? name.text, name, type, span: cursor.spanFrom(start) };
  }

  private annotation(): Declaration {
    const { cursor } = this;
    const opener = cursor.next();
    const space: "type" | "value" = cursor.accept("type") ? "type" : "value";
    const target = cursor.accept("module") ? undefined : { space, name: anyName(cursor) };
    const expression = this.expressions.expression();
    cursor.close(opener, "#-}");
    return { tag: "annotation", target, expression, span: cursor.spanFrom(opener.span) };
  }
}
