import { solveCapacity } from "@queuewise/lp-capacity";
import { expectError } from "@queuewise/oracles/assertions";
import { test } from "vitest";
import { job, machine } from "./models.js";

const base = machine({ cpu: 4, memory: 8 }, job("web", { cpu: 1 }));
const withClass = (fields) => ({ classes: [{ ...base.classes[0], ...fields }] });
const withPool = (fields) => ({ pools: [{ ...base.pools[0], ...fields }] });
const routed = (transitions) => ({ ...withClass({ share: undefined }), routing: { entry: { web: 1 }, transitions } });
const segment = (fields) => ({ segments: [{ resource: "cpu", size: 1, classes: ["web"], ...fields }] });
const many = (length, make) => Array.from({ length }, (_, at) => make(`n${at}`));

test.each([
  [{ pool: [] }, "unknown-field", 'did you mean "pools"'],
  [{ classes: [] }, "invalid-value", "classes must not be empty"],
  [{ arrivalRate: -1 }, "invalid-value", "arrivalRate"],
  [{ insights: "yes" }, "invalid-value", "insights must be true or false"],
  [{ sizing: { rate: 1 } }, "unknown-field", "sizing.rate"],
  [withPool({ count: 1.5 }), "invalid-value", 'pools[0].count of "machine"'],
  [withPool({ resources: { cpu: -4 } }), "invalid-value", 'pools[0].resources.cpu of "machine"'],
  [
    withClass({ demand: { cpu: 5 } }),
    "invalid-model",
    '"web" fits no pool: it needs 5 cpu, and no machine has more than 4',
  ],
  [
    withClass({ demand: { memory: 9 }, pools: ["machine"] }),
    "invalid-model",
    "fits none of its pools: it needs 9 memory",
  ],
  [withClass({ demand: { cpu: 0 } }), "invalid-model", '"web" needs nothing'],
  [withClass({ demand: { cpu: -1 } }), "invalid-value", 'classes[0].demand.cpu of "web"'],
  [withClass({ demand: { memroy: 1 } }), "unknown-name", 'did you mean "memory"'],
  [withClass({ pools: ["machin"] }), "unknown-name", 'did you mean "machine"'],
  [withClass({ pools: [] }), "invalid-value", "pools"],
  [withClass({ meanDuration: 0 }), "invalid-value", 'meanDuration of "web"'],
  [withClass({ meanDuration: 1e300 }), "out-of-range", '"web"'],
  [withClass({ meanDuration: 1e-300 }), "out-of-range", '"web"'],
  [withClass({ share: undefined }), "missing-field", 'classes[0].share of "web"'],
  [withClass({ share: 0 }), "invalid-model", "share is above 0"],
  [withClass({ visits: 1 }), "invalid-model", 'visits of "web" cannot stand beside share'],
  [
    { ...withClass({ share: undefined, arrivalRate: 1 }), arrivalRate: 1 },
    "invalid-model",
    "arrivalRate cannot stand beside",
  ],
  [{ routing: { entry: { web: 1 } } }, "invalid-model", "cannot stand beside routing"],
  [routed({ web: { web: 1 } }), "invalid-model", 'class "web" there is no way out'],
  [routed({ web: { web: 1.5 } }), "invalid-value", "routing.transitions.web"],
  [{ multiplexed: ["io"] }, "unknown-name", '"io"'],
  [{ ...withPool({ resources: { cpu: 0 } }), multiplexed: ["cpu"] }, "invalid-model", "needs 1 cpu"],
  [
    { ...withClass({ demand: { cpu: 1, memory: 1 } }), multiplexed: ["cpu", "memory"] },
    "invalid-model",
    '"web" holds only multiplexed',
  ],
  [segment({ size: 4 }), "invalid-model", "any segments"],
  [segment({ size: -1 }), "invalid-value", "segments[0].size"],
  [segment({ classes: ["wbe"] }), "unknown-name", "segments[0].classes[0]"],
  [{ ...segment({}), multiplexed: ["cpu"] }, "invalid-model", "cannot hold a segment"],
  [{ classes: many(5001, (name) => job(name, { cpu: 1 })) }, "too-large", "5,001 classes"],
  [{ pools: many(1001, (name) => ({ name, resources: { cpu: 1 } })) }, "too-large", "1,001 pools"],
  [withPool({ resources: Object.fromEntries(many(33, (name) => [name, 1])) }), "too-large", "33 resources"],
])("refuses bad input: %#", (change, code, words) => {
  expectError(() => solveCapacity({ ...base, ...change }), code, words);
});
