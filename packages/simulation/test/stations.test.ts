import { expect, it } from "vitest";
import { Calendar } from "../src/events/calendar.js";
import { Job } from "../src/events/job.js";
import { FirstComeStation } from "../src/stations/first-come.js";
import { ReallocatingStation } from "../src/stations/reallocating.js";
import { SharedStation } from "../src/stations/shared.js";

/** When each job leaves, from its time of arrival and its work. */
function departures(stationOn, ...jobs) {
  const calendar = new Calendar();
  const station = stationOn(calendar);
  const left = [];
  jobs.forEach(([time], group) => calendar.schedule(Object.assign(new Job(), { group }), time));
  while (calendar.pending > 0) {
    const event = calendar.advance();
    if (event.place === 7) left[station.leave(event).group] = calendar.now;
    else station.enter(calendar.createJob(event.group, jobs[event.group][1]));
  }
  return left;
}

it("two servers start jobs in the order of arrival", () => {
  const station = (calendar) => new FirstComeStation(calendar, 7, 2);
  expect(departures(station, [1, 5], [2, 3], [3, 4], [4, 1], [10, 1])).toEqual([6, 5, 9, 7, 11]);
});

it("a shared station splits the speed that it has with so many jobs", () => {
  // Alone a job has speed 2, and with another 1/2.
  const station = (calendar) => new SharedStation(calendar, 7, (jobs) => (jobs === 1 ? 2 : 1));
  expect(departures(station, [1, 7], [2, 1], [10, 4])).toEqual([6, 4, 12]);
});

it("a reallocating station draws whom to serve at each arrival and departure", () => {
  const drawing = (draw, servers) => (calendar) => new ReallocatingStation(calendar, 7, servers, () => draw);
  expect(departures(drawing(0, 1), [1, 4], [2, 2])).toEqual([5, 7]);
  expect(departures(drawing(0.99, 1), [1, 4], [2, 2])).toEqual([7, 4]);
  expect(departures(drawing(0.99, 2), [1, 6], [2, 2], [3, 2])).toEqual([7, 6, 5]);
});
