import { readFileSync } from "node:fs";
import type { Level } from "../support/levels.ts";
import { IdSupply } from "../support/names.ts";
import { UsageError } from "./api.ts";
import { WithExcerpt } from "./archive/excerpt.ts";
import { inMemory, type Pages } from "./archive/paged-file.ts";
import { Archive, type Records } from "./archive/read.ts";
import { Database, type LibraryFacts } from "./database.ts";
import { firstFile } from "./files.ts";
import type { Workspace } from "./front-end.ts";
import { builtFile } from "./installation.ts";
import type { Journal } from "./journal.ts";

export function imageFile(): string {
  const file = builtFile("library.image");
  if (firstFile([file])) return file;
  throw new UsageError(`the library is not built (there is no ${file}): run \`npm run build\``);
}

export const excerptFile = (level: Level): string => builtFile(`library-${level.name}.excerpt`);

/** The image holds a database for each level, whose keys start with this. */
export const levelPrefix = (level: Level): string => `${level.name} `;

/** The texts of the library's files, which all levels share, have keys that start with this. */
export const SOURCE_PREFIX = "source ";

/** The compiled prelude. */
export class Library {
  private readonly levels = new Map<Level, Records>();

  /** `recordsOf` may give a faster way to the same records, for the keys of one level. */
  constructor(
    private readonly image: Records,
    private readonly recordsOf: (level: Level) => Records = () => image,
  ) {}

  facts(level: Level): LibraryFacts {
    const facts = this.database(level).get("library", "");
    if (facts) return facts;
    throw new UsageError(`the library was built without level ${level.name}: run \`npm run build\``);
  }

  source(file: string): string | undefined {
    return this.image.get(SOURCE_PREFIX + file) as string | undefined;
  }

  /** A new one that holds the library alone. */
  workspace(level: Level, journal: Journal): Workspace {
    return { database: this.database(level), ids: new IdSupply(this.facts(level).lastId), journal };
  }

  private database(level: Level): Database {
    const records = this.levels.get(level) ?? this.recordsOf(level);
    this.levels.set(level, records);
    return new Database(records, levelPrefix(level));
  }
}

/** The library of this installation, whose excerpts take 4% off a small build. */
export function installedLibrary(pages: Pages): Library {
  const image = new Archive(pages);
  return new Library(image, (level) => {
    const file = firstFile([excerptFile(level)]);
    const excerpt = file === undefined ? undefined : image.excerpt(inMemory(readFileSync(file)));
    return excerpt ? new WithExcerpt(image, excerpt) : image;
  });
}
