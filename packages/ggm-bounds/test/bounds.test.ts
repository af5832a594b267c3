// Numbers in brackets are the equations of Kleinrock's paper.
import { solveMmm } from "@queuewise/mmm-scaling";
import { expectClose } from "@queuewise/oracles/assertions";
import {
  constantServiceWait,
  exponentialServiceWait,
  simulateWait,
  twoPointLaw,
} from "@queuewise/oracles/general-queue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { boundsOf, queue, queues, scvs, solved, utilizations } from "./solved.js";

const labels = (model) => solved(model).bounds.map(({ name, side, standing }) => `${name} ${side} ${standing}`);

function expectWithin(model, wait, margin = 1e-12 * wait) {
  for (const bound of solved(model).bounds.filter(({ standing }) => standing === "proven")) {
    const room = bound.side === "upper" ? bound.meanWait - wait : wait - bound.meanWait;
    expect(room, bound.name).toBeGreaterThanOrEqual(-margin);
  }
}

test("one server: (24), (27) and the others, in terms of variances", () => {
  const [rate, service, gapVariance, serviceVariance, load] = [0.4, 2, 6.25, 12, 0.8];
  const model = { arrivalRate: rate, meanService: service, servers: 1, arrivalScv: 1, serviceScv: 3 };
  const bounds = boundsOf(model);
  const over = 2 * (1 - load);
  expectClose(bounds.kingman.meanResponse, service + (rate * (gapVariance + serviceVariance)) / over, 1e-15);
  expectClose(bounds.daley.meanWait, (rate * (load * (2 - load) * gapVariance + serviceVariance)) / over, 1e-15);
  expectClose(bounds.marchal.meanWait, (rate ** 2 * serviceVariance + load * (load - 2)) / (rate * over), 1e-15);
  expectClose(bounds["constant-arrivals"].meanWait, (rate * serviceVariance) / over - service / 2, 1e-15);
  expectClose(bounds["pollaczek-khinchine"].meanWait, (rate * (serviceVariance + service ** 2)) / over, 1e-15);
  expect(solved(model).meanWait).toMatchObject({
    lower: bounds["constant-arrivals"].meanWait,
    upper: bounds.daley.meanWait,
  });
});

test("several servers: (30), (34) and the others, in terms of variances", () => {
  const [rate, service, servers, gapVariance, serviceVariance, load] = [1.8, 2, 4, 2 / 1.8 ** 2, 12, 0.9];
  const model = { arrivalRate: rate, meanService: service, servers, arrivalScv: 2, serviceScv: 3 };
  const bounds = boundsOf(model);
  const [over, fast] = [(2 * (1 - load)) / rate, service / servers];
  const brumelle = gapVariance + serviceVariance / servers + (servers - 1) * fast ** 2;
  expectClose(bounds["kingman-brumelle"].meanResponse, service + brumelle / over, 1e-14);
  expectClose(bounds["kingman-conjecture"].meanWait, (gapVariance + serviceVariance / servers ** 2) / over, 1e-14);
  const everyFourth = { ...model, arrivalRate: rate / servers, servers: 1, arrivalScv: 2 / servers };
  expectClose(bounds.cyclic.meanWait, boundsOf(everyFourth).daley.meanWait, 1e-14);
  const { meanWait, singleServer } = solved(model);
  const residual = (serviceVariance + service ** 2) / (2 * service);
  expectClose(bounds.brumelle.meanWait, singleServer.meanWait.lower - (residual * 3) / 4, 1e-14);
  expect(meanWait).toMatchObject({ lower: bounds.brumelle.meanWait, upper: bounds.cyclic.meanWait });
});

test("a figure is exact or proven only for the laws that the model states", () => {
  const single = [
    "kingman upper proven",
    "daley upper proven",
    "marchal lower proven",
    "constant-arrivals lower proven",
  ];
  expect(labels(queue(1, 0.5, 2, 1))).toEqual(single);
  expect(labels(queue(1, 0.5, 1, 2))).toEqual([...single, "pollaczek-khinchine value approximate"]);
  expect(labels(queue(1, 0.5, 1, 2, { poissonArrivals: true }))).toContain("pollaczek-khinchine value exact");
  const several = (conjecture) => [
    "kingman-brumelle upper proven",
    "cyclic upper proven",
    `kingman-conjecture upper ${conjecture}`,
    "brumelle lower proven",
  ];
  expect(labels(queue(3, 0.5, 2, 1))).toEqual(several("conjectured"));
  expect(labels(queue(3, 0.5, 1, 0))).toEqual(several("proven"));
  expect(labels(queue(3, 0.5, 2, 1, { exponentialService: true }))).toEqual(several("proven"));
  for (const stated of [{}, { poissonArrivals: true }, { exponentialService: true }]) {
    expect(labels(queue(3, 0.5, 1, 1, stated))).toContain("erlang-c value approximate");
    expect(solved(queue(3, 0.5, 1, 1, stated)).standing).toBe("approximate");
  }
  const markov = solved(queue(2, 0.5, 1, 1, { poissonArrivals: true, exponentialService: true }));
  expect(markov).toMatchObject({ standing: "exact", meanWait: { lower: 1 / 3, estimate: 1 / 3, upper: 1 / 3 } });
});

