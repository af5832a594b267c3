/**
 * A report as one self-contained page.
 *
 * @packageDocumentation
 */
export { toHtml } from "./html/page.js";
