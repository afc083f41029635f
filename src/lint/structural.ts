// The structural lint: scope, kinds, application, patterns and arity. It shares nothing with type inference.
import type { CoreModule, Definition, Equation, Program, TypeDeclaration } from "../core/program.ts";
import { render } from "../core/text/layout.ts";
import { CorePrinter } from "../core/text/print.ts";
import { applyType, constructorType, type Type, type TypeBinder, variableType } from "../core/type.ts";
import { type Diagnostic, errorAt } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { KindChecker } from "./kinds.ts";
import { TermChecker } from "./terms.ts";
import { type Phrase, Violation } from "./violation.ts";

const MAX_QUOTED_TERM = 100;
const MAX_CONTEXT_LINES = 12;

/**
 * Gives the first fault of each ill-typed definition. `pass` names what made them, or is `undefined` for Core that a
 * user supplied. `program` must know every global that they use, themselves included.
 */
export function lintDefinitions(
  program: Program,
  definitions: readonly Definition[],
  pass: string | undefined,
): Diagnostic[] {
  const findings: Diagnostic[] = [];
  let checker = new TermChecker(program);
  for (const definition of definitions) {
    const fault = attempt(() => checker.check(definition.body, checker.kinds.valueType(definition.type), "the body"));
    if (!fault) continue;
    // Printing the whole first gives each variable the spelling that it has in a dump.
    const printer = new CorePrinter();
    printer.definition(definition);
    findings.push(describe(fault, definition, pass, printer));
    checker = new TermChecker(program);
  }
  return findings;
}

/** Checks a module's types, equations and annotations as well as its definitions. */
export function lintModule(program: Program, module: CoreModule, pass: string | undefined): Diagnostic[] {
  const findings: Diagnostic[] = [];
  // A constructor's equalities may refine the kinds of its fields.
  const newChecker = (): KindChecker => new KindChecker(program, () => true);
  let checker = newChecker();
  const checkItem = (item: Item, check: (kinds: KindChecker) => void): void => {
    const fault = attempt(() => check(checker));
    if (!fault) return;
    findings.push(describe(fault, item, pass, new CorePrinter()));
    checker = newChecker();
  };
  for (const declaration of module.types)
    checkItem(declaration, (kinds) => checkDeclaration(program, kinds, declaration));
  for (const equation of module.equations) {
    const name = equation.family;
    const span = equation.span ?? program.typeDeclaration(name)?.span ?? bug(`there is no family ${name}`);
    checkItem({ name, span }, (kinds) => checkEquation(program, kinds, equation));
  }
  for (const { target, payload, span } of module.annotations) {
    const missing = [target, payload].find((name) => name !== undefined && !program.definition(name));
    const fault = missing && new Violation([`an annotation names \`${missing}\`, which is not defined`]);
    if (fault) findings.push(describe(fault, { name: payload, span }, pass, new CorePrinter()));
  }
  // Terms cannot be judged against declarations that make no sense.
  return findings.length > 0 ? findings : lintDefinitions(program, module.definitions, pass);
}

interface Item {
  readonly name: GlobalName;
  readonly span: Span;
}

function attempt(check: () => void): Violation | undefined {
  try {
    check();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Violation) return thrown;
    throw thrown;
  }
}

function within(kinds: KindChecker, binders: readonly TypeBinder[], check: () => void): void {
  for (const binder of binders) kinds.bind(binder);
  check();
  kinds.unbind(binders.length);
}

function checkDeclaration(program: Program, kinds: KindChecker, declaration: TypeDeclaration): void {
  kinds.valueType(declaration.kind);
  within(kinds, declaration.parameters, () => {
    const self = kinds.resolve(applied(program, declaration.name, declaration.parameters.map(variableType)));
    const kind = kinds.kindOf(self);
    if (declaration.tag === "newtype") kinds.check(kinds.resolve(declaration.content), kind);
    for (const { existentials, fields } of "constructors" in declaration ? declaration.constructors : []) {
      kinds.valueType(self);
      within(kinds, existentials, () => {
        for (const field of fields) kinds.valueType(field.type);
      });
    }
  });
  if (declaration.tag === "closedFamily") {
    for (const equation of declaration.equations) checkEquation(program, kinds, equation);
  }
}

function checkEquation(program: Program, kinds: KindChecker, equation: Equation): void {
  within(kinds, equation.parameters, () => {
    const left = kinds.resolve(applied(program, equation.family, equation.patterns));
    kinds.check(kinds.resolve(equation.result), kinds.kindOf(left));
  });
}

function applied(program: Program, name: GlobalName, args: readonly Type[]): Type {
  const declaration = program.typeDeclaration(name);
  if (declaration?.tag !== "openFamily" && declaration?.tag !== "closedFamily") return constructorType(name, ...args);
  const arity = declaration.parameters.length;
  return args.slice(arity).reduce(applyType, { tag: "family", name, args: args.slice(0, arity) });
}

function describe(fault: Violation, item: Item, pass: string | undefined, printer: CorePrinter): Diagnostic {
  const phrase = (part: Phrase): string => {
    if (typeof part === "string") return part;
    if (part.tag !== "term") return `\`${printer.type(part)}\``;
    const text = render(printer.term(part.term), Infinity);
    return `\`${text.length > MAX_QUOTED_TERM ? `${text.slice(0, MAX_QUOTED_TERM)} ...` : text}\``;
  };
  const sentence = (parts: readonly Phrase[]): string => parts.map(phrase).join("");
  const notes = fault.notes.map(sentence);
  if (fault.term) {
    const lines = render(printer.term(fault.term)).split("\n");
    const shown = lines.length > MAX_CONTEXT_LINES ? [...lines.slice(0, MAX_CONTEXT_LINES), "  ..."] : lines;
    notes.push(`within ${shown.join("\n")}`);
  }
  const after = pass === undefined ? "" : ` after the pass \`${pass}\``;
  const message = `the Core of \`${item.name}\` is ill-typed${after}: ${sentence(fault.summary)}`;
  return errorAt(fault.span ?? item.span, "ill-typed-core", message, { notes });
}
