import type { NetworkModel } from "@queuewise/product-form-convolution";

export const repeated = (count: number, value: number): number[] => new Array<number>(count).fill(value);

/** The first station is the bottleneck of the first class; the demands per server differ by up to 2 times. */
export function networkOf(servers: number[], populations: number[], meanThink = 0): NetworkModel {
  const demandOf = (k: number, r: number): number => servers[k] / (1 + ((k + 3 * r) % servers.length) / servers.length);
  return {
    stations: servers.map((count, k) => ({ name: `s${k}`, servers: count })),
    classes: populations.map((population, r) => ({
      name: `c${r}`,
      population,
      meanThink,
      demands: Object.fromEntries(servers.map((_, k) => [`s${k}`, demandOf(k, r)])),
    })),
  };
}
