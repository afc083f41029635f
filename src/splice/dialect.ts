// The syntax tree differs a little between the levels of the library. Its own declarations say how.
import type { Entities } from "../typecheck/entities.ts";
import { constructorOf, type Datum, type Node, node, tuple } from "./datum.ts";

export class Dialect {
  constructor(private readonly entities: Entities) {}

  has(tag: string): boolean {
    return this.entities.dataConstructor(constructorOf(tag)) !== undefined;
  }

  constructorPattern<Foreign>(name: Datum<Foreign>, types: Datum<Foreign>, args: Datum<Foreign>): Node<Foreign> {
    const takesTypes = this.entities.dataConstructor(constructorOf("ConP"))?.fields.length === 3;
    return takesTypes ? node("ConP", name, types, args) : node("ConP", name, args);
  }

  fixityDeclaration<Foreign>(fixity: Node, name: Datum<Foreign>): Node<Foreign> {
    return node("InfixD", fixity, ...(this.has("NoNamespaceSpecifier") ? [node("NoNamespaceSpecifier")] : []), name);
  }

  /** What marks a parameter in the head of a declaration. */
  parameterFlag(): Node {
    return this.has("BndrReq") ? node("BndrReq") : tuple();
  }
}
