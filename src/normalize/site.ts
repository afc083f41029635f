// Where in the user's source the evaluator is. Library code has no site of its own, so its faults land on its caller.
import type { Label } from "../support/diagnostic.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import { isLibrarySpan, type Span } from "../support/span.ts";

/** A call that the user wrote, within the calls that led to it. */
export class Site {
  constructor(
    readonly span: Span,
    /** A global name, or the name of a local function. */
    readonly callee: GlobalName,
    readonly parent: Site | undefined,
    /** How often this call has led back to itself. */
    readonly repeats: number,
  ) {}
}

/** Stands for a definition or annotation as a whole, where no call leads to it. It is no link of a chain. */
export function rootSite(span: Span): Site | undefined {
  return isLibrarySpan(span) ? undefined : new Site(span, "", undefined, 0);
}

/** How far up a chain `enterSite` looks for the same call. */
const CYCLE_WINDOW = 8;
const MAX_CHAIN_LABELS = 4;

/** A recursive call takes the place of its earlier self, so that a long loop keeps a short chain. */
export function enterSite(parent: Site | undefined, span: Span, callee: GlobalName): Site {
  let earlier = parent;
  for (let distance = 0; earlier && distance < CYCLE_WINDOW; distance++, earlier = earlier.parent) {
    if (earlier.span === span) return new Site(span, callee, earlier.parent, earlier.repeats + 1);
  }
  return new Site(span, callee, parent, 0);
}

/** What the compiler generates has no name that would mean anything to a user. */
export function calleeName(site: Site): string | undefined {
  const own = ownName(site.callee);
  return /^(\$\p{L}|$)/u.test(own) ? undefined : own;
}

/** The calls that led to a site, the innermost first and one for each line. */
export function chainOf(site: Site | undefined, shown: readonly Span[]): Label[] {
  const lines = new Set(shown.map(lineOf));
  const labels: Label[] = [];
  for (let call = site; call && labels.length < MAX_CHAIN_LABELS; call = call.parent) {
    const name = calleeName(call);
    if (!name || lines.has(lineOf(call.span))) continue;
    lines.add(lineOf(call.span));
    labels.push({ span: call.span, label: `reached through \`${name}\`` });
  }
  return labels;
}

function lineOf(span: Span): string {
  return `${span.file}:${span.line}`;
}

/** The call that recurs most among the chains of `sites`, if any recurs. */
export function mostRepeated(sites: Iterable<Site | undefined>): Site | undefined {
  const seen = new Set<Site>();
  const counts = new Map<Span, number>();
  let best: Site | undefined;
  let bestCount = 1;
  for (const site of sites) {
    for (let call = site; call && !seen.has(call); call = call.parent) {
      seen.add(call);
      const count = (counts.get(call.span) ?? 0) + 1;
      counts.set(call.span, count);
      if (count + call.repeats > bestCount) [best, bestCount] = [call, count + call.repeats];
    }
  }
  return best;
}
