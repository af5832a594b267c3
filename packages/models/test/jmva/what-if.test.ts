import { expect, test } from "vitest";
import { readModel, setFields, sweep } from "../../src/index.js";
import { closedClass, jmva, openClass, refusal, station } from "./files.js";

const fileWith = (attributes) =>
  jmva(
    [closedClass("a", 4), closedClass("b", 16), openClass("x", 0.125), openClass("y", 0.25)],
    [station("listation", "cpu", { a: [1, 4], b: [2], x: [1], y: [3, 0] })],
    { model: `<whatIf ${attributes}/>` },
  );

const sizes = ({ population, arrivalRate }) => population ?? arrivalRate;
const times = ({ serviceTimes }) => serviceTimes.cpu;

test.each([
  ['type="Arrival Rates" className="y" values="0.5"', "y.arrivalRate", sizes, [4, 16, 0.125, 0.5]],
  ['type="Arrival Rates" className="" values="0.5"', "arrivalRate factor", sizes, [4, 16, 0.0625, 0.125]],
  ['type="Customer Numbers" className="b" values="7.0"', "b.population", sizes, [4, 7, 0.125, 0.25]],
  ['type="Number of Customers" values="1.5"', "population factor", sizes, [6, 24, 0.125, 0.25]],
  ['type="Population Mix" className="b" values="0.15000000000000002"', "b share", sizes, [17, 3, 0.125, 0.25]],
  ['type="Service Demands" className="a" stationName="cpu" values="2"', "a demand at cpu", times, [0.5, 2, 1, 3]],
  ['type="Service Demands" className="y" stationName="cpu" values="2"', "y demand at cpu", times, [1, 2, 1, 0]],
  ['type="service demands" stationName="cpu" values="2"', "demand factor at cpu", times, [2, 4, 2, 6]],
])("%s", async (attributes, name, field, expected) => {
  const { model, vary } = await readModel(fileWith(attributes));
  expect(vary).toMatchObject([{ name }]);
  expect(setFields(model, vary[0].changes[0]).classes.map(field)).toEqual(expected);
});

test("an overloaded point is a row of the sweep", async () => {
  const { model, vary } = await readModel(fileWith('type="Arrival Rates" className="x" values="0.5;1.0;0.25"'));
  const { points } = await sweep(model, vary);
  expect(points.map(({ values, result }) => [...values, result.status])).toEqual([
    [0.5, "ok"],
    [1, "unstable"],
    [0.25, "ok"],
  ]);
});

test("a fractional population stops the sweep, but not the reading", async () => {
  const { model, vary } = await readModel(fileWith('type="Customer Numbers" values="1.125"'));
  await expect(sweep(model, vary)).rejects.toThrow(
    'classes[0].population of "a" must be a whole number of at least 0, not 4.5',
  );
});

test.each([
  ['type="Arrival Rate" values="1"', "unsupported", 'did you mean "arrival rates"'],
  ['type="Arrival Rates" className="a" values="1"', "invalid-model", "needs an open class"],
  ['type="Customer Numbers" className="x" values="1"', "invalid-model", "needs a closed class"],
  ['type="Customer Numbers" className="z" values="1"', "unknown-name", 'unknown class, "z"'],
  ['type="Service Demands" values="1"', "missing-field", "needs a stationName"],
  ['type="Service Demands" stationName="cpus" values="1"', "unknown-name", 'did you mean "cpu"'],
  ['type="Population Mix" values="1"', "invalid-model", "two closed classes"],
  ['type="Population Mix" className="a" values="0.5;half"', "invalid-value", 'not "half"'],
  ['type="Population Mix" className="a"', "missing-field", "<whatIf> has no values"],
])("%s is refused", async (attributes, code, words) => {
  expect(await refusal(fileWith(attributes))).toMatchObject({
    code,
    line: 10,
    message: expect.stringContaining(words),
  });
});
