import { ReflectionKind } from "typedoc";

/**
 * What lacks documentation: a module, export or member without a comment, or a main function without an example.
 * TypeDoc's own check would also want a comment on each part of an inline type, such as `{ lower, upper }`.
 * @param {import("typedoc").ContainerReflection} container
 * @returns {Generator<string>}
 */
export function* gapsIn(container) {
  for (const child of container.children ?? []) {
    if (child.isReference()) continue;
    const comments = [child, ...child.getAllSignatures()].flatMap(({ comment }) => comment ?? []);
    const isMain = child.kindOf(ReflectionKind.Function) && /^(solve|simulate)/.test(child.name);
    if (!comments.some(({ summary }) => summary.length > 0)) yield `${child.getFriendlyFullName()} has no doc comment`;
    else if (isMain && !comments.some((comment) => comment.getTag("@example"))) {
      yield `${child.getFriendlyFullName()} has no example`;
    }
    yield* gapsIn(child);
  }
}
