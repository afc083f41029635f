import type { Level } from "../support/levels.ts";
import { IdSupply } from "../support/names.ts";
import { UsageError } from "./api.ts";
import type { Pages } from "./archive/paged-file.ts";
import { Archive } from "./archive/read.ts";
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

/** The image holds a database for each level, whose keys start with this. */
export const levelPrefix = (level: Level): string => `${level.name} `;

/** The texts of the library's files, which all levels share, have keys that start with this. */
export const SOURCE_PREFIX = "source ";

/** The compiled prelude. */
export class Library {
  private readonly image: Archive;

  constructor(pages: Pages) {
    this.image = new Archive(pages);
  }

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
    return new Database(this.image, levelPrefix(level));
  }
}
