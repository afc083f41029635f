import { bug } from "../support/invariant.ts";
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

/** The compiled prelude. */
export class Library {
  readonly facts: LibraryFacts;
  private readonly image: Archive;

  constructor(pages: Pages) {
    this.image = new Archive(pages);
    this.facts = new Database(this.image).get("library", "") ?? bug("the library image is incomplete");
  }

  source(file: string): string | undefined {
    return new Database(this.image).get("source", file);
  }

  /** A new one that holds the library alone. */
  workspace(journal: Journal): Workspace {
    return { database: new Database(this.image), ids: new IdSupply(this.facts.lastId), journal };
  }
}
