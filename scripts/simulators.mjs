// The tests run the generated HDL in real simulators. Installs those that are missing, or says how to.
import { spawnSync } from "node:child_process";
import { run } from "./run.mjs";

const SIMULATORS = ["iverilog", "ghdl"];

const MANAGERS = [
  { program: "apt-get", refresh: ["update"], install: ["install", "-y", "--no-install-recommends"], needsRoot: true },
  { program: "dnf", install: ["install", "-y"], needsRoot: true },
  { program: "brew", install: ["install"], packages: { iverilog: "icarus-verilog" }, needsRoot: false },
];

const exists = (program) => !spawnSync(program, ["--version"], { stdio: "ignore" }).error;
const findMissing = () => SIMULATORS.filter((program) => !exists(program));

function stop(advice) {
  console.error(`The tests need ${findMissing().join(" and ")}. ${advice}`);
  process.exit(1);
}

function install(missing) {
  const manager = MANAGERS.find(({ program }) => exists(program));
  if (!manager) stop("Install Icarus Verilog and GHDL, put them on the PATH, and run `npm test` again.");
  const prefix = manager.needsRoot && process.getuid?.() !== 0 ? ["sudo"] : [];
  const packages = missing.map((program) => manager.packages?.[program] ?? program);
  const commands = [manager.refresh, [...manager.install, ...packages]]
    .filter((args) => args)
    .map((args) => [...prefix, manager.program, ...args]);
  const shown = commands.map((command) => `    ${command.join(" ")}`).join("\n");
  const advice = `Run this, and then \`npm test\` again:\n${shown}`;
  // Without a terminal, nobody could answer a request for a password.
  const canRun = prefix.length === 0 || process.stdin.isTTY || spawnSync("sudo", ["-n", "true"]).status === 0;
  if (!canRun) stop(advice);
  console.log(`The tests need ${missing.join(" and ")}. Installing with:\n${shown}`);
  for (const [program, ...args] of commands) run(program, args, { DEBIAN_FRONTEND: "noninteractive" });
  if (findMissing().length > 0) stop(advice);
}

const missing = findMissing();
if (missing.length > 0) install(missing);
