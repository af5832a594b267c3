import { expect } from "vitest";

/** The QueuewiseError that the work throws or rejects with. */
export async function thrownBy(work) {
  const error = await Promise.resolve()
    .then(work)
    .then(
      () => undefined,
      (thrown) => thrown,
    );
  expect(error).toMatchObject({ name: "QueuewiseError" });
  return error;
}
