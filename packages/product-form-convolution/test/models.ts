import { expectOk } from "@queuewise/oracles/assertions";
import fc from "fast-check";
import { solveNetwork } from "../src/index.js";

export const solved = (model, options?) => expectOk(solveNetwork(model, options));
export const total = (values) => values.reduce((all, value) => all + value, 0);

/** Names the stations a, b, … and the classes A, B, …, whose demands are lists by station. */
export function network(stations, classes, rest = {}) {
  const name = (index) => (index < 26 ? String.fromCharCode(97 + index) : `s${index}`);
  return {
    stations: stations.map((station, k) => ({ name: name(k), ...station })),
    classes: classes.map(({ demands, ...jobClass }, r) => ({
      name: name(r).toUpperCase(),
      ...jobClass,
      demands: Object.fromEntries(demands.map((demand, k) => [name(k), demand])),
    })),
    ...rest,
  };
}

/** One closed class. */
export const closed = (stations, demands, population, rest = {}) => network(stations, [{ population, demands }], rest);
export const throughputOf = (model) => solved(model).classes[0].throughput;
export const delay = { type: "delay" };
export const pooled = { processorPool: "p" };
export const pool = (processors, rest = {}) => ({ processorPools: [{ name: "p", processors, ...rest }] });

export const between = (min, max) => fc.integer({ min, max });
export const eighths = between(1, 24).map((count) => count / 8);
export const listOf = (item, minLength, maxLength = minLength) => fc.array(item, { minLength, maxLength });
export const risingSpeeds = listOf(eighths, 1, 5).map((speeds) => speeds.toSorted((a, b) => a - b));

export const unpooledStation = fc.oneof(
  fc.constantFrom({}, delay),
  between(2, 4).map((servers) => ({ servers })),
  listOf(eighths, 1, 4).map((speeds) => ({ speeds })),
);

/** Small closed networks with every kind of station, unvisited stations and empty classes. */
export function closedNetworks({
  station = fc.oneof({ arbitrary: unpooledStation, weight: 3 }, fc.constant(pooled)),
  most = 3,
} = {}) {
  return listOf(station, 1, 4).chain((stations) => {
    const jobClass = fc
      .record({
        population: between(0, most),
        meanThink: fc.oneof(fc.constant(0), eighths),
        demands: listOf(fc.oneof({ arbitrary: eighths, weight: 4 }, fc.constant(0)), stations.length),
      })
      .filter(({ meanThink, demands }) => meanThink + total(demands) > 0);
    return fc
      .tuple(listOf(jobClass, 1, 3), between(1, 3))
      .map(([classes, count]) => network(stations, classes, pool(count)));
  });
}

/** Stable networks of two open classes and up to two closed ones. */
export function mixedNetworks(most = 3) {
  return listOf(unpooledStation, 1, 3).chain((stations) => {
    const demands = listOf(eighths, stations.length);
    const open = fc.tuple(listOf(between(0, 3), stations.length)).map(([shares]) => ({
      arrivalRate: 0.5,
      demands: shares.map((share, k) => (share / 4) * (stations[k].speeds?.at(-1) ?? stations[k].servers ?? 1)),
    }));
    return fc
      .tuple(listOf(fc.record({ population: between(0, most), demands }), 0, 2), listOf(open, 2))
      .map(([closedClasses, openClasses]) => network(stations, [...closedClasses, ...openClasses]));
  });
}
