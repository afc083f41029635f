// The designs from which the build learns what a compilation is likely to need.
const { readdirSync } = require("node:fs");
const { join } = require("node:path");

const FIXTURES = join(__dirname, "../fixtures");

/** Between them they use the everyday language, and splices. */
const FOLDERS = ["examples", "styles", "designs/language", "designs/library-splices"];

exports.SAMPLES = FOLDERS.flatMap((folder) =>
  readdirSync(join(FIXTURES, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".hs"))
    .map(({ name }) => join(FIXTURES, folder, name)),
);
