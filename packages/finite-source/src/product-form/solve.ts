import { checkSize } from "@queuewise/core";
import type { Group, SteadyState, System } from "../system.js";
import { Polynomials } from "./polynomials.js";
import { setProbabilities } from "./set-probabilities.js";
import { shareOut, type Shares } from "./share-out.js";
import { bracketTilts, type Batch } from "./tilts.js";
import { planTree } from "./tree.js";

const workLimit = 1e10;
/** The weight of the likeliest number. It leaves room below for a rare job's part in a rare state. */
const peakWeight = 2 ** 600;

/** Each group's batch. Groups with one ratio share one. */
function batchesOf(groups: readonly Group[]): Batch[] {
  const byRatio = new Map<number, Batch>();
  return groups.map(({ count, ratio }) => {
    const batch = byRatio.get(ratio) ?? { count: 0, ratio };
    byRatio.set(ratio, batch);
    batch.count += count;
    return batch;
  });
}

/** The weights (3.7) and (3.8) of the numbers at the servers, worked outwards from the likeliest. */
function weighNumbers(
  { root, steps }: Polynomials,
  { servers, loss }: System,
): { weights: Float64Array; mode: number } {
  const { first, size, offset } = root;
  const stepTo = (index: number): number => steps[offset + index] * (loss ? 1 : Math.max(1, (first + index) / servers));
  // With loss, one number more than the servers hold stands for the requests that are turned away.
  const last = loss ? Math.min(size - 1, servers + 1 - first) : size - 1;
  let mode = 0;
  while (stepTo(mode + 1) > 1 && !(loss && first + mode === servers)) mode++;
  const weights = new Float64Array(size);
  weights[mode] = peakWeight;
  for (let index = mode + 1; index <= last; index++) weights[index] = weights[index - 1] * stepTo(index);
  for (let index = mode; index > 0; index--) weights[index - 1] = weights[index] / stepTo(index);
  return { weights, mode };
}

function sharesOf(weights: Float64Array, first: number, { servers, loss }: System): Shares {
  const [served, waiting] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  for (let index = 0; index < weights.length; index++) {
    const present = first + index;
    if (present <= servers) served[index] = weights[index];
    else if (loss) waiting[index] = weights[index];
    else {
      served[index] = weights[index] * (servers / present);
      waiting[index] = weights[index] * ((present - servers) / present);
    }
  }
  return { served, waiting };
}

/** Bunday and Khorram's closed form, which with loss is Engset's. */
export function solveProductForm(system: System): SteadyState {
  const groupBatches = batchesOf(system.groups);
  // Large batches side by side meet few others on their way up the tree.
  const batches = [...new Set(groupBatches)].sort((a, b) => b.count - a.count);
  const tree = planTree(batches, bracketTilts(batches, system));
  checkSize(tree.work, workLimit, "terms to add up", "merge large groups that are nearly alike", ["sources"]);
  const polynomials = new Polynomials(tree);
  const { root } = tree;

  const { weights, mode } = weighNumbers(polynomials, system);
  const excess = shareOut(polynomials, sharesOf(weights, root.first, system));

  const possible = system.loss ? weights.subarray(0, system.servers + 1 - root.first) : weights;
  const total = possible.reduce((sum, weight) => sum + weight, 0);
  const probabilities = possible.map((weight) => weight / total);
  return {
    method: "product-form",
    first: root.first,
    probabilities,
    excess: groupBatches.map((batch) => excess.get(batch) as number),
    setProbabilities: (sets) =>
      setProbabilities(sets, system, { index: mode, probability: probabilities[mode] }, polynomials),
  };
}
