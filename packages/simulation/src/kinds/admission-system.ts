import { admitProbability, type AdmissionClass, type AdmissionPolicy } from "@queuewise/admission-control";
import { Arrivals, outside } from "../events/arrivals.js";
import { Calendar } from "../events/calendar.js";
import type { Setup } from "../setup.js";
import { SharedStation } from "../stations/shared.js";
import { sumOf, Tally } from "../statistics/tally.js";
import { leadingByClass, type System } from "../system.js";

export interface AdmissionSystem extends System {
  /** The first of each run of counters, which has one for each class. */
  byClass: Record<"offered" | "blocked" | "present" | "finished" | "served", number>;
  busy: number;
}

export function admissionSystem(
  classes: readonly AdmissionClass[],
  policy: AdmissionPolicy,
  setup: Setup,
): AdmissionSystem {
  const calendar = new Calendar();
  const tally = new Tally(calendar);
  const [offered, blocked, present, finished, served] = [0, 0, 0, 0, 0].map(() => tally.counters(classes.length));
  const busy = tally.counters();
  const processor = new SharedStation(calendar, 0, () => 1);
  const arrivals = new Arrivals(
    calendar,
    classes.map(({ arrivalRate }) => arrivalRate),
    setup,
  );
  const serviceTimes = classes.map((_, group) => setup.times("service", group));
  const state = classes.map(() => 0);
  const stepsToAdmit = classes.length * (policy.type === "region" ? 20 + policy.corners.length : 1);
  let jobs = 0;

  const count = (group: number, change: number): void => {
    state[group] += change;
    tally.shift(present + group, change);
    if (jobs === 0 || jobs + change === 0) tally.shift(busy, change);
    jobs += change;
  };

  const offer = (group: number): void => {
    tally.add(offered + group, 1);
    calendar.steps += stepsToAdmit;
    const chance = admitProbability(policy, state, group);
    if (chance === 0 || (chance < 1 && setup.source() >= chance)) return tally.add(blocked + group, 1);
    count(group, 1);
    processor.enter(calendar.createJob(group, classes[group].meanService * serviceTimes[group]()));
  };

  const arriving = classes.flatMap((one, group) => (one.arrivalRate > 0 ? [{ ...one, group }] : []));
  // A class that the policy shuts out has no response to wait for.
  const admitted = arriving.filter(({ group }) => admitProbability(policy, state, group) > 0);
  return {
    calendar,
    tally,
    step() {
      const event = calendar.advance();
      if (event.place === outside) {
        arrivals.renew(event);
        return offer(event.group);
      }
      const job = processor.leave();
      count(job.group, -1);
      tally.add(finished + job.group, 1);
      tally.add(served + job.group, job.work);
      calendar.recycle(job);
    },
    leading: [
      { of: sumOf(present, classes.length) },
      ...leadingByClass(
        admitted.map(({ group }) => [{ of: finished + group }, { of: present + group, per: finished + group }]),
      ),
    ],
    meanTimes: arriving.flatMap(({ arrivalRate, meanService }) => [1 / arrivalRate, meanService]),
    byClass: { offered, blocked, present, finished, served },
    busy,
  };
}
