// node scripts/examples.mjs [--record] FILE.hs...
// Runs the examples of library tests without the test runner. See test/support/examples.ts.
import { runBundled } from "./run-bundled.mjs";

await runBundled("test/support/examples-command.ts");
