import type { NetworkClass } from "@queuewise/product-form-convolution";
import type { Job } from "../events/job.js";
import { indexPicker, type Draw } from "../random/source.js";

/** Where a job goes when its round is over. */
export const roundEnd = -1;

/** How one class moves. */
export interface Route {
  /** By station: the mean time of one visit. */
  serviceTimes: number[];
  /** The station to visit after the job's `stop`, which is `roundEnd` before its first. */
  next(job: Job): number;
}

type Stations = ReadonlyMap<string, number>;
type ByStation = Readonly<Record<string, number>>;

function byStation(values: ByStation, stations: Stations, absent: (station: string) => number = () => 0): number[] {
  return Array.from(stations.keys(), (station) => (Object.hasOwn(values, station) ? values[station] : absent(station)));
}

/** The stations in the model's order, each as often as its visits say. The fraction of a visit is a chance of one more. */
function inOrder(visits: readonly number[], source: Draw): Route["next"] {
  const following = new Int32Array(visits.length + 1).fill(roundEnd);
  for (let at = visits.length - 1; at >= 0; at--) following[at] = visits[at] > 0 ? at : following[at + 1];
  return (job) => {
    if (job.stop !== roundEnd && --job.repeats > 0) return job.stop;
    for (let station = following[job.stop + 1]; station !== roundEnd; station = following[station + 1]) {
      const whole = Math.floor(visits[station]);
      job.repeats = whole < visits[station] && source() < visits[station] - whole ? whole + 1 : whole;
      if (job.repeats > 0) return station;
    }
    return roundEnd;
  };
}

/** Draws from one row of a routing. With the rest of its probability the job leaves. */
function mover(row: ByStation, stations: Stations, mayLeave: boolean, source: Draw): Draw {
  const targets = [...Object.keys(row).map((station) => stations.get(station) as number), roundEnd];
  const chances = Object.values(row);
  const rest = mayLeave ? 1 - chances.reduce((total, chance) => total + chance, 0) : 0;
  const pick = indexPicker([...chances, Math.max(0, rest)], source);
  return () => targets[pick()];
}

function byChance({ routing = {}, referenceStation }: NetworkClass, stations: Stations, source: Draw): Route["next"] {
  const { entry, transitions = {} } = routing;
  const rows = new Map(Object.entries(transitions));
  const moves = Array.from(stations.keys(), (station) => {
    const row = rows.get(station);
    return row ? mover(row, stations, entry !== undefined, source) : () => roundEnd;
  });
  const enter = mover(entry ?? {}, stations, entry === undefined, source);
  if (entry && referenceStation === undefined) return (job) => (job.stop === roundEnd ? enter() : moves[job.stop]());

  // The job goes round for ever, and a round ends each time it is about to visit the reference station.
  const reference = stations.get(referenceStation ?? Object.keys(transitions)[0]) as number;
  return (job) => {
    if (job.stop === roundEnd) return reference;
    const moved = moves[job.stop]();
    const station = moved === roundEnd ? enter() : moved;
    return station === reference ? roundEnd : station;
  };
}

export function routeOf(jobClass: NetworkClass, stations: Stations, source: Draw): Route {
  const { demands, serviceTimes: times = demands ?? {}, visits = {}, referenceStation } = jobClass;
  const serviceTimes = byStation(times, stations);
  if (jobClass.routing) return { serviceTimes, next: byChance(jobClass, stations, source) };
  const counts = byStation(visits, stations, (station) =>
    Number(Object.hasOwn(times, station) && (!demands || times[station] > 0)),
  );
  const perRound = referenceStation === undefined ? 1 : counts[stations.get(referenceStation) as number];
  return {
    serviceTimes,
    next: inOrder(
      counts.map((count) => count / perRound),
      source,
    ),
  };
}
