// Compiles the code of splices on its own, evaluates it, and carries values to and from the evaluator.
import { ConstructorName } from "../core/builtin-names.ts";
import type { CoreModule, Definition, Program } from "../core/program.ts";
import { lowerDeclaration } from "../desugar/declarations.ts";
import { desugarModule } from "../desugar/module.ts";
import { TypeLowering } from "../desugar/types.ts";
import { Evaluator } from "../eval/evaluator.ts";
import { atHand, type Defined, dataValue, integerValue, type Lazy, later, type Step } from "../eval/value.ts";
import { libraryName, plainClause } from "../rename/generated.ts";
import { type Diagnostic, Refusal, type Report, refuse } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import { type GlobalName, globalName, type IdSupply, moduleOf, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Expression, ValueBinding } from "../syntax/tree.ts";
import type { Entities } from "../typecheck/entities.ts";
import { ModuleChecker } from "../typecheck/module-checker.ts";
import { constructorOf, type Datum, isList, type Node } from "./datum.ts";

/** What a splice may do beyond computing. */
export interface SpliceHost {
  /** Multiplies the limits on a splice's steps and on the size of its result. */
  readonly limitFactor?: number | undefined;
  /** Nothing for a file that is not there, or that a design may not read. */
  readonly readFile?: ((path: string) => string | undefined) | undefined;
  /** Takes what splices print. */
  readonly print?: ((text: string) => void) | undefined;
  /** Takes the code that each splice generates. */
  readonly dump?: ((span: Span, code: string) => void) | undefined;
}

export interface SpliceSetup {
  readonly module: string;
  readonly extensions: ReadonlySet<string>;
  /** What the imports declare. */
  readonly imported: Entities;
  /** That, and what the groups before the current one declare. */
  readonly entities: Entities;
  readonly program: Program;
  /** The design's own modules that a module imports, directly or not. */
  readonly designModulesUnder: (module: string) => readonly string[];
  readonly ids: IdSupply;
  readonly report: Report;
  readonly host: SpliceHost;
  readonly measure: <T>(pass: string, work: () => T) => T;
}

const MAX_STEPS = 100_000_000;
/** Counts constructors, and the characters of names too. */
const MAX_SIZE = 5_000_000;
/** A vector literal takes two levels for each element. */
const MAX_DEPTH = 200_000;

export const RAISE_LIMIT = "`--limit-factor N` multiplies the limits by N";

export class Runtime {
  readonly evaluator: Evaluator;
  private readonly definitions = new Map<GlobalName, Definition>();
  private readonly tags = new Map<GlobalName, string>();
  private compiled = 0;

  constructor(private readonly setup: SpliceSetup) {
    const { limitFactor = 1, readFile = () => undefined, print = () => {} } = setup.host;
    this.evaluator = new Evaluator(this.program(), { maxSteps: MAX_STEPS * limitFactor, readFile, print });
  }

  /** The imports' Core, with the splices' own, and the module's types so far, which a splice may mention. */
  private program(): Program {
    const { program, entities, module } = this.setup;
    const lowering = new TypeLowering();
    const own = new Map<GlobalName, ReturnType<Program["typeDeclaration"]>>();
    const typeDeclaration: Program["typeDeclaration"] = (name) => {
      const info = moduleOf(name) === module && !own.has(name) && entities.type(name);
      if (info) own.set(name, lowerDeclaration(info, lowering));
      return own.get(name) ?? program.typeDeclaration(name);
    };
    return {
      definition: (name) => this.definitions.get(name) ?? program.definition(name),
      typeDeclaration,
      dataConstructor: (name) => {
        const owner = moduleOf(name) === module ? entities.dataConstructor(name)?.typeName : undefined;
        const declaration = owner === undefined ? undefined : typeDeclaration(owner);
        if (declaration?.tag !== "data") return program.dataConstructor(name);
        return declaration.constructors.find((each) => each.name === name);
      },
      equations: (family) => program.equations(family),
      annotations: (target) => program.annotations(target),
    };
  }

  /** The value of a renamed expression that uses only imported values. Refuses one that has a type error. */
  compile(expression: Expression): Lazy {
    const { span } = expression;
    const name = globalName(`${this.setup.module}.Splice${++this.compiled}`, "$result");
    const clauses = [plainClause([], expression, span)];
    const { definitions } = this.check(moduleOf(name), {
      tag: "function",
      name: libraryName(name, span),
      clauses,
      span,
    });
    for (const definition of definitions) this.definitions.set(definition.name, definition);
    return this.global(name) ?? bug("a splice has no definition");
  }

