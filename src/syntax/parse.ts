import { type Report, recover, refuse } from "../support/diagnostic.ts";
import { DEFAULT_LEVEL, type Level, levelMacros } from "../support/levels.ts";
import { refuseUnknownPlugin } from "../support/plugins.ts";
import type { Span } from "../support/span.ts";
import { preprocess, type ReadInclude } from "./cpp/preprocess.ts";
import { Cursor } from "./cursor.ts";
import { DeclarationParser } from "./declarations.ts";
import { ExpressionParser } from "./expressions.ts";
import { type ExtensionFlag, resolveExtensions } from "./extensions.ts";
import { readHeader } from "./header.ts";
import { exportList, importDeclaration } from "./imports.ts";
import { tokenize } from "./lexer.ts";
import { removeProse } from "./literate.ts";
import type { Import, ParsedModule } from "./module.ts";
import { moduleName } from "./names.ts";
import { plainText, type Source } from "./source.ts";
import { nesting, type Token } from "./token.ts";
import type { Expression } from "./tree.ts";

export interface ParseOptions {
  /** A name that ends in `.lhs` makes the text literate. */
  readonly file: string;
  /** What `-X` flags ask for. They apply after Clash's defaults and before the file's own pragmas. */
  readonly extensions?: readonly string[] | undefined;
  /** What `-D` flags define. The version macros are built in. */
  readonly macros?: ReadonlyMap<string, string> | undefined;
  readonly level?: Level | undefined;
  /** Whether Clash's extensions are on, as they are unless a package describes the file. */
  readonly clashDefaults?: boolean | undefined;
  readonly limitFactor?: number | undefined;
  readonly readInclude?: ReadInclude | undefined;
}

function fileStart(file: string): Span {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

/** The text that the lexer reads, and the extensions that it reads it with. */
function prepare(text: string, options: ParseOptions, report: Report): [Source, ReadonlySet<string>] {
  const { file, readInclude, level = DEFAULT_LEVEL, clashDefaults } = options;
  const given: ExtensionFlag[] = (options.extensions ?? []).map((flag) => ({ flag, span: fileStart(file) }));
  const plain = plainText(text);
  let source: Source = { file, text: file.endsWith(".lhs") ? removeProse(plain, file, report) : plain };
  let header = readHeader(source);
  if ([...given, ...header.flags].findLast(({ flag }) => flag === "CPP" || flag === "NoCPP")?.flag === "CPP") {
    const macros = new Map([...levelMacros(level), ...(options.macros ?? []), ...header.macros]);
    source = preprocess(source, { macros, readInclude }, report);
    // Conditionals may choose among the pragmas.
    header = readHeader(source);
  }
  for (const [index, { flag, span }] of header.options.entries()) {
    recover(report, () => refuseUnknownPlugin(flag, header.options[index + 1]?.flag, span));
  }
  return [source, resolveExtensions([...given, ...header.flags], report, level, clashDefaults)];
}

function moduleHeader(cursor: Cursor, file: string): Pick<ParsedModule, "name" | "exports" | "span"> {
  if (!cursor.accept("module")) return { name: "Main", exports: undefined, span: fileStart(file) };
  const { span } = cursor.token;
  const name = moduleName(cursor);
  const exports = cursor.at("(") ? exportList(cursor) : undefined;
  cursor.expect("where");
  return { name, exports, span };
}

const MAX_NESTING = 10_000;

/** The parser recurs on each bracket, and looks ahead from each. The driver finds it the stack for this many. */
function checkNesting(tokens: readonly Token[], { limitFactor = 1 }: ParseOptions): void {
  let depth = 0;
  for (const { kind, span } of tokens) {
    depth = Math.max(0, depth + nesting(kind));
    if (depth <= MAX_NESTING * limitFactor) continue;
    refuse(span, "syntax", "these brackets are nested too deeply", {
      notes: [`the limit is ${MAX_NESTING * limitFactor}; \`--limit-factor N\` multiplies the limits by N`],
    });
  }
}

function moduleBody(cursor: Cursor, report: Report): Pick<ParsedModule, "imports" | "declarations"> {
  const parser = new DeclarationParser(cursor);
  const list = parser.newList();
  const imports: Import[] = [];
  const item = (): void => {
    if (!cursor.at("import")) parser.declaration(list);
    else if (list.declarations.length === 0 && !list.valuesStart) imports.push(importDeclaration(cursor));
    else refuse(cursor.token.span, "syntax", "an `import` must come before all declarations");
    cursor.endItem("the end of the declaration");
  };
  const attempt = (work: () => void): boolean =>
    recover(report, () => {
      work();
      return true;
    }) ?? false;
  cursor.block(item, { topLevel: true, attempt });
  cursor.expect("end", "a declaration");
  return { imports, declarations: parser.finish(list) };
}

export function wholeExpression(tokens: readonly Token[], extensions: ReadonlySet<string>): Expression {
  const cursor = new Cursor(tokens, extensions);
  const parsed = new ExpressionParser(cursor, new DeclarationParser(cursor)).expression();
  cursor.expect("end", "the end of the expression");
  return parsed;
}

/** Reports a mistake in each top-level declaration that has one, and then gives nothing. */
export function parseModule(text: string, options: ParseOptions, report: Report): ParsedModule | undefined {
  let errors = 0;
  const counting: Report = (diagnostic) => {
    if (diagnostic.severity === "error") errors++;
    report(diagnostic);
  };
  const [source, extensions] = prepare(text, options, counting);
  if (errors > 0) return undefined;
  const tokens = tokenize(source, extensions);
  const module = recover(counting, () => {
    checkNesting(tokens, options);
    const cursor = new Cursor(tokens, extensions);
    return { ...moduleHeader(cursor, options.file), extensions, ...moduleBody(cursor, counting) };
  });
  return errors > 0 ? undefined : module;
}
