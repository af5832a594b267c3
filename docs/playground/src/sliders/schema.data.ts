// A VitePress data loader: the schema is made during the build, so the page needs no solver for it.
import { modelJsonSchema } from "@queuewise/models";
import type { Schema } from "./field-limits.js";

export declare const data: Schema;

export default { load: modelJsonSchema };
