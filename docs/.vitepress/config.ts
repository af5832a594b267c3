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
    // One file, so that a worker starts again quickly after it was cancelled.
    worker: { format: "es", rollupOptions: { output: { inlineDynamicImports: true } } },
    build: {
      target: "es2022",
      // The playground's chunk holds the editor and the charts, and loads on that page only.
      chunkSizeWarningLimit: 1500,
      reportCompressedSize: false,
      rollupOptions: {
        onwarn(warning, warn) {
          const isAboutDependency = warning.message.includes("node_modules") && warning.code !== "UNRESOLVED_IMPORT";
          if (!isAboutDependency) warn(warning);
        },
      },
    },
  },
  buildEnd: ({ outDir, site }) => checkLinks(outDir, site.base),
});