test("gaps with an scv of 1 need not give the Poisson wait, but stay within the bounds", () => {
  // A gap is 0 or 4, with even chances.
  const wait = exponentialServiceWait((at) => (1 + Math.exp(-4 * at)) / 2);
  expect(wait).toBeGreaterThan(1.4 * solved(queue(1, 0.5, 1, 1)).meanWait.estimate);
  expectWithin(queue(1, 0.5, 1, 1, { exponentialService: true }), wait);
});

test("the proven bounds hold around G/M/1 with gaps on two points", () => {
  fc.assert(
    fc.property(utilizations, scvs, utilizations, (load, scv, low) => {
      fc.pre(load < 0.97 && scv > 0);
      const high = 1 + scv / (1 - low);
      const share = (high - 1) / (high - low);
      const transform = (at) => share * Math.exp((-at * low) / load) + (1 - share) * Math.exp((-at * high) / load);
      expectWithin(queue(1, load, scv, 1), exponentialServiceWait(transform));
    }),
  );
});

test("the proven bounds hold around M/M/m and M/D/m", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), utilizations, fc.boolean(), (servers, load, stated) => {
      const { meanWait } = solveMmm({ arrivalRate: servers * load, meanService: 1, servers });
      expectWithin(queue(servers, load, 1, 1, { poissonArrivals: stated, exponentialService: true }), meanWait);
      if (load > 0.85) return;
      expectWithin(
        queue(servers, load, 1, 0, { poissonArrivals: stated }),
        constantServiceWait(servers * load, servers),
      );
    }),
  );
});

test("Brumelle's bound starts from Pollaczek-Khinchine where arrivals are Poisson", () => {
  expectClose(solved(queue(2, 0.9, 1, 2, { poissonArrivals: true })).meanWait.lower, 6.75 - 0.75, 1e-14);
});

test("the proven bounds hold in simulations of laws on two points", () => {
  const laws = fc.tuple(fc.constantFrom(0, 0.25, 1, 4), fc.constantFrom(0, 0.3, 0.8));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), fc.constantFrom(0.2, 0.5, 0.8), laws, laws, (servers, load, a, b) => {
      const [gaps, service] = [twoPointLaw(...a), twoPointLaw(...b)];
      const { mean, error } = simulateWait({ load: servers * load, servers, gaps, service }, 1e5);
      expectWithin(queue(servers, load, gaps.scv, service.scv), mean, 5 * error + 1e-9);
    }),
  );
});

test("(29) and (32): scaling load and speed together divides every time", () => {
  fc.assert(
    fc.property(queues, fc.constantFrom(2 ** -300, 0.5, 64, 2 ** 300), (model, scale) => {
      const plain = solved({ ...model, scale });
      const faster = solved({ ...model, arrivalRate: model.arrivalRate * scale, meanService: 1 / scale });
      for (const figure of ["lower", "estimate", "upper"]) {
        if (plain.meanWait[figure] > 1e-200) expectClose(plain.scaled.meanWait[figure], faster.meanWait[figure], 1e-14);
        expectClose(plain.scaled.meanResponse[figure], faster.meanResponse[figure], 1e-14);
        expectClose(faster.meanInSystem[figure], plain.meanInQueue[figure] + plain.offeredLoad, 1e-14);
      }
    }),
  );
});

test("(33): one fast server is proven no slower up to a service scv of 1, or where the bounds part", () => {
  const fast = (...values) => solved(queue(...values)).singleServer;
  expect(fast(4, 0.9, 3, 1).provenNoSlower).toBe(true);
  expect(fast(4, 0.9, 3, 1.01).provenNoSlower).toBe(false);
  expect(fast(4, 0.1, 1, 2).provenNoSlower).toBe(true);
  expect(fast(1, 0.5, 1, 1)).toBeUndefined();
  const { meanWait, meanResponse } = solved({ ...queue(1, 0.5, 2, 3), arrivalRate: 2, meanService: 0.25 });
  expect(fast(4, 0.5, 2, 3)).toMatchObject({ meanWait, meanResponse });
});
