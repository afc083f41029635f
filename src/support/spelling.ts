/** The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const change = (previous[column - 1] ?? 0) + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? (older[column - 2] ?? 0) + 1 : change;
      current.push(Math.min(change, swap, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    [older, previous] = [previous, current];
  }
  return previous[to.length] ?? 0;
}

/** The candidate that a misspelt text most likely meant. Among equals, the first wins. */
export function closestSpelling(text: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bound = Math.min(Math.floor(text.length / 3), 3) + 1;
  for (const candidate of candidates) {
    if (candidate === text || Math.abs(candidate.length - text.length) >= bound) continue;
    const distance = editDistance(text.toLowerCase(), candidate.toLowerCase());
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

export function spellingHint(text: string, candidates: Iterable<string>): string | undefined {
  const closest = closestSpelling(text, candidates);
  return closest && `did you mean \`${closest}\`?`;
}
