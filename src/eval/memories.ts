// Memories. A read is evaluated whenever it is needed, perhaps long after its cycle, so each word keeps its history.
import { nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import { choose, now, rest, signalCell } from "./signals.ts";
import { after, delay, givenInteger, integerValue, type Lazy, type Step, undefinedValue, type Value } from "./value.ts";
import { vectorElement } from "./vectors.ts";

interface Write {
  readonly cycle: number;
  readonly word: Lazy;
}

class Memory {
  private readonly writes = new Map<bigint, Write[]>();
  /** Writes to an address that is undefined or too high, which may have hit any word. */
  private readonly strayWrites: Write[] = [];
  /** The writes of all cycles before this one are recorded. */
  private cycle = 0;

  constructor(
    private readonly size: bigint,
    private readonly initial: (address: number) => Step,
    /** The write enable, the address and the word, from `cycle` on. */
    private port: readonly Lazy[],
    private readonly span: Span,
  ) {}

  /** The word as it is before the write of `cycle`. */
  read(cycle: number, address: Step): Step {
    return this.givenAddress(address, (at) => {
      return this.recordUpTo(cycle, () => {
        const isEarlier = (write: Write): boolean => write.cycle < cycle;
        const own = this.writes.get(at)?.findLast(isEarlier);
        const stray = this.strayWrites.findLast(isEarlier);
        return (stray && stray.cycle > (own?.cycle ?? -1) ? stray : own)?.word ?? this.initial(Number(at));
      });
    });
  }

  private givenAddress(address: Step, next: (at: bigint) => Step): Step {
    return givenInteger(address, (at) =>
      at >= 0n && at < this.size ? next(at) : undefinedValue(`address ${at} is outside the memory`, this.span),
    );
  }

  private recordUpTo(end: number, next: () => Step): Step {
    const { cycle, port } = this;
    if (cycle >= end) return next();
    const advance = (): Step => {
      this.cycle = cycle + 1;
      this.port = port.map(rest);
      return this.recordUpTo(end, next);
    };
    return after(now(nth(port, 0)), (enable) => {
      if (enable.tag === "data" && enable.variant.index === 0) return advance();
      return after(this.givenAddress(now(nth(port, 1)), integerValue), (address) => {
        this.record(cycle, address, enable.tag === "bottom" ? enable : delay(now(nth(port, 2))));
        return advance();
      });
    });
  }

  private record(cycle: number, address: Value, word: Lazy): void {
    if (address.tag !== "number" || typeof address.constant === "number") {
      this.strayWrites.push({ cycle, word: address });
      return;
    }
    const history = this.writes.get(address.constant.value) ?? [];
    history.push({ cycle, word });
    this.writes.set(address.constant.value, history);
  }
}

/** Takes the arguments of the primitive `blockRam`. */
export function blockRam(builtins: Builtins, size: bigint, args: readonly Lazy[], span: Span): Value {
  const memory = new Memory(size, (address) => vectorElement(nth(args, 2), address), args.slice(5), span);
  const from = (cycle: number, output: Lazy, enable: Lazy, address: Lazy): Value =>
    signalCell(builtins, output, () => {
      const next = delay(choose(now(enable), memory.read(cycle, now(address)), output));
      return from(cycle + 1, next, rest(enable), rest(address));
    });
  return from(0, undefinedValue("a block RAM has no output in its first cycle", span), nth(args, 3), nth(args, 4));
}

/** Takes the arguments of the primitive `asyncRam`. */
export function asyncRam(builtins: Builtins, size: bigint, args: readonly Lazy[], span: Span): Value {
  const unwritten = (address: number): Step => undefinedValue(`word ${address} of the memory was never written`, span);
  const memory = new Memory(size, unwritten, args.slice(3), span);
  const from = (cycle: number, address: Lazy): Value =>
    signalCell(builtins, memory.read(cycle, now(address)), () => from(cycle + 1, rest(address)));
  return from(0, nth(args, 2));
}
