// Preloaded into a measured process: writes its peak resident size, in kilobytes, to descriptor 3.
const { writeSync } = require("node:fs");

process.on("exit", () => writeSync(3, `${process.resourceUsage().maxRSS}`));
