import type { SimulatedFigure, Kind, SimulationResult } from "@queuewise/models";
import type { Format } from "../format.js";
import { isEstimate, showAnalytic, showEstimate, type Analytic, type Part } from "./figures.js";

type Simulated = Extract<SimulationResult, { status: "ok" }>;

function limitAnswer(result: Part, bound: number, policy: string, format: Format): string {
  const rate = showEstimate(result.maxArrivalRate as SimulatedFigure, "number", format);
  const share = showEstimate(result.shareOfBound as SimulatedFigure, "percent", format);
  const unit = format.seconds ? "a second" : "per unit of time";
  return `Under ${policy} the highest stable rate is ${rate} jobs ${unit}: ${share} of the bound, ${format.rate(bound)}.`;
}

/** The answer, in a sentence: the figure that people most often want from this kind. */
export function answerOf(kind: Kind, result: Simulated, format: Format): string {
  const [whole, solved] = [result, result.analytic ?? {}] as unknown as Part[];
  const { policy, settled } = result.run;
  const caveat = settled ? "" : " The run did not settle, so take this as rough.";
  if ("shareOfBound" in result) return limitAnswer(whole, solved.upperBound as number, policy, format) + caveat;

  const byClass = kind === "admission" || kind === "network";
  const index = byClass ? (whole.classes as Part[]).findIndex(({ meanResponse }) => meanResponse) : -1;
  const [part, solvedPart] = [whole, solved].map((one) =>
    byClass ? (one.classes as Part[] | undefined)?.[index] : one,
  );
  const field = byClass || kind === "finite-source" ? "meanResponse" : "meanWait";
  const [figure, value] = [part?.[field], solvedPart?.[field] as Analytic];
  if (!isEstimate(figure)) return "No job was served in the run.";
  const staffed = kind === "staffing" ? `With ${format.count(whole.servers as number, "server")} the` : "The";
  const lead = kind === "capacity" || kind === "finite-source" || kind === "network" ? `Under ${policy} the` : staffed;
  const subject = `${field === "meanWait" ? "mean wait" : "mean response"}${byClass ? ` of ${String(part?.name)}` : ""}`;
  const verb = typeof value === "object" ? "estimates" : "gives";
  const beside = value === undefined ? "" : `; the formula ${verb} ${showAnalytic(value, "time", format)}`;
  return `${lead} simulated ${subject} is ${showEstimate(figure, "time", format)}${beside}.${caveat}`;
}

const endings = {
  precision: "on reaching its precision",
  "event-limit": "at its event limit",
  "time-limit": "at its time limit",
  aborted: "when it was interrupted",
};

/** What ended the run, and how to read its figures. */
export function runNote({ seed, events, endedBy, precision }: Simulated["run"], format: Format): string {
  const within = precision < 1 ? `within ${format.percent(Number(precision.toPrecision(2)))}` : "not all known";
  const advice = endedBy === "event-limit" ? " A higher maxEvents (--max-events) allows a longer run." : "";
  return (
    `The run ended ${endings[endedBy]}, after ${format.count(events, "event")} from seed ${seed}, with its leading ` +
    `figures ${precision < 1e-9 ? "constant" : within}. Each ± is a 95% confidence interval.${advice}`
  );
}
