/** Edits between two words, where a swap of neighbours is one edit (optimal string alignment). */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, replaced, swapped ? rows[i - 2][j - 2] + 1 : Infinity);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const listed = 16;

/**
 * The end of a message about an unknown name: `did you mean "memory"?` where a known name is near, and otherwise the
 * known names.
 */
export function didYouMean(name: string, known: Iterable<string>): string {
  const names = [...known];
  const plain = (text: string): string =>
    text
      .slice(0, 64)
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  const typed = plain(name);
  let nearest: string | undefined;
  let least = Math.floor(typed.length / 3) + 1;
  for (const candidate of names) {
    const distance = editDistance(typed, plain(candidate));
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  if (typed.length > 3) nearest ??= names.find((candidate) => plain(candidate).includes(typed));
  if (nearest !== undefined) return `did you mean "${nearest}"?`;
  if (names.length === 0) return "there are none";
  const more = names.length > listed ? ` and ${names.length - listed} more` : "";
  return `the known ones are ${names.slice(0, listed).join(", ")}${more}`;
}
