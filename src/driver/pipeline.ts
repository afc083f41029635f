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
import type { PredictionOutcome } from "./evaluation.ts";
import { sourcesUnder, statusOf } from "./files.ts";
import { imageFile } from "./library.ts";
import { writeOutput } from "./output.ts";
import type { LinkedDesign } from "./project.ts";
import { CORE_SUFFIX, openRequest, Request } from "./request.ts";

/** Gives `work` a request whose image is open for as long as it runs. */
function serve<Subject, Rest extends unknown[], Result>(
  work: (subject: Subject, request: Request, ...rest: Rest) => Promise<Result>,
) {
  return async (subject: Subject, options: BuildOptions, ...rest: Rest): Promise<Result> => {
    const image = new PagedFile(imageFile());
    try {
      return await work(subject, new Request(options, image), ...rest);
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

async function predict(file: string, request: Request, options: PredictOptions): Promise<PredictionOutcome> {
  return (await import("./evaluation.ts")).predictFile(file, request, options);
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
  const request = openRequest(options);
  const linked = await request.link(file);
  return { ...request.outcome(), linked };
}

export const PIPELINE = {
  build: serve(build),
  elaborate: serve(elaborate),
  lint: serve(lint),
  predict: serve(predict),
} as const;
