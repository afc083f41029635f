// What each request does, from files to its outcome.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { linkModules } from "../core/link.ts";
import { readCore } from "../core/text/read.ts";
import { writeHdlFolder } from "../hdl/write.ts";
import { lintCoercions } from "../lint/ground-shapes.ts";
import { lintModule } from "../lint/structural.ts";
import { recover } from "../support/diagnostic.ts";
import { isKnownExtension } from "../syntax/extensions.ts";
import {
  type BuildOptions,
  type BuildOutcome,
  CLASH_VERSIONS,
  type ElaborationOutcome,
  type Outcome,
  type SourceOptions,
  UsageError,
} from "./api.ts";
import { inMemory, PagedFile, type Pages } from "./archive/paged-file.ts";
import { type Elaborated, elaborateDesign } from "./back-end.ts";
import { readSource, sourcesUnder, statusOf } from "./files.ts";
import { Journal } from "./journal.ts";
import { imageFile, Library } from "./library.ts";
import { type GraphSetup, parseFile, rootOf } from "./module-graph.ts";
import { writeOutput } from "./output.ts";
import { type LinkedDesign, Project } from "./project.ts";
import { programOf } from "./views.ts";

const CACHE_FOLDER = ".tsclash-cache";
const CORE_SUFFIX = ".core";

class Request {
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
    if (file.endsWith(CORE_SUFFIX)) throw new UsageError(`${file} is Core, which can be linted but not built`);
    const main = parseFile(file, this.setup);
    if (!main) return undefined;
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

/** Gives `work` a request whose image is open for as long as it runs. */
function serve<Subject, Result>(work: (subject: Subject, request: Request) => Promise<Result>) {
  return async (subject: Subject, options: BuildOptions): Promise<Result> => {
    const image = new PagedFile(imageFile());
    try {
      return await work(subject, new Request(options, image));
    } finally {
      image.close();
    }
  };
}

async function build(file: string, request: Request): Promise<BuildOutcome> {
  const { languages = ["verilog"], outputDirectory } = request.options;
  const { journal } = request;
  const { designs = [], core } = (await request.elaborate(file, "build")) ?? {};
  const printed = (journal.errorCount > 0 ? [] : designs).flatMap((design) => {
    const folder = journal.measure("hdl", () => recover(journal.report, () => writeHdlFolder(design, languages)));
    return (folder ?? []).map(({ name, text }) => ({ path: `${design.folder}/${name}`, text }));
  });
  const files = journal.errorCount > 0 ? [] : printed;
  if (outputDirectory !== undefined && files.length > 0)
    journal.measure("write", () => writeOutput(outputDirectory, files));
  return { ...request.outcome(), files, core };
}

async function elaborate(file: string, request: Request): Promise<ElaborationOutcome> {
  const elaborated = await request.elaborate(file, "build");
  const outcome = request.outcome();
  return { ...outcome, designs: elaborated && outcome.succeeded ? elaborated.designs : [] };
}

async function lint(paths: readonly string[], request: Request): Promise<Outcome> {
  for (const file of paths.flatMap(filesAt)) {
    if (file.endsWith(CORE_SUFFIX)) request.lintCore(file);
    else await request.elaborate(file, "lint");
  }
  return request.outcome();
}

function filesAt(path: string): string[] {
  if (!statusOf(path)?.isDirectory()) return [path];
  const files = sourcesUnder(path);
  if (files.length === 0) throw new UsageError(`there is no Haskell file in ${path}`);
  return files;
}

/** The front end alone: a file's Core with the library's. It stays on this thread, since a program is not plain data. */
export async function link(file: string, options: SourceOptions = {}): Promise<Outcome & { linked?: LinkedDesign }> {
  // The program outlives the request, so it cannot read from an open file.
  const request = new Request(options, inMemory(readFileSync(imageFile())));
  const linked = await request.link(file);
  return { ...request.outcome(), linked };
}

export const PIPELINE = { build: serve(build), elaborate: serve(elaborate), lint: serve(lint) } as const;
