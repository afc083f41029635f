// What a design costs.

const HEADINGS = { luts: "LUTs", carries: "carries", flipFlops: "flip-flops", rams: "RAMs", dsps: "DSPs" } as const;

export type Resource = keyof typeof HEADINGS;
export type Counts = Readonly<Record<Resource, number>>;

export const NO_COUNTS: Counts = { luts: 0, carries: 0, flipFlops: 0, rams: 0, dsps: 0 };
const RESOURCES = Object.keys(HEADINGS) as readonly Resource[];

export interface ComponentUsage {
  readonly name: string;
  readonly instances: number;
  /** Of one instance, without the components within it. */
  readonly own: Counts;
}

export interface Usage {
  readonly target: string;
  /** Of the flattened design, where logic is optimised across components. */
  readonly total: Counts;
  /** The same by the target's own cell types. */
  readonly cells: Readonly<Record<string, number>>;
  /** Each synthesised alone, the top first. Empty for a design of one component. */
  readonly components: readonly ComponentUsage[];
}

export function addCounts(counts: Counts, more: (resource: Resource) => number): Counts {
  return RESOURCES.reduce((sum, resource) => Object.assign(sum, { [resource]: counts[resource] + more(resource) }), {
    ...counts,
  });
}

export function formatUsage({ target, total, cells, components }: Usage): string {
  const figures = (counts: Counts): string[] => RESOURCES.map((resource) => String(counts[resource]));
  const rows = [
    [target, ...Object.values(HEADINGS)],
    ...components.map(({ name, instances, own }) => [
      instances === 1 ? name : `${name} (each of ${instances})`,
      ...figures(own),
    ]),
    [components.length > 0 ? "total, flattened" : "total", ...figures(total)],
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) =>
    row.map((text, column) => (column === 0 ? text.padEnd(widthOf(0)) : text.padStart(widthOf(column)))).join("  "),
  );
  const kinds = Object.entries(cells).map(([type, count]) => `${count} ${type}`);
  return `${lines.join("\n")}\n\ncells: ${kinds.join(", ") || "none"}\n`;
}
