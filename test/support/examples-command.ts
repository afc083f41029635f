// Checks modules of examples, or with `--record` has an installed Clash write their expected results.
import { writeFileSync } from "node:fs";
import { askClash } from "./ask-clash.ts";
import { Examples, RECORDED_LEVEL } from "./examples.ts";

async function record(examples: Examples): Promise<boolean> {
  if (examples.level !== RECORDED_LEVEL) throw new Error(`only level ${RECORDED_LEVEL} can be recorded`);
  const answers = await askClash(examples);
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
