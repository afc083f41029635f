// Import declarations and export lists.
import type { Cursor } from "./cursor.ts";
import type { Export, Import, ListedName } from "./module.ts";
import { anyName, atVariable, constructorName, moduleName, variableName } from "./names.ts";
import type { Name } from "./tree.ts";

/** A list in parentheses that may have spare commas. */
function commaList(cursor: Cursor, item: () => void): void {
  const opener = cursor.expect("(");
  do {
    if (!cursor.at(",") && !cursor.at(")")) item();
  } while (cursor.accept(","));
  cursor.close(opener, ")");
}

function listedName(cursor: Cursor): ListedName {
  const namesPattern = cursor.peek() === "constructor" || cursor.peek() === "(";
  if (namesPattern && cursor.acceptWord("pattern")) return { tag: "pattern", name: constructorName(cursor) };
  if (!cursor.accept("type") && atVariable(cursor)) return { tag: "value", name: variableName(cursor) };
  const name = anyName(cursor);
  const members: Name[] = [];
  let all = false;
  if (cursor.at("(")) {
    commaList(cursor, () => {
      cursor.accept("type");
      if (cursor.accept("..")) all = true;
      else members.push(anyName(cursor));
    });
  }
  return { tag: "type", name, all, members };
}

export function exportList(cursor: Cursor): readonly Export[] {
  const exports: Export[] = [];
  commaList(cursor, () => {
    const start = cursor.token.span;
    if (cursor.accept("module"))
      exports.push({ tag: "module", name: moduleName(cursor), span: cursor.spanFrom(start) });
    else exports.push(listedName(cursor));
  });
  return exports;
}

export function importDeclaration(cursor: Cursor): Import {
  const start = cursor.expect("import").span;
  cursor.acceptWord("safe");
  const qualifiedBefore = cursor.acceptWord("qualified");
  // There is one library, so the name of a package selects nothing.
  if (cursor.token.literal?.tag === "string") cursor.accept("literal");
  const module = moduleName(cursor);
  const qualified = qualifiedBefore || cursor.acceptWord("qualified");
  const alias = cursor.acceptWord("as") ? moduleName(cursor) : undefined;
  const hiding = cursor.acceptWord("hiding");
  const names: ListedName[] | undefined = hiding || cursor.at("(") ? [] : undefined;
  if (names) commaList(cursor, () => names.push(listedName(cursor)));
  return { module, qualified, alias, list: names && { hiding, names }, span: cursor.spanFrom(start) };
}
