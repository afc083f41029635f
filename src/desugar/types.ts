// From the checker's types to Core's.
import { TypeName } from "../core/builtin-names.ts";
import * as core from "../core/type.ts";
import type { Type, TypeOf, TypeVariable } from "../typecheck/type.ts";

/** Keeps the arithmetic in small integers. */
const HASH_MASK = 2 ** 24 - 1;

/** A Core type, numbered so that a type made from it can be hashed. */
interface Entry {
  readonly type: core.Type;
  readonly number: number;
  /** Another with the same hash. */
  readonly next: Entry | undefined;
}

/** Equal types become one object, so the lint judges each once, and most comparisons take one pointer. */
export class TypeLowering {
  private readonly lowered = new Map<Type, Entry>();
  private readonly variables = new Map<number, Entry>();
  private readonly literals = new Map<bigint | string, Entry>();
  private readonly heads = new Map<string, Entry>();
  private readonly byHash = new Map<number, Entry>();
  private count = 0;

  lower(type: Type): core.Type {
    return this.entryOf(type).type;
  }

  lowerAll(types: readonly Type[]): core.Type[] {
    return types.map((type) => this.lower(type));
  }

  binder({ id, name, kind }: TypeVariable): core.TypeBinder {
    return { id, name, kind: this.lower(kind) };
  }

  binders(variables: readonly TypeVariable[]): core.TypeBinder[] {
    return variables.map((variable) => this.binder(variable));
  }

  /** Makes `variable` another name for `original`. No type that mentions it may have been lowered yet. */
  identify(variable: TypeVariable, original: TypeVariable): void {
    this.variables.set(variable.id, this.entryOf(original));
  }

  private entryOf(type: Type): Entry {
    switch (type.tag) {
      case "variable":
        return (
          this.variables.get(type.id) ??
          this.add(this.variables, type.id, { tag: "variable", id: type.id, name: type.name })
        );
      case "unknown":
        return type.solution ? this.entryOf(type.solution) : this.applied("family", TypeName.any, [type.kind]);
      case "alias":
        return this.entryOf(type.expansion);
      case "natural":
      case "symbol":
        return this.literals.get(type.value) ?? this.add(this.literals, type.value, type);
      default:
        return this.lowered.get(type) ?? this.composite(type);
    }
  }

  private composite(type: TypeOf<"constructor" | "family" | "apply" | "forall" | "qualified">): Entry {
    let entry: Entry;
    if (type.tag === "qualified") entry = this.applied("constructor", TypeName.function, [type.constraint, type.body]);
    else if (type.tag === "apply") entry = this.unshared(core.applyType(this.lower(type.fn), this.lower(type.arg)));
    else if (type.tag === "forall")
      entry = this.unshared({ tag: "forall", binder: this.binder(type.binder), body: this.lower(type.body) });
    else entry = this.applied(type.tag, type.name === TypeName.constraint ? TypeName.type : type.name, type.args);
    this.lowered.set(type, entry);
    return entry;
  }

  private applied(tag: "constructor" | "family", name: string, parts: readonly Type[]): Entry {
    const head = this.heads.get(name) ?? this.add(this.heads, name, { tag, name, args: [] });
    if (parts.length === 0) return head;
    const args = new Array<core.Type>(parts.length);
    let hash = head.number;
    for (let index = 0; index < parts.length; index++) {
      const { type, number } = this.entryOf(parts[index] as Type);
      args[index] = type;
      hash = (hash * 31 + number) & HASH_MASK;
    }
    for (let known = this.byHash.get(hash); known; known = known.next) {
      if (hasParts(known.type, name, args)) return known;
    }
    return this.add(this.byHash, hash, { tag, name, args });
  }

  private unshared(type: core.Type): Entry {
    return { type, number: ++this.count, next: undefined };
  }

  private add<Key>(table: Map<Key, Entry>, key: Key, type: core.Type): Entry {
    const entry = { type, number: ++this.count, next: table.get(key) };
    table.set(key, entry);
    return entry;
  }
}

function hasParts(type: core.Type, name: string, args: readonly core.Type[]): boolean {
  if (!("args" in type) || type.name !== name || type.args.length !== args.length) return false;
  for (let index = 0; index < args.length; index++) if (type.args[index] !== args[index]) return false;
  return true;
}
