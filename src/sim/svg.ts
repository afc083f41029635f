// A waveform as a timing diagram, with values shown as the design's types.
import { nth } from "../support/invariant.ts";
import type { Signal, Waveform } from "./signals.ts";
import { showValue, UNDEFINED_TEXT } from "./values/show.ts";

/** A longer run is cut off here. It is what `--vcd` is for. */
export const MAX_DIAGRAM_CYCLES = 256;

// In pixels.
const CHARACTER_WIDTH = 7.3;
const LANE_HEIGHT = 32;
const WAVE_HEIGHT = 20;
const SLOPE = 3;
const MARGIN = 12;
const CYCLE_WIDTH = { least: 44, most: 280 };

const STYLE = `text { font-family: monospace; font-size: 12px; fill: #1a1a1a; }
.cycle { fill: #707070; }
.grid { stroke: #e2e2e2; }
.level { fill: none; stroke: #1a1a1a; stroke-width: 1.2; }
.input { fill: #e3f0fb; stroke: #1a1a1a; }
.output { fill: #fdf3d7; stroke: #1a1a1a; }
.undefined { fill: #f3c1c1; stroke: #a02020; }`;

/** A stretch of time over which a signal keeps one value. */
interface Segment {
  readonly start: bigint;
  end: bigint;
  readonly text: string;
}

type Scale = (time: bigint) => number;

export function formatSvg(waveform: Waveform): string {
  const { signals, period, leadIn } = waveform;
  const last = Math.min(Number(waveform.end / period), leadIn + MAX_DIAGRAM_CYCLES);
  const end = BigInt(last) * period;
  const lanes = signals.map((signal, index) => ({ signal, segments: segmentsOf(waveform, index, end) }));
  const texts = lanes.flatMap(({ signal, segments }) => (isLevel(signal) ? [] : segments.map(({ text }) => text)));
  const cycleWidth = Math.min(CYCLE_WIDTH.most, Math.max(CYCLE_WIDTH.least, widthOf(texts) + 4 * SLOPE));
  const left = widthOf(signals.map(({ name }) => name)) + 2 * MARGIN;
  const scale: Scale = (time) => left + Math.round((Number(time) / Number(period)) * cycleWidth);
  const [width, height] = [scale(end) + MARGIN, (lanes.length + 1) * LANE_HEIGHT];
  const grid = Array.from({ length: last }, (_, offset) => {
    const x = left + offset * cycleWidth;
    const cycle = offset - leadIn;
    const number = label(x + cycleWidth / 2, cycle < 0 ? "reset" : String(cycle), "middle", "cycle");
    return `<path class="grid" d="M${x} ${MARGIN / 2}V${height}"/>${number}`;
  });
  const drawn = lanes.map(({ signal, segments }, index) => {
    const wave = isLevel(signal) ? drawLevels(segments, scale) : segments.map((each) => drawValue(each, signal, scale));
    const name = label(left - MARGIN, signal.name, "end");
    return `<g transform="translate(0 ${(index + 1) * LANE_HEIGHT})">${name}\n${wave.join("\n")}</g>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(waveform.name)}</title><style>${STYLE}</style>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...grid,
    ...drawn,
    "</svg>\n",
  ].join("\n");
}

function widthOf(texts: readonly string[]): number {
  return Math.ceil(CHARACTER_WIDTH * texts.reduce((most, text) => Math.max(most, text.length), 0));
}

function isLevel({ type }: Signal): boolean {
  return type.width === 1 && (type.tag !== "data" || type.constructors[1]?.name === "True");
}

function segmentsOf({ signals, moments }: Waveform, index: number, end: bigint): Segment[] {
  const signal = nth(signals, index);
  const type = isLevel(signal) ? ({ tag: "number", style: "bit", width: 1 } as const) : signal.type;
  const segments: Segment[] = [];
  for (const { time, values } of moments.filter((moment) => moment.time < end)) {
    const text = showValue(type, nth(values, index));
    const previous = segments.at(-1);
    if (previous?.text === text) continue;
    if (previous) previous.end = time;
    segments.push({ start: time, end, text });
  }
  return segments;
}

function drawLevels(segments: readonly Segment[], scale: Scale): string[] {
  const heights: Readonly<Record<string, number>> = { 0: WAVE_HEIGHT, 1: 0 };
  const strokes = segments.map(({ start, end, text }, index) => {
    const y = heights[text] ?? WAVE_HEIGHT / 2;
    return `${index === 0 ? `M${scale(start)} ${y}` : `V${y}`}H${scale(end)}`;
  });
  const gaps = segments.filter(({ text }) => text === UNDEFINED_TEXT).map((each) => drawValue(each, undefined, scale));
  return [`<path class="level" d="${strokes.join("")}"/>`, ...gaps];
}

function drawValue({ start, end, text }: Segment, signal: Signal | undefined, scale: Scale): string {
  const [from, to, middle] = [scale(start), scale(end), WAVE_HEIGHT / 2];
  const outline = `M${from} ${middle}l${SLOPE} -${middle}H${to - SLOPE}L${to} ${middle}l-${SLOPE} ${middle}H${from + SLOPE}Z`;
  const style = text === UNDEFINED_TEXT ? "undefined" : signal?.isInput ? "input" : "output";
  const room = Math.floor((to - from - 2 * SLOPE) / CHARACTER_WIDTH);
  const fitted = text.length <= room ? text : `${text.slice(0, Math.max(0, room - 1))}…`;
  return `<g><title>${escapeXml(text)}</title><path class="${style}" d="${outline}"/>${label((from + to) / 2, fitted, "middle")}</g>`;
}

function label(x: number, text: string, anchor: "middle" | "end", style = ""): string {
  const place = `x="${x}" y="${WAVE_HEIGHT / 2 + 4}" text-anchor="${anchor}"`;
  return `<text ${place}${style && ` class="${style}"`}>${escapeXml(text)}</text>`;
}

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
