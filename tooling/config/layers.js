const maths = [
  "lp-capacity",
  "mmm-scaling",
  "ggm-bounds",
  "finite-source",
  "admission-control",
  "product-form-convolution",
];

/**
 * The Queuewise packages that each package's source may import.
 * @type {Record<string, string[]>}
 */
export const layers = {
  core: [],
  combinations: ["core"],
  "lp-capacity": ["core", "combinations"],
  "mmm-scaling": ["core"],
  "ggm-bounds": ["core", "mmm-scaling"],
  "finite-source": ["core"],
  "admission-control": ["core"],
  "product-form-convolution": ["core"],
  simulation: ["core", ...maths],
  "lp-highs": ["core"],
  models: ["core", ...maths, "simulation", "lp-highs"],
  workloads: ["core"],
  report: ["core", "models"],
  cli: ["core", "models", "workloads", "report"],
};
