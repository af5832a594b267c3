import { QueuewiseError } from "@queuewise/core";

/**
 * Unpacks gzip. A piped `DecompressionStream` runs hundreds of megabytes ahead of a slow reader in Node 20, so here a
 * chunk goes in only when nothing is waiting to come out.
 */
export async function* gunzip(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = new DecompressionStream("gzip");
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  const read = (): Promise<ReadableStreamReadResult<Uint8Array> | Error> =>
    reader.read().catch((error: unknown) => new Error(String(error)));
  // A write that fails makes the next read fail too, which is where it is reported.
  const ignore = (): undefined => undefined;
  let output = read();
  let written: Promise<undefined> | undefined = Promise.resolve(undefined);
  try {
    for (;;) {
      const next = await (written ? Promise.race([output, written]) : output);
      if (next instanceof Error) throw new QueuewiseError("syntax", "the gzip data is damaged or cut short");
      if (next?.done) return;
      if (next) {
        output = read();
        yield next.value;
        continue;
      }
      const input = await chunks.next();
      if (input.done) void writer.close().catch(ignore);
      written = input.done ? undefined : writer.write(input.value as Uint8Array<ArrayBuffer>).then(ignore, ignore);
    }
  } finally {
    await reader.cancel().catch(ignore);
    await chunks.return(undefined);
  }
}
