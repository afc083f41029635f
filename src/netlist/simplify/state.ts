import type { Bits } from "../../support/bits.ts";
import { constantOf, definedValue, isUndefined, ones } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { Clocking, Memory, MemoryRead, MemoryWrite, Net, Register, Reset } from "../netlist.ts";

function withoutHighEnable(clocking: Clocking): Clocking {
  return clocking.enable && definedValue(clocking.enable) === 1n ? { ...clocking, enable: undefined } : clocking;
}

export function simplifyClocking(clocking: Clocking | undefined): Clocking | undefined {
  return clocking && withoutHighEnable(clocking);
}

function isNeverEnabled({ enable }: Clocking): boolean {
  return enable !== undefined && definedValue(enable) === 0n;
}

function doesNothing({ signal, activeHigh, value }: Reset): boolean {
  return definedValue(signal) === (activeHigh ? 0n : 1n) || isUndefined(value);
}

/** A register that can only ever hold one value is that value. */
export function simplifyRegister(register: Register, gates: Gates): Register | Net {
  const { width } = register.next;
  const clocking = withoutHighEnable(register.clocking);
  const reset = register.reset && !doesNothing(register.reset) ? register.reset : undefined;
  const initial = register.initial?.mask && register.initial.mask === ones(width) ? undefined : register.initial;
  const next = isNeverEnabled(clocking) ? undefined : register.next;
  if (!next || constantOf(next)) {
    const held = [initial && gates.bits(width, initial), reset?.value, next];
    const only = soleConstant(held.filter((net) => net !== undefined));
    if (only) return gates.bits(width, only);
  }
  if (clocking === register.clocking && reset === register.reset && initial === register.initial) return register;
  return { kind: "register", clocking, reset, initial, next: register.next };
}

/** The value that agrees with every defined bit of all these nets, if they are constants and there is one. */
function soleConstant(nets: readonly Net[]): Bits | undefined {
  let sole: Bits = { value: 0n, mask: -1n };
  for (const net of nets) {
    const bits = constantOf(net);
    if (!bits || ((bits.value ^ sole.value) & ~(bits.mask | sole.mask)) !== 0n) return undefined;
    sole = { value: sole.value | bits.value, mask: sole.mask & bits.mask };
  }
  return sole;
}

export function simplifyRead(read: MemoryRead, gates: Gates): MemoryRead | Net {
  return read.clocking && isNeverEnabled(read.clocking) ? gates.undefined(read.memory.width) : read;
}

export function simplifyWrite(write: MemoryWrite, memory: Memory, gates: Gates): MemoryWrite | undefined {
  if (isNeverEnabled(write.clocking) || memory.depth === 0 || memory.width === 0) return undefined;
  const address = gates.address(memory.depth, write.address);
  const beyond = gates.slice(write.address, address.width, Math.max(write.address.width - address.width, 0));
  const within = gates.not(gates.reduce("or", beyond));
  const enable = gates.bitwise("and", write.clocking.enable ?? within, within);
  return { ...write, clocking: withoutHighEnable({ ...write.clocking, enable }), address };
}
