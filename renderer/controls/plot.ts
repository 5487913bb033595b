import { dot, line, plot, text } from '@observablehq/plot';
import { LEGEND_ROW, seriesOf, type ChartPoint } from './series.ts';

const plain = new Intl.NumberFormat('en', { maximumSignificantDigits: 5 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

const COLOURS = ['var(--accent)', 'var(--doubt)', 'light-dark(#3559b8, #8fb0ff)', 'light-dark(#9a3c9e, #e3a0e6)'];
const DASHES = ['none', '5 3'];

/** Loaded on demand: the plotting library is as large as the rest of the interface. */
export function plotLine(
  points: ChartPoint[],
  { width, height, fromZero }: { width: number; height: number; fromZero: boolean },
): Element {
  const mark = { x: 'x', y: 'y' };
  const names = seriesOf(points);
  const curves = (names.length ? names : [undefined]).flatMap((name, index) => {
    const own = points.filter(({ series }) => series === name);
    const colour = COLOURS[index % COLOURS.length];
    const style = {
      stroke: colour,
      strokeWidth: 1.75,
      strokeDasharray: DASHES[Math.floor(index / COLOURS.length) % 2],
    };
    const legend = {
      frameAnchor: 'bottom-left',
      dy: 22 + LEGEND_ROW * (index + 1),
      fill: colour,
      fontSize: 11,
    } as const;
    return [
      line(own, { ...mark, ...style, z: ({ stretch }: ChartPoint) => stretch ?? 0 }),
      dot(own.slice(-1), { ...mark, fill: colour, r: 2.5 }),
      name === undefined ? null : text([`${index < COLOURS.length ? '——' : '– – –'} ${name}`], legend),
    ];
  });
  const chart = plot({
    width,
    height,
    marginTop: 8,
    marginRight: 12,
    marginBottom: 20 + (names.length && 6 + LEGEND_ROW * names.length),
    marginLeft: fromZero ? 28 : 54,
    style: { fontFamily: 'inherit', fontSize: '10px' },
    x: {
      label: null,
      ticks: width / 70,
      tickSize: 0,
      tickPadding: 7,
      tickFormat: (x) => (Number.isInteger(x) ? x : ''),
    },
    y: {
      label: null,
      ticks: 3,
      tickSize: 0,
      grid: true,
      nice: true,
      zero: fromZero,
      tickFormat: (y) => (Math.abs(y) < 100_000 ? plain : compact).format(y).replace('-', '−'),
    },
    marks: curves,
  });
  chart.setAttribute('aria-hidden', 'true');
  return chart;
}
