// Clash's command line, as `tsclash build` commands, so that a Makefile need only swap the program's name.
import { UsageError } from "../driver/api.ts";
import { SOLVER_PLUGINS } from "../support/plugins.ts";
import { closestSpelling } from "../support/spelling.ts";
import { LANGUAGES } from "./commands/build.ts";

const LANGUAGE_FLAGS = LANGUAGES.map((language) => `--${language}`);

/** Flags with a value, each with ours for it. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["-fclash-hdldir", "--output"],
  ["-main-is", "--top"],
  ["-fclash-component-prefix", "--component-prefix"],
  ["--clash-version", "--clash-version"],
  ["--limit-factor", "--limit-factor"],
  ["--depfile", "--depfile"],
]);

const SWITCHES: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ["-fclash-no-escaped-identifiers", ["--no-escaped-identifiers"]],
  ["-fclash-lower-case-basic-identifiers", ["--lower-case-identifiers"]],
  ["-fclash-force-undefined", ["--force-undefined=0"]],
  ["-cpp", ["-XCPP"]],
  ...["--stack-trace", "--stats", "--watch", "--ignore-packages"].map((flag) => [flag, [flag]] as const),
]);

/** They tune or trace Clash's own passes, or ask for what tsclash does anyway. */
const IDLE_CLASH_SWITCHES = `aggressive-x-optimization aggressive-x-optimization-blackboxes clear compile-ultra
  concurrent-normalization debug-count-transformations debug-history debug-info debug-invariants error-extra
  float-support ignore-broken-ghcs no-cache no-check-inaccessible-idirs no-clean no-concurrent-topentity-compilation
  no-prim-warn no-render-enums nocache old-inline-strategy`;
const IDLE_CLASH_SETTINGS = `debug debug-transformations debug-transformations-from debug-transformations-limit
  evaluator-fuel-limit hdlsyn inline-constant-limit inline-function-limit inline-limit inline-workfree-limit spec-limit
  timescale-precision`;

const clashFlags = (names: string): string[] => names.split(/\s+/).map((name) => `-fclash-${name}`);
const IDLE_SWITCHES = [
  ...clashFlags(IDLE_CLASH_SWITCHES),
  "--make",
  "-w",
  "-dynamic",
  "-static",
  "-threaded",
  "-haddock",
];
const IDLE_SETTINGS = [
  ...clashFlags(IDLE_CLASH_SETTINGS),
  ..."odir hidir stubdir dumpdir tmpdir package package-db package-env package-id hide-package"
    .split(" ")
    .map((name) => `-${name}`),
];
/** GHC's warnings, optimisations, dumps and package handling. */
const IDLE_GHC_FLAG =
  /^-(W.+|O\d?|j\d*|v\d?|H\d+\w?|f(?!clash|plugin=|plugin$).+|d(dump|suppress|no-|core-|ppr-).*|(no-)?keep-.+|hide-all-packages|(no-)?(user|global|clear)-package-db)$/;
const VALUED = [...RENAMED.keys(), ...IDLE_SETTINGS, "-outputdir", "-fclash-intwidth", "-fplugin"];

export function isClashCommandLine(args: readonly string[], commands: readonly string[]): boolean {
  const first = args.find((arg) => arg !== "--stack-trace") ?? "";
  const isOurs = commands.includes(first) || first === "help";
  return !isOurs && args.some((arg) => LANGUAGE_FLAGS.includes(arg));
}

/** One command for each file or module that is named. */
export function fromClash(args: readonly string[]): string[][] {
  const [flags, targets]: [string[], string[]] = [[], []];
  const rest = withoutRuntimeFlags(args);
  let output = rest.find((arg) => LANGUAGE_FLAGS.includes(arg))?.slice(2);
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!arg.startsWith("-")) {
      targets.push(arg);
      continue;
    }
    const [flag, attached] = splitValue(arg);
    const value = VALUED.includes(flag) ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${flag} needs a value`);
    if (flag === "-outputdir") output = value;
    else flags.push(...(VALUED.includes(flag) ? translateSetting(flag, value) : translateSwitch(arg)));
  }
  if (targets.length > 1 && flags.some((flag) => /^--(watch|depfile)/.test(flag))) {
    throw new UsageError("--watch and --depfile need a single file or module");
  }
  if (targets.length === 0) throw new UsageError("name a file or a module to compile");
  return targets.map((target) => ["build", `--output=${output}`, ...flags, target]);
}

/** What stands between `+RTS` and `-RTS` is for GHC's runtime. */
function withoutRuntimeFlags(args: readonly string[]): string[] {
  let isRuntime = false;
  return args.filter((arg) => {
    const wasRuntime = isRuntime;
    isRuntime = arg === "+RTS" || (isRuntime && arg !== "-RTS");
    return !wasRuntime && !isRuntime;
  });
}

/** GHC takes a value after `=`, and a number without it too. */
function splitValue(arg: string): readonly [flag: string, value: string | undefined] {
  const [, flag = arg, value] = /^([^=]+)=(.*)$/s.exec(arg) ?? /^(-fclash-\D+)(\d+)$/.exec(arg) ?? [];
  return [flag, value];
}

function translateSetting(flag: string, value: string): string[] {
  if (flag === "-fclash-intwidth" && value !== "64")
    throw new UsageError(`${flag} ${value} is not supported: \`Int\` has 64 bits`);
  if (flag === "-fplugin" && !SOLVER_PLUGINS.includes(value))
    throw new UsageError(`the plugin \`${value}\` needs GHC, so tsclash cannot run it`);
  const ours = RENAMED.get(flag);
  return ours ? [`${ours}=${value}`] : [];
}

function translateSwitch(arg: string): readonly string[] {
  const [flag, value] = splitValue(arg);
  if (flag === "-fclash-force-undefined" && value !== undefined) return [`--force-undefined=${value}`];
  const known = SWITCHES.get(arg);
  if (known) return known;
  if (LANGUAGE_FLAGS.includes(arg) || /^-[XDi]./.test(arg)) return [arg];
  if (/^-I./.test(arg)) return [`-i${arg.slice(2)}`];
  if (/^-optP-D./.test(arg)) return [arg.slice("-optP".length)];
  if (arg === "-i" || IDLE_SWITCHES.includes(flag) || IDLE_GHC_FLAG.test(arg)) return [];
  if (arg === "-fclash-edalize")
    throw new UsageError(`${arg} is not supported. The manifest lists the files and the ports`);
  const similar = closestSpelling(flag, [...VALUED, ...SWITCHES.keys(), ...IDLE_SWITCHES, ...LANGUAGE_FLAGS]);
  throw new UsageError(`there is no flag ${arg}${similar ? `. Did you mean ${similar}?` : ""}`);
}
