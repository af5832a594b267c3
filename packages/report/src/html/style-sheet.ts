/** Scaling a chart down would shrink its labels too, so each is drawn at two widths, and the page shows one. */
export const chartWidths = { wide: 720, narrow: 340 };

export const styleSheet = `
:root { color-scheme: light dark; --text: #1f2328; --page: #fff; --rule: #d8dce1; }
@media screen and (prefers-color-scheme: dark) { :root { --text: #e3e5e8; --page: #17191c; --rule: #3a3e45; } }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 720px; margin: 0 auto; padding: 32px 16px 48px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 15px; font-weight: 600; opacity: .75; }
h2 { margin: 0 0 6px; font-size: 15px; font-weight: 600; break-after: avoid; }
.answer { margin: 6px 0 12px; font-size: 21px; line-height: 1.4; }
.aside { margin: 6px 0; font-size: 13px; opacity: .75; }
.chart, section { margin: 32px 0; }
.chart, tr, dl { break-inside: avoid; }
.narrow { display: none; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 20px 4px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
th, td { max-width: 24em; overflow-wrap: break-word; }
th { font-weight: 600; vertical-align: bottom; }
th:last-child, td:last-child { padding-right: 0; }
.number { text-align: right; }
td.number { white-space: nowrap; }
dl { display: grid; grid-template-columns: fit-content(50%) 1fr; gap: 4px 20px; margin: 0; font-size: 14px; }
dt { opacity: .75; }
dd { margin: 0; }
@media screen and (max-width: 600px) {
  .wide { display: none; }
  .narrow { display: block; }
  .narrow svg[role="img"] { width: min(100%, 440px); }
  .answer { font-size: 18px; }
  table { width: max-content; font-size: 13px; }
  th, td { max-width: 14em; padding-right: 12px; }
  th.number { max-width: 7em; }
}
@media print {
  :root { color-scheme: light; }
  main { padding: 0; }
  .scroll { overflow: visible; }
  table { font-size: 11px; }
  th, td { padding-right: 10px; }
}
`;
