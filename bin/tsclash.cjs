#!/usr/bin/env node
const command = require("./load.cjs").loadCommand();

if (command) {
  command.main(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
  });
} else {
  console.error("error: tsclash is not built: run `npm run build`");
  process.exitCode = 2;
}
