// A bar chart of build times, as SVG.
const WIDTH = 720;
const LEFT = 150;
const RIGHT = 110;
const TOP = 44;
const ROW = 36;
const BAR = 13;
const SERIES = [
  { key: "theirs", title: "Clash", colour: "#9aa4b2" },
  { key: "ours", title: "tsclash", colour: "#1f6feb" },
];

const text = (x, y, content, anchor = "start") =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</text>`;
const box = (x, y, width, colour) => `<rect x="${x}" y="${y}" width="${width}" height="${BAR}" fill="${colour}"/>`;

/** Each row has a `name`, and `ours` and `theirs` in milliseconds. */
export function drawChart(rows) {
  const scale = (WIDTH - LEFT - RIGHT) / Math.max(...rows.flatMap(({ ours, theirs }) => [ours, theirs]));
  const height = TOP + ROW * rows.length;
  const legend = SERIES.flatMap(({ title, colour }, index) => {
    const x = WIDTH - 170 + 75 * index;
    return [box(x, 12, BAR, colour), text(x + BAR + 5, 23, title)];
  });
  const bars = rows.flatMap((row, position) => {
    const top = TOP + ROW * position;
    const pair = SERIES.flatMap(({ key, colour }, index) => {
      const [y, width] = [top + (BAR + 1) * index, Math.max(1, Math.round(row[key] * scale))];
      return [box(LEFT, y, width, colour), text(LEFT + width + 6, y + 11, `${(row[key] / 1000).toFixed(2)} s`)];
    });
    return [text(LEFT - 8, top + 18, row.name, "end"), ...pair];
  });
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`;
  const title = "<title>Build times of tsclash and Clash</title>";
  const paper = `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`;
  return [
    open,
    title,
    paper,
    text(LEFT, 23, "Source to Verilog, whole process, no cache"),
    ...legend,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
