import type { Progress } from "@queuewise/core";

/** Everything outside the command, files apart. */
export interface Terminal {
  stdin(): AsyncIterable<Uint8Array>;
  stdout(text: string): void;
  stderr(text: string): void;
  /** Shows how far the work has come, where someone is watching. */
  progress(progress: Progress): void;
  /** Turns aborted on Ctrl-C. */
  signal: { readonly aborted: boolean };
  /** The column at which prose wraps. */
  width: number;
}
