// What an installed Clash gives for a module of examples. No test needs it: it serves to write their expectations.
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { binderOf, type Examples } from "./examples.ts";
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

export async function askClash(examples: Examples): Promise<string[]> {
  const output = await withFiles({ ...examples.files(), "Recorder.hs": recorder(examples) }, async (folder) => {
    const args = [
      "-w",
      "-fconstraint-solver-iterations=0",
      "-i",
      `-i${folder}`,
      "-i.",
      "-e",
      "answers",
      join(folder, "Recorder.hs"),
    ];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    return execFileSync("clash", args, { cwd: dirname(examples.file), env, encoding: "utf8", stdio: "pipe" });
  });
  const answers = [...output.matchAll(/^=> (.*)/gm)].map((match) => match[1]);
  if (answers.length !== examples.all.length) throw new Error(`Clash did not answer every example:\n${output}`);
  return answers;
}
