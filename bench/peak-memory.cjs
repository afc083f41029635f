// Preloaded into a measured process: writes its peak resident size, in kilobytes, to descriptor 3.
const { writeSync } = require("node:fs");

// A worker loads this too.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => writeSync(3, `${process.resourceUsage().maxRSS}`));
