// All that is known of the modules compiled so far. The library image is such a database, written to an archive.
import type {
  Annotation,
  CoreModule,
  DataConstructor,
  Definition,
  Equation,
  TypeDeclaration,
} from "../core/program.ts";
import type { Entity } from "../rename/entity.ts";
import type {
  ConstructorInfo,
  EquationInfo,
  InstanceInfo,
  ModuleEntities,
  TypeInfo,
  ValueInfo,
} from "../typecheck/entities.ts";
import { headsOf } from "../typecheck/environment.ts";
import type { Records } from "./archive/read.ts";

export interface CompiledModule {
  readonly name: string;
  readonly imports: readonly string[];
  readonly exports: readonly Entity[];
  readonly entities: ModuleEntities;
  /** Nothing after an error. */
  readonly core: CoreModule | undefined;
}

/** Enough of an instance or equation to tell whether it is worth decoding. */
export interface Summary {
  readonly module: string;
  readonly heads: readonly string[];
  /** Its place in the list that is summed up. */
  readonly index: number;
}

export interface LibraryFacts {
  /** With spaces between. */
  readonly modules: string;
  readonly lastId: number;
  /** Changes with the library and with the front end. */
  readonly fingerprint: string;
}

interface Singles {
  readonly library: LibraryFacts;
  /** A module, and all that it imports, directly or not, with spaces between. */
  readonly reach: string;
  /** The texts of a module's `exports`, in order, with spaces between. */
  readonly exportedTexts: string;
  readonly value: ValueInfo;
  readonly type: TypeInfo;
  readonly dataConstructor: ConstructorInfo;
  readonly definition: Definition;
  readonly coreType: TypeDeclaration;
  readonly coreConstructor: DataConstructor;
}

/** The summaries of a class's instances are also listed by the head of the last argument, under `summaryName`. */
export interface Lists {
  readonly exports: Entity;
  readonly instances: InstanceInfo;
  readonly instancesSummary: Summary;
  readonly equations: EquationInfo;
  readonly equationsSummary: Summary;
  readonly coreEquations: Equation;
  readonly coreEquationsSummary: Summary;
  readonly annotations: Annotation;
}

export type Summarised = "instances" | "equations" | "coreEquations";

export const summaryName = (name: string, lastHead: string): string => `${name} ${lastHead}`;

export class Database {
  /** What has been added to the image. A list here continues the image's list of the same key. */
  readonly records = new Map<string, unknown>();

  /** The modules that are not from the image. */
  readonly added = new Set<string>();

  /** Those of `added` that have no Core. */
  readonly failed = new Set<string>();
  private readonly splitTexts = new Map<string, readonly string[]>();

  /** The keys of this database in the image start with `prefix`. */
  constructor(
    private readonly image?: Records,
    private readonly prefix = "",
  ) {}

  get<Table extends keyof Singles>(table: Table, name: string): Singles[Table] | undefined {
    const key = `${table} ${name}`;
    return (this.records.get(key) ?? this.image?.get(this.prefix + key)) as Singles[Table] | undefined;
  }

  set<Table extends keyof Singles>(table: Table, name: string, value: Singles[Table]): void {
    this.records.set(`${table} ${name}`, value);
  }

  list<Table extends keyof Lists>(table: Table, name: string): readonly Lists[Table][] {
    const key = `${table} ${name}`;
    const stored = (this.image?.get(this.prefix + key) ?? []) as readonly Lists[Table][];
    const added = this.records.get(key) as readonly Lists[Table][] | undefined;
    return added ? [...stored, ...added] : stored;
  }

  element<Table extends keyof Lists>(table: Table, name: string, index: number): Lists[Table] {
    const key = `${table} ${name}`;
    const stored = this.image?.length(this.prefix + key) ?? 0;
    if (index < stored) return this.image?.element(this.prefix + key, index) as Lists[Table];
    return (this.records.get(key) as readonly Lists[Table][])[index - stored] as Lists[Table];
  }

  has(module: string): boolean {
    return this.get("reach", module) !== undefined;
  }

  libraryModules(): readonly string[] {
    return this.split(this.get("library", "")?.modules);
  }

  /** A module's `exportedTexts`. Every module of a design asks for those of the same large prelude. */
  exportedTexts(module: string): readonly string[] {
    return this.split(this.get("exportedTexts", module));
  }

  private split(text = ""): readonly string[] {
    const words = this.splitTexts.get(text) ?? (text === "" ? [] : text.split(" "));
    this.splitTexts.set(text, words);
    return words;
  }

  /** The modules whose instances one with these imports can use. */
  reachOf(imports: readonly string[]): Set<string> {
    const reach = new Set<string>();
    for (const module of imports) {
      if (!reach.has(module)) for (const other of this.split(this.get("reach", module))) reach.add(other);
    }
    return reach;
  }

  add({ name: module, imports, exports, entities, core }: CompiledModule): void {
    this.added.add(module);
    this.set("reach", module, [module, ...this.reachOf(imports)].join(" "));
    this.set("exportedTexts", module, exports.map((entity) => entity.text).join(" "));
    for (const entity of exports) this.append("exports", module, entity);
    for (const info of entities.values) this.set("value", info.name, info);
    for (const info of entities.types) this.set("type", info.name, info);
    for (const info of entities.constructors) this.set("dataConstructor", info.name, info);
    for (const instance of entities.instances) {
      const summary = this.summarise("instances", instance.className, instance, module, headsOf(instance.args));
      this.append("instancesSummary", summaryName(instance.className, summary.heads.at(-1) ?? ""), summary);
    }
    for (const equation of entities.equations) {
      this.summarise("equations", equation.family, equation, module, headsOf(equation.patterns));
    }
    if (core) this.addCore(core);
    else this.failed.add(module);
  }

  private addCore(core: CoreModule): void {
    for (const definition of core.definitions) this.set("definition", definition.name, definition);
    for (const type of core.types) {
      this.set("coreType", type.name, type);
      for (const one of "constructors" in type ? type.constructors : []) this.set("coreConstructor", one.name, one);
    }
    for (const equation of core.equations) {
      const heads = equation.patterns.map((pattern) => (pattern.tag === "constructor" ? pattern.name : ""));
      this.summarise("coreEquations", equation.family, equation, core.name, heads);
    }
    for (const annotation of core.annotations) {
      this.append("annotations", annotation.target ?? core.name, annotation);
    }
  }

  private summarise<Table extends Summarised>(
    table: Table,
    name: string,
    element: Lists[Table],
    module: string,
    heads: readonly string[],
  ): Summary {
    const index = (this.image?.length(`${this.prefix}${table} ${name}`) ?? 0) + this.append(table, name, element);
    const summary = { module, heads, index };
    const summaries: `${Summarised}Summary` = `${table}Summary`;
    this.append(summaries, name, summary);
    return summary;
  }

  /** Gives the element's place among those that have been added. */
  private append<Table extends keyof Lists>(table: Table, name: string, element: Lists[Table]): number {
    const key = `${table} ${name}`;
    const added = (this.records.get(key) ?? []) as Lists[Table][];
    this.records.set(key, added);
    return added.push(element) - 1;
  }
}
