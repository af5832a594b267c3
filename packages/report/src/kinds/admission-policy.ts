import type { Format } from "../format.js";
import type { Solved } from "../presenter.js";
import type { Block } from "../summary.js";

type Policy = Solved<"admission">["policy"];
type Chances = readonly (readonly number[])[];

/** A policy in a few characters, for a table's cell. */
export function shortPolicy(policy: Policy): string {
  switch (policy.type) {
    case "partition":
      return `limits ${policy.limits.map((limit) => limit ?? "none").join(", ")}`;
    case "sharing":
      return policy.pool === null ? "no limits" : `weights ${policy.weights.join(", ")}; pool ${policy.pool}`;
    default:
      return policy.type;
  }
}

/** A policy as an instruction. */
export function policyInWords(policy: Policy, names: readonly string[], format: Format): string {
  const each = (phrase: (name: string, c: number) => string): string => format.list(names.map(phrase));
  switch (policy.type) {
    case "partition": {
      if (policy.limits.every((limit) => limit === null)) return "Admit every job";
      const limits = policy.limits.map((limit) => (limit === null ? "none" : format.number(limit)));
      return `Set the concurrency limits to ${each((name, c) => `${limits[c]} for ${name}`)}`;
    }
    case "sharing": {
      if (policy.pool === null) return "Admit every job";
      const weights = each((name, c) => `${format.number(policy.weights[c])} for ${name}`);
      return `Share a pool of ${format.count(policy.pool, "unit")}, at ${weights}`;
    }
    case "region":
      return `Admit within a region with ${format.count(policy.corners.length, "corner")}`;
    case "table":
      return "Admit by the table below";
  }
}

/** The first class's counts at which a job is admitted, beside so many of the second: `0–23, 24 (41%)`. */
function admittedAt(chances: Chances, second: number, format: Format): string {
  const runs: { from: number; to: number; chance: string }[] = [];
  for (const [first, row] of chances.entries()) {
    if (!row[second]) continue;
    const chance = row[second] === 1 ? "" : ` (${format.percent(row[second])})`;
    const last = runs.at(-1);
    if (last?.to === first - 1 && last.chance === chance) last.to = first;
    else runs.push({ from: first, to: first, chance });
  }
  const texts = runs.map(({ from, to, chance }) => `${from === to ? from : `${from}–${to}`}${chance}`);
  return texts.length > 3 ? `${texts.slice(0, 3).join(", ")}, …` : texts.join(", ") || "never";
}

/** A table policy as a row for each count of the second class. */
export function tableBlock(admit: readonly Chances[], [first, second]: readonly string[], format: Format): Block {
  const length = admit.flat().reduce((most, row) => Math.max(most, row.length), 0);
  return {
    type: "table",
    title: `When to admit, by the jobs of ${first} present`,
    columns: [`Jobs of ${second}`, `Admit ${first} at`, `Admit ${second} at`],
    rows: Array.from({ length }, (_, count) => [
      String(count),
      ...admit.map((chances) => admittedAt(chances, count, format)),
    ]),
    most: 10,
  };
}
