// Checks modules of examples, or with `--record` has an installed Clash write their expected results.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { binderOf, Examples } from "./examples.ts";
import { withFiles } from "./scratch.ts";

function recorder({ module, all }: Examples): string {
  return `module Recorder where
import Prelude
import Control.Exception
import Clash.XException (XException)
import qualified ${module}
answer :: String -> IO ()
answer text = ((text <$ evaluate (foldr seq () text)) \`catches\` handlers) >>= putStrLn . ("=> " ++) . concatMap escape
 where
  escape c = if c == '\\n' then "\\\\n" else [c]
  handlers = [Handler (\\(_ :: XException) -> pure "*** undefined"), Handler (\\(_ :: SomeException) -> pure "*** error")]
answers :: IO ()
answers = mapM_ answer [${all.map((example) => `${module}.${binderOf(example)}`).join(", ")}]
`;
}

async function record(examples: Examples): Promise<boolean> {
  const output = await withFiles({ ...examples.files(), "Recorder.hs": recorder(examples) }, async (folder) => {
    const args = ["-w", "-i", `-i${folder}`, "-i.", "-e", "answers", join(folder, "Recorder.hs")];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    return execFileSync("clash", args, { cwd: dirname(examples.file), env, encoding: "utf8", stdio: "pipe" });
  });
  const answers = [...output.matchAll(/^=> (.*)/gm)].map((match) => match[1]);
  if (answers.length !== examples.all.length) throw new Error(`Clash did not answer every example:\n${output}`);
  const lines = [...examples.lines];
  for (const [index, { at, source, expected }] of [...examples.all.entries()].reverse()) {
    lines.splice(at + source.length, expected === undefined ? 0 : 1, `-- ${answers[index]}`);
    if (expected !== undefined && expected !== answers[index]) {
      console.log(`${examples.file}:${at + 1}: was ${expected}, but Clash gives ${answers[index]}`);
    }
  }
  writeFileSync(examples.file, lines.join("\n"));
  console.log(`${examples.file}: ${answers.length} results recorded`);
  return true;
}

async function check(examples: Examples): Promise<boolean> {
  const judge = await examples.compile();
  const wrong = examples.all.filter((example) => {
    const { found, reason } = judge(example);
    if (found === example.expected) return false;
    const place = `${examples.file}:${example.at + 1}`;
    console.log(
      `${place}: ${example.source.join(" ")}\n  expected ${example.expected}\n  found    ${found}\n${reason}`,
    );
    return true;
  });
  console.log(`${examples.file}: ${examples.all.length - wrong.length} of ${examples.all.length} agree`);
  return wrong.length === 0;
}

const args = process.argv.slice(2);
const action = args.includes("--record") ? record : check;
for (const file of args.filter((arg) => arg !== "--record")) {
  const passed = await action(new Examples(file)).catch((error) => console.log(`${file}: ${error.message}`));
  if (!passed) process.exitCode = 1;
}
