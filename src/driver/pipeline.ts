// What each request does, from files to its outcome.
import { join } from "node:path";
import { writeHdlFolder } from "../hdl/write.ts";
import { recover } from "../support/diagnostic.ts";
import type { PredictOptions } from "../verify/predict.ts";
import {
  type BuildOptions,
  type BuildOutcome,
  type ElaborationOutcome,
  type Outcome,
  type SourceOptions,
  UsageError,
} from "./api.ts";
import { PagedFile } from "./archive/paged-file.ts";
import type { Elaborated } from "./back-end.ts";
import { depfileText } from "./depfile.ts";
import { sha256 } from "./digest.ts";
import type { PredictionOutcome } from "./evaluation.ts";
import { imageFile, installedLibrary } from "./library.ts";
import { Memory } from "./memory.ts";
import { MANIFEST, writeOutput, writeWhole } from "./output.ts";
import type { LinkedDesign } from "./project.ts";
import { CORE_SUFFIX, openRequest, Request } from "./request.ts";
import { filesAt, mayHaveTopEntity, packageModules } from "./targets.ts";

/** Gives `work` a request whose image is open for as long as it runs. */
function serve<Subject, Rest extends unknown[], Result>(
  work: (subject: Subject, request: Request, ...rest: Rest) => Promise<Result>,
) {
  return async (subject: Subject, options: BuildOptions, ...rest: Rest): Promise<Result> => {
    const image = new PagedFile(imageFile());
    try {
      return await work(subject, new Request(options, new Memory(installedLibrary(image))), ...rest);
    } finally {
      image.close();
    }
  };
}

/** The designs of a file or module, or else of every module of the package. */
async function designsOf(target: string | undefined, request: Request): Promise<readonly Elaborated[]> {
  if (target !== undefined) return [(await request.elaborate(target, "build")) ?? []].flat();
  const results: Elaborated[] = [];
  for (const file of packageModules(request).filter((module) => mayHaveTopEntity(module, request))) {
    const result = await request.elaborate(file, "search");
    if (result) results.push(result);
  }
  if (request.journal.errorCount > 0 || results.some(({ designs }) => designs.length > 0)) return results;
  throw new UsageError("no module of the package has a top entity");
}

async function build(target: string | undefined, request: Request): Promise<BuildOutcome> {
  const { languages = ["verilog"], outputDirectory, depfile } = request.options;
  const { journal } = request;
  if (depfile !== undefined && outputDirectory === undefined)
    throw new UsageError("a depfile needs an output directory");
  const results = await designsOf(target, request);
  // A top entity is found again from each module that imports its own.
  const designs = new Map(results.flatMap((result) => result.designs.map((design) => [design.folder, design])));
  const printed = (journal.errorCount > 0 ? [] : [...designs.values()]).flatMap((design) => {
    const folder = journal.measure("hdl", () =>
      recover(journal.report, () => writeHdlFolder(design, languages, sha256)),
    );
    return (folder ?? []).map(({ name, text }) => ({ path: `${design.folder}/${name}`, text }));
  });
  const files = journal.errorCount > 0 ? [] : printed;
  if (outputDirectory !== undefined && files.length > 0) {
    const manifests = [...designs.keys()].map((folder) => join(outputDirectory, folder, MANIFEST));
    // It comes first, so that a build that is cut short cannot leave new outputs with an old list of inputs.
    if (depfile !== undefined) writeWhole(depfile, depfileText(manifests, [...journal.inputs]));
    journal.measure("write", () => writeOutput(outputDirectory, files));
  }
  const cores = results.flatMap(({ core }) => core ?? []);
  if (cores.length > 1) throw new UsageError("name the one module whose Core to print");
  return { ...request.outcome(), files, core: cores[0] };
}

async function elaborate(file: string, request: Request): Promise<ElaborationOutcome> {
  const elaborated = await request.elaborate(file, "build");
  const outcome = request.outcome();
  return { ...outcome, designs: elaborated && outcome.succeeded ? elaborated.designs : [] };
}

async function predict(file: string, request: Request, options: PredictOptions): Promise<PredictionOutcome> {
  return (await import("./evaluation.ts")).predictFile(file, request, options);
}

async function lint(paths: readonly string[], request: Request): Promise<Outcome> {
  for (const file of paths.length > 0 ? paths.flatMap(filesAt) : packageModules(request)) {
    if (file.endsWith(CORE_SUFFIX)) request.lintCore(file);
    else await request.elaborate(file, "lint");
  }
  return request.outcome();
}

/** The front end alone: a file's Core with the library's. It stays on this thread, since a program is not plain data. */
export async function link(file: string, options: SourceOptions = {}): Promise<Outcome & { linked?: LinkedDesign }> {
  const request = openRequest(options);
  const linked = await request.link(file);
  return { ...request.outcome(), linked };
}

/** For builds that follow one another until the process ends. */
export function warmBuild(): typeof PIPELINE.build {
  const memory = new Memory(installedLibrary(new PagedFile(imageFile())));
  return async (target, options) => build(target, new Request(options, memory));
}

export const PIPELINE = {
  build: serve(build),
  elaborate: serve(elaborate),
  lint: serve(lint),
  predict: serve(predict),
} as const;
