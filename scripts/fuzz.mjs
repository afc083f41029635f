// node scripts/fuzz.mjs hardware|clash|source|core [--count N] [--seed N]
// Fuzzes the compiler for longer than the tests do. See docs/verification.md.
import { runBundled } from "./run-bundled.mjs";

await runBundled("test/fuzz/command.ts");
