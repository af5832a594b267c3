import { loadHighs } from "@queuewise/lp-highs";
import { allColumns } from "@queuewise/oracles/capacity";
import fc from "fast-check";

export const highs = await loadHighs();
export const engines = [
  { engine: "the default engine", options: {} },
  { engine: "HiGHS", options: { solver: highs } },
];

export const job = (name, demand, meanDuration = 1, share = 1) => ({ name, demand, meanDuration, share });
export const machine = (resources, ...classes) => ({ pools: [{ name: "machine", resources }], classes });

/** The example in Omahen's paper, without its mix. */
const states = {
  pools: [{ name: "machine", resources: { cpu: 1, io: 1, memory: 8 } }],
  multiplexed: ["cpu", "io"],
  classes: [
    { name: "s1", demand: { cpu: 1, memory: 4 }, meanDuration: 1 },
    { name: "s2", demand: { io: 1, memory: 4 }, meanDuration: 2 },
    { name: "s3", demand: { cpu: 1, memory: 2 }, meanDuration: 3 },
    { name: "s4", demand: { io: 1, memory: 2 }, meanDuration: 2 },
  ],
};
export const omahen = {
  ...states,
  routing: {
    entry: { s1: 0.8, s3: 0.2 },
    transitions: { s1: { s2: 0.4, s3: 0.6 }, s2: { s1: 1 }, s3: { s4: 0.5 }, s4: { s3: 1 } },
  },
};
export const omahenAsPrinted = {
  ...states,
  classes: states.classes.map((state, at) => ({ ...state, visits: [4 / 3, 8 / 15, 1.04, 0.52][at] })),
};

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const tenths = (min, max) => whole(min, max).map((value) => value / 10);
const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });

/** Models small enough to enumerate, with ties to pools, empty pools, idle classes, segments and multiplexing. */
export function smallModels({
  maxClasses = 4,
  maxPools = 3,
  maxColumns = 80,
  duration = tenths(1, 50),
  count = whole(0, 6),
} = {}) {
  const pool = fc.record({
    count,
    cost: whole(1, 12),
    resources: fc.record({ cpu: whole(2, 8), memory: tenths(6, 16), gpu: whole(0, 2) }),
  });
  const demand = fc.record({ cpu: whole(0, 4), memory: tenths(2, 9), gpu: fc.constantFrom(0, 0, 0, 0.5, 1) });
  const jobClass = fc.record({ demand, meanDuration: duration, share: whole(0, 6), tie: whole(0, 9) });
  const segment = fc.record({ size: tenths(0, 5), members: some(whole(0, 9), 1, 2) });
  const parts = [
    some(pool, 1, maxPools),
    some(jobClass, 1, maxClasses),
    fc.oneof(fc.constant([]), some(segment, 1, 3)),
  ];
  return fc
    .tuple(...parts, fc.constantFrom([], [], [], ["cpu"], ["cpu", "gpu"]))
    .map(([pools, classes, segments, multiplexed]) => ({
      pools: pools.map((given, at) => ({ ...given, resources: { ...given.resources }, name: `p${at}` })),
      classes: classes.map(({ tie, ...given }, at) => ({
        ...given,
        name: `c${at}`,
        ...(tie < pools.length && { pools: [`p${tie}`] }),
      })),
      segments: segments.map(({ size, members }) => ({
        resource: "memory",
        size,
        classes: members.map((at) => `c${at % classes.length}`),
      })),
      multiplexed,
    }))
    .filter((model) => {
      const columns = allColumns(model);
      const runs = (at) => columns.some(({ pool, counts }) => counts[at] > 0 && model.pools[pool].count > 0);
      return (
        columns.length <= maxColumns &&
        model.classes.some(({ share }) => share > 0) &&
        model.classes.every((_, at) => runs(at))
      );
    });
}

/** A seeded model with too many combinations to list. */
export function largeModel(classCount, poolCount, { whole = true, scale = 1 } = {}) {
  let state = classCount;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const upTo = (most) => (whole ? Math.ceil(random() * most) : random() * most);
  const shapes = [
    [64, 256, 25],
    [32, 128, 10],
    [48, 384, 40],
  ];
  return {
    pools: Array.from({ length: poolCount }, (_, at) => {
      const [cpu, memory, net] = shapes[at % 3].map((amount) => amount * scale);
      return { name: `p${at}`, count: 5 + 7 * at, cost: cpu + net, resources: { cpu, memory, net } };
    }),
    classes: Array.from({ length: classCount }, (_, at) =>
      job(`c${at}`, { cpu: upTo(24), memory: upTo(96), net: upTo(6) }, upTo(500), upTo(20)),
    ),
  };
}
