export type { SimulationSettings } from "./settings.js";
