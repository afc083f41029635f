import type { Candidate } from "../core/program.ts";
import { Refusal } from "../support/diagnostic.ts";
import type { GlobalName } from "../support/names.ts";
import type {
  ConstructorInfo,
  Entities,
  EquationInfo,
  InstanceInfo,
  ModuleEntities,
  TypeInfo,
  TypeInfoOf,
  ValueInfo,
} from "./entities.ts";
import { Reductions } from "./reductions.ts";
import { resolve, type Type } from "./type.ts";

/** For each type, the constructor that heads it, or "". */
export function headsOf(types: readonly Type[]): string[] {
  return types.map((type) => {
    const resolved = resolve(type);
    return resolved.tag === "constructor" ? resolved.name : "";
  });
}

export function headsAgree(left: readonly string[], right: readonly string[]): boolean {
  return left.every((head, index) => head === "" || !right[index] || head === right[index]);
}

/** The candidates of one class or family, by the head that they were asked for with. */
interface Lists<T> {
  readonly own: Candidate<T>[];
  readonly byLastHead: Map<string | undefined, Candidate<T>[]>;
}

function fits({ heads }: Candidate<unknown>, lastHead: string | undefined): boolean {
  const own = heads.at(-1);
  return lastHead === undefined || !own || own === lastHead;
}

/** The imported candidates for each class or family, with the module's own. */
class Candidates<T> {
  private readonly byName = new Map<GlobalName, Lists<T>>();
  readonly own: T[] = [];

  constructor(private readonly imported: (name: GlobalName, lastHead?: string) => readonly Candidate<T>[]) {}

  of(name: GlobalName, lastHead?: string): readonly Candidate<T>[] {
    const { own, byLastHead } = this.listsOf(name);
    let candidates = byLastHead.get(lastHead);
    if (!candidates) {
      candidates = [...this.imported(name, lastHead), ...own].filter((candidate) => fits(candidate, lastHead));
      byLastHead.set(lastHead, candidates);
    }
    return candidates;
  }

  add(name: GlobalName, args: readonly Type[], item: T): void {
    const candidate = { heads: headsOf(args), load: () => item };
    const { own, byLastHead } = this.listsOf(name);
    const head = candidate.heads.at(-1);
    for (const key of head ? [head, undefined] : byLastHead.keys()) byLastHead.get(key)?.push(candidate);
    own.push(candidate);
    this.own.push(item);
  }

  private listsOf(name: GlobalName): Lists<T> {
    const lists = this.byName.get(name) ?? { own: [], byLastHead: new Map() };
    this.byName.set(name, lists);
    return lists;
  }
}

/** What the module has declared so far, over what it imports. */
export class Environment implements Entities {
  readonly reductions = new Reductions();
  private readonly values = new Map<GlobalName, ValueInfo>();
  private readonly types = new Map<GlobalName, TypeInfo>();
  private readonly constructors = new Map<GlobalName, ConstructorInfo>();
  private readonly instanceCandidates: Candidates<InstanceInfo>;
  private readonly equationCandidates: Candidates<EquationInfo>;

  constructor(private readonly imported: Entities) {
    this.instanceCandidates = new Candidates((name, lastHead) => imported.instances(name, lastHead));
    this.equationCandidates = new Candidates((name) => imported.equations(name));
  }

  value(name: GlobalName): ValueInfo | undefined {
    return this.values.get(name) ?? this.imported.value(name);
  }

  type(name: GlobalName): TypeInfo | undefined {
    return this.types.get(name) ?? this.imported.type(name);
  }

  dataConstructor(name: GlobalName): ConstructorInfo | undefined {
    return this.constructors.get(name) ?? this.imported.dataConstructor(name);
  }

  instances(className: GlobalName, lastHead?: string): readonly Candidate<InstanceInfo>[] {
    return this.instanceCandidates.of(className, lastHead);
  }

  equations(family: GlobalName, lastHead?: string): readonly Candidate<EquationInfo>[] {
    return this.equationCandidates.of(family, lastHead);
  }

  typeOfSort<Tag extends TypeInfo["tag"]>(tag: Tag, name: GlobalName): TypeInfoOf<Tag> | undefined {
    const info = this.type(name);
    return info?.tag === tag ? (info as TypeInfoOf<Tag>) : undefined;
  }

  addValue(info: ValueInfo): void {
    this.values.set(info.name, info);
  }

  addType(info: TypeInfo): void {
    this.types.set(info.name, info);
  }

  /** Withdraws a declaration that had an error, so that what uses it is dropped without more messages. */
  removeType(name: GlobalName): void {
    this.types.delete(name);
  }

  addConstructor(info: ConstructorInfo): void {
    this.constructors.set(info.name, info);
  }

  addInstance(info: InstanceInfo): void {
    this.instanceCandidates.add(info.className, info.args, info);
  }

  addEquation(info: EquationInfo): void {
    this.equationCandidates.add(info.family, info.patterns, info);
  }

  declared(): ModuleEntities {
    return {
      values: [...this.values.values()],
      types: [...this.types.values()],
      constructors: [...this.constructors.values()],
      instances: this.instanceCandidates.own,
      equations: this.equationCandidates.own,
    };
  }
}

/** An entity that the renamer found is missing only where its declaration had an error, which has been reported. */
export function declaredOrRefuse<T>(entity: T | undefined): T {
  if (entity === undefined) throw new Refusal();
  return entity;
}
