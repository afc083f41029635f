// Components and black boxes. An instance gives its output at once and works out its inputs later, as a register does.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import {
  type BlackBoxArgument,
  type NormalComponent,
  type NormalPort,
  type Shape,
  type Synthesize,
  withoutSignal,
} from "../core/normal-form.ts";
import type { Annotation, Definition } from "../core/program.ts";
import { isEvidence } from "../lint/ground.ts";
import { refuse } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import {
  functionsNamedBy,
  functionsNamedByFiles,
  GUARD_ANNOTATION,
  isAnnotationOf,
  mayInstantiate,
  PRIMITIVE_ANNOTATION,
  type ReadAnnotation,
  readAnnotation,
  servesAny,
  synthesizeOf,
  TOP_ENTITY_ANNOTATION,
} from "./annotations.ts";
import { datumOfArgument, type SaturatedCall, Specialisation, saturate, type Varying } from "./calls.ts";
import type { Evaluator } from "./evaluator.ts";
import { requireShape } from "./faults.ts";
import { LAYOUT_ANNOTATION, readLayout } from "./layouts.ts";
import { wireOf, wireOfThunk } from "./lower.ts";
import { extractWires, Node } from "./node.ts";
import { reflect } from "./reflect.ts";
import { holdsInteger } from "./shapes.ts";
import { KeyedCache } from "./sharing.ts";
import { signatureOf } from "./signature.ts";
import { rootSite } from "./site.ts";
import { type Argument, LazyType, Thunk, type Value } from "./value.ts";

type Parameter = Pick<Varying, "type" | "shape">;

