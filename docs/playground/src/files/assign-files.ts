export interface ChosenFiles {
  /** A model or a trace. */
  file?: File;
  /** The trace's node list. */
  nodes?: File;
}

function isNamedAsNodes({ name }: File): boolean {
  return /node|machine|host/i.test(name) && !/job|pod|task|trace|\.(ya?ml|json|jmva|xml|swf|sacct)(\.gz)?$/i.test(name);
}

/**
 * Which of the new files is the node list: the one that is named so, or else the smaller of two. A trace and its node
 * list may also come one after the other, in either order.
 */
export function assignFiles(files: readonly File[], earlier: ChosenFiles): ChosenFiles {
  if (files.length > 2) throw new Error(`Open one file, or a trace and its node list, not ${files.length} files.`);
  const [first, second] = files.toSorted(
    (a, b) => Number(isNamedAsNodes(b)) - Number(isNamedAsNodes(a)) || a.size - b.size,
  );
  if (!first) return earlier;
  if (second) return { file: second, nodes: first };
  if (isNamedAsNodes(first)) return { file: earlier.file, nodes: first };
  return { file: first, nodes: earlier.file ? undefined : earlier.nodes };
}
