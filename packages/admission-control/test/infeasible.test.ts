import { loadHighs } from "@queuewise/lp-highs";
import { exactChain } from "@queuewise/oracles/admission";
import { expectClose } from "@queuewise/oracles/assertions";
import { describe, expect, it } from "vitest";
import { best, classesOf, exchange, limited } from "./models.js";

const solver = await loadHighs();
const find = (family, classes, maxResponse, minThroughput, options?) =>
  best(family, classes, { maxResponse, minThroughput }, { solver, ...options });

describe("targets that cannot be met", () => {
  it("are mended by the figures of (1, K), as in Lemma 3.6", () => {
    const result = find("partition", exchange(0.8), 1.3, 0.29);
    expect(result).toEqual({
      status: "infeasible",
      target: "maxResponse",
      nearest: {
        maxResponse: limited(exchange(0.8), 1, 4).classes[0].meanResponse,
        minThroughput: limited(exchange(0.8), 1, 1).classes[1].throughput,
      },
      reason:
        'No partition gives "a" a mean response of at most 1.3 and "b" a throughput of at least 0.29. ' +
        "To mend it, raise maxResponse to 1.4164, or lower minThroughput to 0.209302.",
    });
  });

  it.each([
    ["partition", 0.3, 1.05, 0.29],
    ["partition", 0.3, 1.2, 0.3],
    ["partition", 0.3, 0.5, 0.2],
    ["partition", 0.3, 20, 0.4],
    ["partition", 3, 50, 1.5],
    ["partition", 3, 50, 0.999],
    ["sharing", 0.3, 1.3, 0.3],
    ["sharing", 0.3, 0.5, 0.29],
    ["sharing", 0.3, 20, 0.4],
    ["any", 0.3, 1.1, 0.3],
    ["any", 0.3, 0.5, 0.05],
    ["any", 0.3, 2, 0.4],
  ])(
    "come with the nearest that can: %s, tasks at %d, targets %d and %d",
    (family, rate, maxResponse, minThroughput) => {
      const [classes, targets] = [classesOf([0.8], [rate]), { maxResponse, minThroughput }];
      const { status, nearest, reason } = best(family, classes, targets, { solver });
      expect(status).toBe("infeasible");
      expect(Object.keys(nearest)).not.toEqual([]);
      for (const [target, value] of Object.entries(nearest)) {
        const statusAt = (at) => best(family, classes, { ...targets, [target]: at }, { solver }).status;
        expect(statusAt(value)).toBe("ok");
        expect(statusAt(Number(new RegExp(`${target} to ([\\d.]*\\d)`).exec(reason)[1]))).toBe("ok");
        expect(statusAt(target === "maxResponse" ? value * (1 - 1e-6) : value + 1e-6)).toBe("infeasible");
      }
    },
  );

  it.each(["partition", "sharing", "any"])("name a throughput that is out of reach for %s", (family) => {
    const tooFew = find(family, exchange(0.8), 20, 0.4);
    expect(tooFew).toMatchObject({ target: "minThroughput", nearest: { minThroughput: 0.3 } });
    expect(tooFew.reason).toContain('"b" cannot have a throughput of 0.4: only 0.3 arrive.');
    const wholeProcessor = find(family, classesOf([0.5], [3, 2]), 50, 0.5);
    expect(wholeProcessor.target).toBe("minThroughput");
    expect(wholeProcessor.reason).toContain("even the whole processor completes only 0.5.");
    expect(wholeProcessor.nearest).not.toHaveProperty("maxResponse");
  });

  it.each(["partition", "sharing", "any"])("name both targets where each is out of reach for %s", (family) => {
    expect(find(family, classesOf([0.5, 2], [0.3]), 1, 1)).toEqual({
      status: "infeasible",
      target: "minThroughput",
      nearest: {},
      reason:
        '"b" cannot have a throughput of 1: only 0.3 arrive. ' +
        '"a" cannot have a mean response of 1: its service alone takes 2.',
    });
  });

  it("say what a throughput must stay below, where that can only be neared", () => {
    expect(find("any", classesOf([0.5], [3, 2]), 50, 1).reason).toContain("To mend it, set minThroughput below 0.5.");
    expect(find("any", exchange(0.8), 1.1, 0.3).reason).toContain("or set minThroughput below 0.3.");
  });

  it("give the response of a job that is admitted only to an empty system, from its Markov chain", () => {
    const classes = classesOf([1, 2], [0.02, 0.5]);
    const [lone] = exactChain(classes, ([i, j], c) => Number(c === 0 ? i + j === 0 : j < 9));
    expectClose(find("any", classes, 2, 0.02).nearest.maxResponse, lone.meanResponse, 1e-14);
  });

  it("say how far a truncated search looked", () => {
    const result = find("sharing", classesOf([1], [1]), null, 0.999, { signal: { aborted: true } });
    expect(result).toMatchObject({ status: "infeasible", range: [64, 64], stopped: "aborted" });
    expect(result.reason).toContain('No sharing policy within 64 by 64 jobs gives "a" any throughput');
  });

  it("give the nearest targets in the model's unit of time", () => {
    const { nearest } = find("partition", exchange(0.8), 1.3, 0.29);
    const slower = find("partition", classesOf([0.1, 8], [0.3 / 8, 8]), 1.3 * 8, 0.29 / 8);
    expect(slower.nearest).toEqual({ maxResponse: nearest.maxResponse * 8, minThroughput: nearest.minThroughput / 8 });
  });
});
