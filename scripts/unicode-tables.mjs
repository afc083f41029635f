// node scripts/unicode-tables.mjs
// Writes prelude/GHC/Unicode/Tables.hs from the character properties of the Node that runs it.
import { writeFileSync } from "node:fs";

/** In the order of `GeneralCategory`. */
const CATEGORIES = "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn"
  .split(" ")
  .map((name) => new RegExp(`\\p{${name}}`, "u"));
const CHARACTERS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const LINE = 112;

function categoryRuns() {
  const runs = [];
  for (const character of CHARACTERS) {
    const last = runs.at(-1);
    if (last && CATEGORIES[last.category].test(character)) last.length++;
    else runs.push({ category: CATEGORIES.findIndex((pattern) => pattern.test(character)), length: 1 });
  }
  const letter = (category) => String.fromCharCode(category < 26 ? 97 + category : 65 + category - 26);
  return runs.map(({ category, length }) => letter(category) + (length > 1 ? length : ""));
}

/** JavaScript may map one character to several, as Haskell never does. */
function single(text, otherwise) {
  return [...text].length === 1 ? text : otherwise;
}

const titles = new Map(CHARACTERS.filter((each) => /\p{Lt}/u.test(each)).map((each) => [each.toLowerCase(), each]));
const toLower = (character) => [...character.toLowerCase()][0];
const toUpper = (character) => single(character.toUpperCase(), titles.get(character) ?? character);
const toTitle = (character) =>
  titles.get(toLower(character)) ?? (/\p{Changes_When_Titlecased}/u.test(character) ? toUpper(character) : character);

function caseRuns(convert) {
  const runs = [];
  CHARACTERS.forEach((character, code) => {
    const offset = convert(character).codePointAt(0) - code;
    if (offset === 0) return;
    const run = runs.at(-1);
    const step = code - run?.last;
    if (run?.offset === offset && (run.first === run.last ? step <= 2 : step === run.step)) {
      Object.assign(run, { last: code, step });
    } else runs.push({ first: code, last: code, step: 1, offset });
  });
  return runs.map(({ first, last, step, offset }) => `${first},${last},${step},${first + offset};`);
}

function definition(name, pieces) {
  const lines = [""];
  for (const piece of pieces) {
    if (lines.at(-1).length + piece.length > LINE) lines.push("");
    lines[lines.length - 1] += piece;
  }
  return `${name} :: String\n${name} =\n  "${lines.join("\\\n  \\")}"\n`;
}

writeFileSync(
  new URL("../prelude/GHC/Unicode/Tables.hs", import.meta.url),
  `-- | Unicode ${process.versions.unicode}, as written by scripts/unicode-tables.mjs.
module GHC.Unicode.Tables where

import GHC.Types

-- | From code 0, a letter for each run of one category (a to z, then A to D), and its length unless that is 1.
${definition("categoryRuns", categoryRuns())}
-- | For each run: its first code, its last code, the step between its codes, and what its first code becomes.
${definition("upperRuns", caseRuns(toUpper))}
${definition("lowerRuns", caseRuns(toLower))}
${definition("titleRuns", caseRuns(toTitle))}`,
);
