// Makes the excerpts of the library image. `scripts/build.mjs` runs this on sample designs when the package is built.
import { readFileSync } from "node:fs";
import { LEVELS, type Level } from "../support/levels.ts";
import { Recording } from "./archive/excerpt.ts";
import { inMemory } from "./archive/paged-file.ts";
import { Archive } from "./archive/read.ts";
import { writeArchive } from "./archive/write.ts";
import { excerptFile, imageFile, Library } from "./library.ts";
import { Memory } from "./memory.ts";
import { replaceFile } from "./output.ts";
import { Request } from "./request.ts";

/** What fewer of the samples ask for costs more to read ahead than it saves. */
const LEAST_USES = 3;

async function frequentAnswers(
  image: Archive,
  level: Level,
  samples: readonly string[],
): Promise<Map<string, unknown>> {
  const uses = new Map<string, number>();
  const frequent = new Map<string, unknown>();
  for (const sample of samples) {
    const recording = new Recording(image);
    const request = new Request({ clashVersion: level.name }, new Memory(new Library(recording)));
    await request.elaborate(sample, "search");
    for (const [key, answer] of recording.answers) {
      const count = (uses.get(key) ?? 0) + 1;
      uses.set(key, count);
      if (count === LEAST_USES) frequent.set(key, answer);
    }
  }
  return frequent;
}

export async function writeExcerpts(samples: readonly string[]): Promise<void> {
  const image = new Archive(inMemory(readFileSync(imageFile())));
  for (const level of LEVELS) {
    const answers = await frequentAnswers(image, level, samples);
    replaceFile(excerptFile(level), writeArchive(answers, image.asSource()));
  }
}
