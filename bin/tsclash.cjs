#!/usr/bin/env node
const command = require("./load.cjs").loadCommand();

if (command) {
  command.main(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
    // Node would collect garbage once more before it left. Only Windows may still have output on its way.
    if (process.platform !== "win32") process.exit();
  });
} else {
  console.error("error: tsclash is not built: run `npm run build`");
  process.exitCode = 2;
}
