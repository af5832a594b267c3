import { defineConfig } from "vitepress";
import { checkLinks } from "./site/check-links.js";
import { showFileNames, slugify } from "./site/markdown.js";
import { serveModelSchema } from "./site/model-schema.js";
import { sidebar } from "./site/sidebar.js";

export default defineConfig({
  title: "Queuewise",
  description: "Capacity planning and queueing: how much load a system can take, and how long people will wait",
  lang: "en-GB",
  transformHead: ({ siteData }) => [["link", { rel: "icon", type: "image/svg+xml", href: `${siteData.base}logo.svg` }]],
  markdown: {
    anchor: { slugify },
    // Braces at the end of a line are text here, as they are in any other viewer.
    attrs: { disable: true },
    config: showFileNames,
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/guide/installing", activeMatch: "^/(guide|models|reference)/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: sidebar(),
    search: { provider: "local" },
    outline: { level: [2, 3] },
  },
  vite: {
    plugins: [serveModelSchema()],
    worker: {
      format: "es",
      rollupOptions: {
        // One file, so that a worker starts again quickly after it was cancelled.
        output: { inlineDynamicImports: true },
        onwarn: (warning, warn) => warning.message.includes("node_modules") || warn(warning),
      },
    },
    // The playground's chunk holds the editor and the charts, and loads on that page only.
    build: { target: "es2022", chunkSizeWarningLimit: 1500, reportCompressedSize: false },
  },
  buildEnd: ({ outDir, site }) => checkLinks(outDir, site.base),
});
