import { times } from "../report.js";

const columns = 2;
const panelWidth = 420;
const labelWidth = 120;
const lineHeight = 17;
/** The ratio at which a bar is cut, and the pixels for a ratio of one. */
const cut = 12;
const unit = 19;

// The chart paints its own ground, so it stays readable where a page's theme differs from the system's.
const style = `
svg { --ground: #fff; --ink: #1f2328; --peer: #afb8c1; --ours: #0969da; font: 12px system-ui, sans-serif }
@media (prefers-color-scheme: dark) { svg { --ground: #0d1117; --ink: #e6edf3; --peer: #57606a; --ours: #58a6ff } }
text { fill: var(--ink) } path { fill: var(--peer) } line { stroke: var(--ink); stroke-dasharray: 2 2 }
.ground { fill: var(--ground) } .title, .ours { font-weight: 600 } .title { font-size: 14px } .ours path { fill: var(--ours) }
`;

function bar({ id, name, ratio }, index) {
  const width = Math.round(Math.min(ratio, cut) * unit);
  const end = ratio > cut ? "l7 6l-7 6" : "v12";
  return `<g${id === "anyvals" ? ' class="ours"' : ""} transform="translate(${labelWidth} ${10 + index * lineHeight})">\
<text x="-6" y="10" text-anchor="end">${name}</text><path d="M0 0h${width}${end}H0z"/>\
<text x="${Math.max(width, unit) + (ratio > cut ? 11 : 4)}" y="10">${times(ratio)}</text></g>`;
}

function panel({ title, ours, peers }, x, y) {
  const entries = [ours, ...peers].sort((a, b) => a.ratio - b.ratio);
  const one = labelWidth + unit;
  return `<g transform="translate(${x} ${y})"><text class="title">${title}</text>
${entries.map(bar).join("\n")}
<line x1="${one}" x2="${one}" y1="7" y2="${8 + entries.length * lineHeight}"/></g>`;
}

/** An SVG with one panel of bars for each result. */
export function chart(results) {
  const caption = `Time as a multiple of hand-written code (the dotted line). Shorter is better; bars are cut at ${cut}×.`;
  const panels = [];
  let y = 62;
  for (let first = 0; first < results.length; first += columns) {
    const across = results.slice(first, first + columns);
    panels.push(...across.map((result, column) => panel(result, 16 + column * panelWidth, y)));
    y += 42 + lineHeight * (1 + Math.max(...across.map(({ peers }) => peers.length)));
  }
  const [width, height] = [16 + columns * panelWidth, y - 20];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${caption}</title>
<style>${style}</style>
<rect class="ground" width="100%" height="100%" rx="6"/>
<text x="16" y="28">${caption}</text>
${panels.join("\n")}
</svg>
`;
}