  private check(name: string, binding: ValueBinding): CoreModule {
    const { imported, entities: all, ids, report } = this.setup;
    const entities: Entities = {
      value: (id) => imported.value(id),
      type: (id) => all.type(id),
      dataConstructor: (id) => all.dataConstructor(id),
      instances: (id) => imported.instances(id),
      equations: (id) => imported.equations(id),
    };
    // The result is one value, so what is left open must be defaulted and not generalised.
    const extensions = new Set([...this.setup.extensions, "MonomorphismRestriction"]);
    const found: Diagnostic[] = [];
    const checker = new ModuleChecker({ name, extensions, entities, ids, report: (each) => found.push(each) });
    const groups = [{ bindings: [binding], free: [] }];
    const values = { groups, signatures: [], fixities: [], opaque: [], implicit: [] };
    checker.checkGroup({ types: [], values, others: [], fixities: new Map() });
    const checked = checker.finish();
    found.forEach(report);
    if (found.some(({ severity }) => severity === "error") || checked.definitions.length === 0) throw new Refusal();
    return desugarModule(checked, entities, ids, report);
  }

  global(name: GlobalName): Lazy | undefined {
    const definition = this.definitions.get(name) ?? this.setup.program.definition(name);
    return definition && this.evaluator.global(definition);
  }

  force(step: Step, span: Span): Defined {
    const value = this.evaluator.force(step, span);
    if (value.tag !== "bottom") return value;
    const { message, primary } = this.evaluator.explain(value, span);
    const related = primary.span === span ? [] : [{ span: primary.span, label: "it failed here" }];
    return refuse(span, "splice-failed", message.replace("the evaluation failed", "the splice failed"), { related });
  }

  private tagOf(name: GlobalName): string {
    let tag = this.tags.get(name);
    if (tag === undefined) {
      tag = ownName(name);
      this.tags.set(name, tag);
    }
    return tag;
  }

  /** Evaluates a value in full. */
  read(whole: Step, span: Span): Datum {
    const { limitFactor = 1 } = this.setup.host;
    const check = (count: number, limit: number, what: string): void => {
      if (count <= limit * limitFactor) return;
      refuse(span, "splice-limit", `the splice's result has more than ${limit * limitFactor} ${what}`, {
        hint: RAISE_LIMIT,
      });
    };
    let size = 0;
    const next = (step: Step): Defined => {
      check(++size, MAX_SIZE, "parts");
      const known = step.tag === "thunk" || step.tag === "data" || step.tag === "number" ? atHand(step) : undefined;
      return known && known.tag !== "bottom" ? known : this.force(step, span);
    };
    // Generated code repeats a few names many times, and each is two strings.
    const names = new Map<Defined, Datum>();
    const read = (step: Step, depth: number): Datum => {
      check(depth, MAX_DEPTH, "levels");
      let value = next(step);
      if (value.tag === "number" && typeof value.constant === "object" && value.constant.mask === 0n) {
        return value.constant.value;
      }
      if (value.tag !== "data") return refuse(span, "splice-failed", "the splice's result has an undefined part");
      const { name } = value.variant;
      if (name !== ConstructorName.listCons && name !== ConstructorName.listNil) {
        const tag = this.tagOf(name);
        const known = tag === "Name" ? names.get(value) : undefined;
        const datum = known ?? { tag, args: value.fields.map((field) => read(field, depth + 1)) };
        if (tag === "Name") names.set(value, datum);
        return datum;
      }
      const text = this.evaluator.builtins.textOf(value);
      if (text) return text;
      const elements: Datum[] = [];
      while (value.tag === "data" && value.fields[0] && value.fields[1]) {
        elements.push(read(value.fields[0], depth + 1));
        value = next(value.fields[1]);
      }
      return elements;
    };
    return read(whole, 0);
  }

  write(datum: Datum<Lazy>): Lazy {
    const { builtins } = this.evaluator;
    if (typeof datum === "string") return builtins.string(datum);
    if (typeof datum === "bigint") return integerValue(datum);
    // A splice looks at little of what `reify` tells it.
    return "embedded" in datum ? datum.embedded : later(() => this.writeOutermost(datum));
  }

  private writeOutermost(datum: Node<Lazy> | readonly Datum<Lazy>[]): Lazy {
    const { builtins } = this.evaluator;
    if (isList(datum)) {
      const cons = builtins.variant(ConstructorName.listCons);
      const nil: Lazy = dataValue(builtins.variant(ConstructorName.listNil));
      return datum.reduceRight<Lazy>((rest, element) => dataValue(cons, [this.write(element), rest]), nil);
    }
    return dataValue(
      builtins.variant(constructorOf(datum.tag)),
      datum.args.map((arg) => this.write(arg)),
    );
  }
}
