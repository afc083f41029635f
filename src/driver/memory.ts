import type { Library } from "./library.ts";
import type { KeptModules } from "./module-cache.ts";

/** What has been decoded or compiled, and holds for any request. Under `--watch`, each build starts with the last one's. */
export class Memory {
  readonly modules: KeptModules = new Map();

  constructor(readonly library: Library) {}
}
