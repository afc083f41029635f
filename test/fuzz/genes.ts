// A design is a function of a tree of choices. Every tree gives a well-typed design, so any part can be cut to shrink it.
import fc from "fast-check";

export interface Gene {
  readonly rolls: number[];
  readonly kids: Gene[];
}

const blank = (): Gene => ({ rolls: [], kids: [] });

/** Reads a gene. Beyond its end it grows by `draw`, or without that it makes the first choice, which is the simplest. */
export class Choices {
  private rolled = 0;
  private born = 0;

  constructor(
    private readonly gene: Gene,
    private readonly draw?: () => number,
  ) {}

  below(count: number): number {
    if (this.draw) this.gene.rolls.push(this.draw());
    return (this.gene.rolls[this.rolled++] ?? 0) % count;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  kid(): Choices {
    if (this.draw) this.gene.kids.push(blank());
    return new Choices(this.gene.kids[this.born++] ?? blank(), this.draw);
  }
}

/** The boldest cuts first. */
function* smaller(gene: Gene): Generator<Gene> {
  if (gene.rolls.length + gene.kids.length === 0) return;
  yield blank();
  yield* gene.kids;
  for (const [index, kid] of gene.kids.entries()) {
    for (const less of smaller(kid)) yield { ...gene, kids: gene.kids.with(index, less) };
  }
  for (const [index, roll] of gene.rolls.entries()) if (roll !== 0) yield { ...gene, rolls: gene.rolls.with(index, 0) };
}

/** The genes that `express` reads. */
export class GeneArbitrary extends fc.Arbitrary<Gene> {
  constructor(private readonly express: (choices: Choices) => unknown) {
    super();
  }

  generate(random: fc.Random): fc.Value<Gene> {
    const gene = blank();
    this.express(new Choices(gene, () => random.nextInt(0, 2 ** 30)));
    return new fc.Value(gene, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Gene {
    return typeof value === "object";
  }

  shrink(gene: Gene): fc.Stream<fc.Value<Gene>> {
    return new fc.Stream(smaller(gene)).map((less) => new fc.Value(less, undefined));
  }
}
