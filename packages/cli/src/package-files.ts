// The source and the built files both lie one folder below the package's top.

export const manifestUrl = new URL("../package.json", import.meta.url);
export const examplesUrl = new URL("../examples/", import.meta.url);
export const schemaUrl = new URL("../model.schema.json", import.meta.url);
