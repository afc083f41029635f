// The entry point of the thread in which `scripts/build.mjs` builds the library image.
import { parentPort, workerData } from "node:worker_threads";
import { buildLibrary, type LibraryRequest } from "./library-build.ts";

process.exitCode = buildLibrary(workerData as LibraryRequest, (text) => parentPort?.postMessage(text)) ? 0 : 1;
