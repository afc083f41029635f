// Variables and types alike are numbered slots, and a function or a thunk copies only the slots that it uses. An
// environment that held all in scope would keep every list that is being consumed alive.
import { bug } from "../support/invariant.ts";

/** Stands for a variable or a type variable, whose ids are counted apart. */
export type Key = number;

export const termKey = ({ id }: { readonly id: number }): Key => 2 * id;
export const typeKey = ({ id }: { readonly id: number }): Key => 2 * id + 1;

/** The slots of one block. */
export class Layout {
  size = 0;
  /** Pairs of a slot of the enclosing block and one of this. */
  readonly captures: number[] = [];
  private slots: Map<Key, number> | undefined;
  /** The alternatives of a `case` share their slots, since a call copies them all. */
  private readonly free: number[] = [];

  constructor(private readonly outer?: Layout) {}

  slotOf(key: Key): number {
    this.slots ??= new Map();
    const known = this.slots.get(key);
    if (known !== undefined) return known;
    this.captures.push(this.outer?.slotOf(key) ?? bug(`variable ${Math.floor(key / 2)} is not in scope`), this.size);
    this.slots.set(key, this.size);
    return this.size++;
  }

  /** Gives the variables slots while `work` runs. The first that a block binds get the first slots. */
  within<T>(keys: readonly Key[], work: (slots: readonly number[]) => T): T {
    if (keys.length === 0) return work(keys);
    this.slots ??= new Map();
    const { slots, free } = this;
    const hidden = keys.map((key) => slots.get(key));
    const taken = keys.map((key) => {
      const slot = free.pop() ?? this.size++;
      slots.set(key, slot);
      return slot;
    });
    const result = work(taken);
    keys.forEach((key, index) => {
      const slot = hidden[index];
      if (slot === undefined) slots.delete(key);
      else slots.set(key, slot);
    });
    for (const slot of taken) free.push(slot);
    return result;
  }
}
