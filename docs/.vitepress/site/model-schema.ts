import { modelJsonSchema } from "@queuewise/models";
import type { Plugin } from "vitepress";

const fileName = "model.schema.json";
const source = (): string => `${JSON.stringify(modelJsonSchema(), null, 2)}\n`;

/** Puts the JSON Schema of the model format at the top of the site. */
export function serveModelSchema(): Plugin {
  return {
    name: "queuewise:model-schema",
    configureServer(server) {
      server.middlewares.use(server.config.base + fileName, (_, response) => {
        response.setHeader("Content-Type", "application/json").end(source());
      });
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source: source() });
    },
  };
}