export class Hierarchy {
  /** Each comes after those that it instantiates. */
  readonly components: NormalComponent[] = [];
  /** The index of each specialisation, or that its function is inlined there. */
  private readonly built = new KeyedCache<number | "inline">();
  /** The functions that could not be built apart from a caller. */
  private readonly inlined = new Set<Definition>();
  /** The primitive annotations that name each function, wherever they are attached. */
  private readonly templates = new Map<GlobalName, ReadAnnotation[]>();
  private namedByFiles?: ReadonlySet<GlobalName>;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly globalValue: (name: GlobalName) => Value,
  ) {}

  /** Reads the annotations that concern the whole design. */
  prepare(): void {
    const { program, settings, shapes } = this.evaluator;
    const all = (typeName: GlobalName): ReadAnnotation[] =>
      (settings.annotations ?? [])
        .filter((each) => isAnnotationOf(program, each, typeName))
        .map((each) => this.read(each));
    shapes.useLayouts(all(LAYOUT_ANNOTATION).map(({ value, span }) => readLayout(program, value, span)));
    for (const annotation of all(PRIMITIVE_ANNOTATION)) {
      for (const name of functionsNamedBy(this.evaluator, annotation)) {
        this.templates.set(name, [...(this.templates.get(name) ?? []), annotation]);
      }
    }
  }

  /** What a use of a definition stands for, given its own value. */
  wrap(definition: Definition, plain: Thunk): Thunk {
    const finish = this.boundaryOf(definition, plain);
    if (!finish) return plain;
    const { evaluator } = this;
    const site = rootSite(definition.span);
    return new Thunk(() => saturate(evaluator, evaluator.types.evaluate(definition.type), finish), undefined, site);
  }

  /** Builds a top entity, which has a port for every argument, and gives its index. */
  buildTop(definition: Definition, body: () => Value): number {
    const { evaluator } = this;
    const { types, site } = evaluator;
    const { name, span } = definition;
    const subject = `the top entity \`${ownName(name)}\``;
    evaluator.site = rootSite(span);
    const signature = signatureOf(types, definition);
    let written = 0;
    const parameters = signature.parameters.flatMap(({ isType, type }): Parameter[] => {
      if (isType) return [];
      const holder = isEvidence(types, type) ? `a constraint of ${subject}` : `input ${++written} of ${subject}`;
      return [{ type, shape: requireShape(evaluator, type, holder, span) }];
    });
    const output = requireShape(evaluator, signature.result, `the output of ${subject}`, span);
    const index = this.build(definition, this.synthesize(name), parameters, output, (ports) => {
      let port = 0;
      const args = signature.parameters.map(({ isType, type }) => (isType ? LazyType.of(type) : nth(ports, port++)));
      return evaluator.apply(body(), ...args);
    });
    evaluator.site = site;
    if (index === undefined) return bug(`${name} reads the inputs of another component`);
    this.components[index] = { ...nth(this.components, index), portAttributes: definition.portAttributes };
    return index;
  }

  private read(annotation: Annotation): ReadAnnotation {
    return readAnnotation(this.evaluator, annotation, this.globalValue);
  }

  private annotations(name: GlobalName, typeName: GlobalName): ReadAnnotation[] {
    const { program } = this.evaluator;
    const found = program.annotations(name).filter((annotation) => isAnnotationOf(program, annotation, typeName));
    return found.map((annotation) => this.read(annotation));
  }

  private synthesize(name: GlobalName): Synthesize | undefined {
    const [first, second] = this.annotations(name, TOP_ENTITY_ANNOTATION).flatMap(
      (annotation) => synthesizeOf(annotation) ?? [],
    );
    if (!first || !second) return first;
    return refuse(second.span, "duplicate-annotation", `\`${ownName(name)}\` has two \`Synthesize\` annotations`, {
      related: [{ span: first.span, label: "the first is here" }],
    });
  }

  private boundaryOf(definition: Definition, plain: Thunk): ((call: SaturatedCall) => Value) | undefined {
    const own = this.annotations(definition.name, PRIMITIVE_ANNOTATION);
    const templates = own.length > 0 ? own : (this.templates.get(definition.name) ?? []);
    const guards = this.annotations(definition.name, GUARD_ANNOTATION);
    const { languages, topEntities } = this.evaluator.settings;
    const isAnnotated = guards.length > 0 || templates.some((template) => !languages || servesAny(template, languages));
    if (isAnnotated || this.hasTemplateFile(definition)) {
      return (call) => this.blackBox(definition, [...templates, ...guards], call);
    }
    if (
      this.synthesize(definition.name) ||
      (definition.role === "component" && topEntities?.includes(definition.name))
    ) {
      return (call) => this.topInstance(definition, plain, call);
    }
    if (definition.role !== "component") return undefined;
    return (call) => {
      const args = call.args.map(({ arg }) => arg);
      return (
        this.specialisedInstance(definition, plain, call) ?? this.evaluator.apply(this.evaluator.force(plain), ...args)
      );
    };
  }

  /** As in Clash, a file beside the design needs no annotation to replace a `NOINLINE` function. */
  private hasTemplateFile({ name, role }: Definition): boolean {
    if (role !== "component") return false;
    this.namedByFiles ??= functionsNamedByFiles(this.evaluator);
    return this.namedByFiles.has(name);
  }

  private topInstance(definition: Definition, plain: Thunk, call: SaturatedCall): Value {
    const { evaluator } = this;
    const cache = this.built.at([definition]);
    if (cache.entry === undefined) {
      cache.entry = "inline";
      cache.entry = this.buildTop(definition, () => evaluator.force(plain));
    }
    const args = call.args.map(({ arg }) => arg);
    if (cache.entry === "inline") return evaluator.apply(evaluator.force(plain), ...args);
    return this.instance(cache.entry, args);
  }

  /** Nothing if the call is better inlined: it has no bits to give, nothing varies, or it needs to see its arguments. */
  private specialisedInstance(definition: Definition, plain: Thunk, call: SaturatedCall): Value | undefined {
    const { evaluator } = this;
    const output = evaluator.shapes.find(call.result);
    if (this.inlined.has(definition) || output.tag === "shapeless") return undefined;
    if (output.width === 0 || holdsInteger(output)) return undefined;
    const specialisation = new Specialisation(evaluator);
    const { key, ports } = specialisation;
    const formals = call.args.map(({ arg, type }): ((ports: readonly Thunk[]) => Argument) => {
      if (arg instanceof Thunk) return specialisation.add(arg, type);
      key.push(type);
      return () => arg;
    });
    if (ports.length === 0) return undefined;
    const cache = this.built.at([definition, ...key]);
    if (cache.entry === undefined) {
      // A recursive call of the same specialisation is inlined, and so meets the limits on recursion.
      cache.entry = "inline";
      const body = (inputs: readonly Thunk[]): Value =>
        evaluator.apply(evaluator.force(plain), ...formals.map((formal) => formal(inputs)));
      const index = evaluator.attempt(() => this.build(definition, undefined, ports, output, body));
      if (index === undefined) this.inlined.add(definition);
      else if (!isConstant(nth(this.components, index))) cache.entry = index;
    }
    const actuals = ports.map((port) => port.actual);
    return cache.entry === "inline" ? undefined : this.instance(cache.entry, actuals);
  }

  private instance(index: number, actuals: readonly Argument[]): Value {
    const { evaluator } = this;
    const { inputs, output } = nth(this.components, index);
    const operands = (): Node[] =>
      actuals
        .filter((actual) => actual instanceof Thunk)
        .map((actual, at) => wireOfThunk(evaluator, actual, nth(inputs, at).shape));
    const operation = { tag: "instance", component: index } as const;
    return reflect(evaluator, evaluator.deferredWire(withoutSignal(output.shape), operation, operands));
  }

  /** Gives the index of the new component, or nothing if its body has captured wires of its caller. */
  private build(
    { name, span }: Definition,
    annotation: Synthesize | undefined,
    parameters: readonly Parameter[],
    output: Shape,
    body: (ports: readonly Thunk[]) => Value,
  ): number | undefined {
    const { evaluator } = this;
    const nodes = parameters.map(({ shape }, port) => new Node(withoutSignal(shape), { tag: "input", port }, [], span));
    const thunks = nodes.map((node) => evaluator.delay(() => reflect(evaluator, node)));
    const extracted = extractWires(nodes, wireOf(evaluator, body(thunks), output));
    if (!extracted) return undefined;
    const inputs = parameters.map(({ type, shape }, index): NormalPort => {
      const { binder } = nth(thunks, index);
      const port = { shape, isEvidence: isEvidence(evaluator.types, type) };
      return { ...port, name: binder?.name ?? nth(nodes, index).name, span: binder?.span ?? span };
    });
    const result: NormalPort = { shape: output, name: undefined, isEvidence: false, span };
    return this.components.push({ source: name, annotation, inputs, output: result, ...extracted, span }) - 1;
  }

  private blackBox(definition: Definition, annotations: readonly ReadAnnotation[], call: SaturatedCall): Value {
    const { evaluator } = this;
    const { name } = definition;
    const output = requireShape(evaluator, call.result, `the result of the primitive \`${ownName(name)}\``);
    const operands: Omit<Varying, "type">[] = [];
    const args = call.args.flatMap(({ arg, type }): BlackBoxArgument[] => {
      if (!(arg instanceof Thunk)) return [];
      if (evaluator.types.unwrap(type).is(TypeName.function) && mayInstantiate(evaluator, annotations)) {
        return [
          { type, operand: undefined, datum: undefined, component: this.functionArgument(definition, arg, type) },
        ];
      }
      const shape = evaluator.shapes.find(type);
      const operand = shape.tag === "shapeless" ? undefined : operands.push({ actual: arg, shape }) - 1;
      return [{ type, operand, datum: datumOfArgument(evaluator, arg, type) }];
    });
    const node = evaluator.deferredWire(
      withoutSignal(output),
      { tag: "blackBox", name, annotations, arguments: args },
      () => operands.map(({ actual, shape }) => wireOfThunk(evaluator, actual, shape)),
    );
    return reflect(evaluator, node);
  }

  /** Builds a function that is given to a primitive as a component, with one port for each argument and the result. */
  private functionArgument(primitive: Definition, fn: Thunk, type: GroundType): number {
    const { evaluator } = this;
    const subject = `a function that is given to the primitive \`${ownName(primitive.name)}\``;
    const parameters: Parameter[] = [];
    let result = evaluator.types.unwrap(type);
    for (; result.is(TypeName.function); result = evaluator.types.unwrap(nth(result.args, 1))) {
      const parameter = nth(result.args, 0);
      parameters.push({ type: parameter, shape: requireShape(evaluator, parameter, `an argument of ${subject}`) });
    }
    const output = requireShape(evaluator, result, `the result of ${subject}`);
    const whole = { tag: "name", name: "" } as const;
    const ports = { name: "", inputs: parameters.map(() => whole), output: whole, span: evaluator.here() };
    return (
      this.build(primitive, ports, parameters, output, (inputs) => evaluator.apply(evaluator.force(fn), ...inputs)) ??
      evaluator.fault("unsupported", `${subject} uses a signal from outside`, {
        hint: "pass that signal to the primitive, and let its template hand it to the function",
      })
    );
  }
}

/** Its callers may need that constant at compile time. */
function isConstant({ wires, result }: NormalComponent): boolean {
  return nth(wires, result).operation.tag === "constant";
}
