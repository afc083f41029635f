import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // No test measures time. The limit only ends one that hangs, and must allow for a busy machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The compiler keeps no state between compilations, so test files can share a loaded copy of it.
    isolate: false,
    // The default leaves one core idle, which on a small machine doubles the time.
    maxWorkers: "100%",
  },
});
