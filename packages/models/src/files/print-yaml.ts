import { Document, isCollection, isPair, visit } from "yaml";
import type { Model } from "../model.js";

export function printYaml(model: Model, notes: readonly string[]): string {
  const { kind, ...fields } = model;
  const document = new Document({ kind, version: 1, ...fields }, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node, ancestors) {
      const items = node.items.map((item) => (isPair(item) ? item.value : item));
      if (ancestors.length > 1 && !items.some(isCollection)) node.flow = true;
    },
    // Plain, these would be read as a merge or could steer a terminal.
    Scalar(_, node) {
      if (typeof node.value === "string" && /^<<$|[\p{C}\p{Zl}\p{Zp}]/u.test(node.value)) node.type = "QUOTE_DOUBLE";
    },
  });
  const comments = notes.map((comment) => `# ${comment.replace(/[\p{C}\s]+/gu, " ")}\n`);
  const yaml = document.toString({ lineWidth: 120, doubleQuotedAsJSON: true });
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return comments.join("") + yaml.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g, escape);
}
