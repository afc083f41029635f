// An excerpt is a small archive of a large one's most frequent answers. It is read in one go, where the same answers
// lie in a thousand places of the large one.
import type { Archive, Records } from "./read.ts";

export const lengthKey = (key: string): string => `#${key}`;
export const elementKey = (key: string, index: number): string => `${index}#${key}`;

export class WithExcerpt implements Records {
  constructor(
    private readonly whole: Records,
    private readonly excerpt: Archive,
  ) {}

  get(key: string): unknown {
    return this.excerpt.has(key) ? this.excerpt.get(key) : this.whole.get(key);
  }

  length(key: string): number {
    return (this.excerpt.get(lengthKey(key)) as number | undefined) ?? this.whole.length(key);
  }

  element(key: string, index: number): unknown {
    return this.excerpt.get(elementKey(key, index)) ?? this.whole.element(key, index);
  }
}

/** Notes each answer, under the key that it has in an excerpt. */
export class Recording implements Records {
  readonly answers = new Map<string, unknown>();

  constructor(private readonly whole: Records) {}

  get(key: string): unknown {
    return this.noted(key, this.whole.get(key));
  }

  length(key: string): number {
    return this.noted(lengthKey(key), this.whole.length(key));
  }

  element(key: string, index: number): unknown {
    return this.noted(elementKey(key, index), this.whole.element(key, index));
  }

  private noted<T>(key: string, answer: T): T {
    this.answers.set(key, answer);
    return answer;
  }
}
