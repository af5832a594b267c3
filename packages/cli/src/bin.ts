#!/usr/bin/env node
import { attemptQuickly } from "./process/quick-attempt.js";
import { guardStreams } from "./process/streams.js";
import { supervise } from "./process/supervise.js";

const args = process.argv.slice(2);
guardStreams();
if (!(await attemptQuickly(args))) supervise(new URL("worker.js", import.meta.url), args);
