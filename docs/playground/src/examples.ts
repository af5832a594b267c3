import { parse } from "yaml";

/** One of the models that ship with the command. */
export interface Example {
  /** Its folder and its file's stem: `mmm/starter`. */
  id: string;
  kind: string;
  title: string;
  text: string;
}

const files = import.meta.glob<string>("../../../packages/cli/examples/*/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

function exampleAt(path: string, text: string): Example {
  const [kind, stem] = path
    .replace(/\.yaml$/, "")
    .split("/")
    .slice(-2);
  const id = `${kind}/${stem}`;
  const { name = id } = parse(text) as { name?: string };
  return { id, kind, title: String(name), text };
}

const isStarter = ({ id }: Example): number => Number(id.endsWith("/starter"));

/** By kind, with each kind's starter first. */
export const examples: readonly Example[] = Object.entries(files)
  .map(([path, text]) => exampleAt(path, text))
  .sort((a, b) => a.kind.localeCompare(b.kind, "en") || isStarter(b) - isStarter(a));
