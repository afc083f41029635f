// One use of the compiler: its options, its library, and the modules that it has compiled.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { linkModules } from "../core/link.ts";
import { readCore } from "../core/text/read.ts";
import { lintCoercions } from "../lint/ground-shapes.ts";
import { lintModule } from "../lint/structural.ts";
import { isKnownExtension } from "../syntax/extensions.ts";
import { type BuildOptions, CLASH_VERSIONS, type Outcome, type SourceOptions, UsageError } from "./api.ts";
import { inMemory, type Pages } from "./archive/paged-file.ts";
import { type Elaborated, elaborateDesign } from "./back-end.ts";
import { readSource, statusOf } from "./files.ts";
import { Journal } from "./journal.ts";
import { imageFile, Library } from "./library.ts";
import { type GraphSetup, parseFile, rootOf, type SourceModule } from "./module-graph.ts";
import { type LinkedDesign, Project } from "./project.ts";
import { programOf } from "./views.ts";

const CACHE_FOLDER = ".tsclash-cache";
export const CORE_SUFFIX = ".core";

export class Request {
  readonly journal = new Journal();
  private readonly library: Library;
  private readonly setup: GraphSetup;
  private readonly projects: Project[] = [];

  constructor(
    readonly options: BuildOptions,
    image: Pages,
  ) {
    checkOptions(options);
    const { extensions = [], searchPaths = [] } = options;
    this.library = this.journal.measure("library", () => new Library(image));
    this.setup = { journal: this.journal, extensions, searchPaths, library: this.library.facts.modules };
  }

  async elaborate(file: string, purpose: "build" | "lint"): Promise<Elaborated | undefined> {
    const linked = await this.link(file);
    return linked && elaborateDesign(linked, purpose, this.options, this.journal);
  }

  async link(file: string): Promise<LinkedDesign | undefined> {
    const main = this.parse(file);
    return main && this.linkSource(main);
  }

  parse(file: string): SourceModule | undefined {
    if (file.endsWith(CORE_SUFFIX)) throw new UsageError(`${file} is Core, which can be linted but not built`);
    return parseFile(file, this.setup);
  }

  linkSource(main: SourceModule): Promise<LinkedDesign | undefined> {
    let project = this.projects.find((candidate) => candidate.admits(main));
    if (!project) {
      const { outputDirectory } = this.options;
      const cache = outputDirectory === undefined ? undefined : join(outputDirectory, CACHE_FOLDER);
      project = new Project(rootOf(main), this.library, this.setup, cache);
      this.projects.push(project);
    }
    return project.link(main);
  }

  lintCore(file: string): void {
    const { report, measure } = this.journal;
    const { database, ids } = this.library.workspace(this.journal);
    const modules = measure("parse", () => readCore(readSource(file, this.journal), file, ids, report)) ?? [];
    const program = linkModules(modules, programOf(database));
    measure("lint", () => {
      const faults = modules.flatMap((module) => lintModule(program, module, undefined));
      const definitions = modules.flatMap((module) => module.definitions);
      for (const finding of faults.length > 0 ? faults : lintCoercions(program, definitions, "error")) report(finding);
    });
  }

  outcome(): Outcome {
    return this.journal.outcome((file) => this.library.source(file));
  }
}

function checkOptions({ clashVersion, extensions = [], searchPaths = [], limitFactor }: SourceOptions): void {
  if (clashVersion !== undefined && !CLASH_VERSIONS.includes(clashVersion)) {
    throw new UsageError(`there is no library for Clash ${clashVersion}, only for ${CLASH_VERSIONS.join(", ")}`);
  }
  const unknown = extensions.find((extension) => !isKnownExtension(extension));
  if (unknown !== undefined) throw new UsageError(`there is no language extension \`${unknown}\``);
  const absent = searchPaths.find((folder) => !statusOf(folder)?.isDirectory());
  if (absent !== undefined) throw new UsageError(`cannot search ${absent}: there is no such folder`);
  if (limitFactor !== undefined && !(limitFactor > 0)) throw new UsageError("the limit factor must be above 0");
}

/** For a request that outlives its call, and so cannot read from an open file. */
export function openRequest(options: BuildOptions): Request {
  return new Request(options, inMemory(readFileSync(imageFile())));
}
