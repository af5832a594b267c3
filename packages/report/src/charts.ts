/**
 * Charts of a report. Planning is apart from drawing, so that it can run in a worker.
 *
 * @packageDocumentation
 */
export type { Chart } from "./charts/chart.js";
export { drawChart } from "./charts/draw/figure.js";
export { planCharts } from "./charts/plan.js";
