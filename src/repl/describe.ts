// What `:info` says about a name.
import type { Entity } from "../rename/entity.ts";
import { type GlobalName, isOperator, moduleOf, ownName } from "../support/names.ts";
import { isLibrarySpan, type Span, showSpan } from "../support/span.ts";
import type { Entities, EquationInfo, TypeInfo } from "../typecheck/entities.ts";
import { TypePrinter } from "../typecheck/show-type.ts";
import { constructorType, familyType, qualifiedType, type Type } from "../typecheck/type.ts";

const FIXITY_KEYWORDS = { left: "infixl", right: "infixr", none: "infix" } as const;

export class Describer {
  constructor(private readonly entities: Entities) {}

  /** Without the outer `forall`, as signatures are mostly written. */
  private scheme(type: Type): string {
    let body = type;
    while (body.tag === "forall" && body.visibility !== "required") body = body.body;
    const context: string[] = [];
    for (; body.tag === "qualified"; body = body.body) context.push(this.show(body.constraint));
    const constraints = context.length === 1 && !context[0]?.startsWith("?") ? context[0] : `(${context.join(", ")})`;
    return context.length === 0 ? this.show(body) : `${constraints} => ${this.show(body)}`;
  }

  /** The declared type of a variable or a constructor. */
  schemeOf(name: GlobalName): string | undefined {
    const type = this.entities.dataConstructor(name)?.signature ?? this.entities.value(name)?.type;
    return type && this.scheme(type);
  }

  entity({ id, text, sort, fixity }: Entity): string[] {
    const info = sort === "type" || sort === "class" || sort === "family" ? this.entities.type(id) : undefined;
    const lines = info ? this.declaration(info) : this.signatures([id], "");
    if (fixity) {
      const operator = isOperator(text) ? text : `\`${text}\``;
      lines.push(`${FIXITY_KEYWORDS[fixity.associativity]} ${fixity.precedence} ${operator}`);
    }
    const span = (info ?? this.entities.dataConstructor(id) ?? this.entities.value(id))?.span;
    return [origin(id, span), ...lines];
  }

  private show(type: Type): string {
    return new TypePrinter(this.entities).show(type);
  }

  private signatures(names: readonly GlobalName[], indent: string): string[] {
    return names.flatMap((name) => {
      const type = this.schemeOf(name);
      return type ? [`${indent}${prefix(name)} :: ${type}`] : [];
    });
  }

  private equation({ family, patterns, result }: EquationInfo): string {
    return `${this.show(familyType(family, patterns))} = ${this.show(result)}`;
  }

  private declaration(info: TypeInfo): string[] {
    const { name } = info;
    const self = constructorType(name, info.parameters);
    const head = this.show(self);
    const kind = `type ${prefix(name)} :: ${this.scheme(info.kind)}`;
    switch (info.tag) {
      case "synonym":
        return [kind, `type ${head} = ${this.show(info.expansion)}`];
      case "data": {
        const constructors = this.signatures(info.constructors.map(nameOf), "  ");
        const opening = `${info.isNewtype ? "newtype" : "data"} ${head}`;
        return [kind, constructors.length === 0 ? opening : `${opening} where`, ...constructors];
      }
      case "class": {
        const methods = info.methods.map((method) => `  ${prefix(method.name)} :: ${this.scheme(method.type)}`);
        const opening = `class ${this.scheme(qualifiedType(info.superclasses, self))}`;
        const instances = this.entities.instances(name).map(({ load }) => {
          const { context, args } = load();
          return `instance ${this.scheme(qualifiedType(context, constructorType(name, args)))}`;
        });
        return [kind, methods.length === 0 ? opening : `${opening} where`, ...methods, ...instances];
      }
      case "family": {
        const closed = info.equations?.map((equation) => `  ${this.equation(equation)}`) ?? [];
        const open = this.entities.equations(name).map(({ load }) => `type instance ${this.equation(load())}`);
        return [kind, `type family ${head}${closed.length === 0 ? "" : " where"}`, ...closed, ...open];
      }
      case "dataFamily":
        return [kind, `data family ${head}`];
    }
  }
}

function nameOf({ name }: { readonly name: GlobalName }): GlobalName {
  return name;
}

function prefix(name: GlobalName): string {
  const own = ownName(name);
  return isOperator(own) ? `(${own})` : own;
}

function origin(name: GlobalName, span: Span | undefined): string {
  return span && !isLibrarySpan(span) ? `-- defined at ${showSpan(span)}` : `-- defined in ${moduleOf(name)}`;
}
