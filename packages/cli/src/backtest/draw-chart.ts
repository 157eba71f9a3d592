import type { Backtest } from './backtest.ts';
import { describeAssumptions, grouped, labelledOutcomes } from './describe-backtest.ts';
import type { Outcome } from './replay.ts';

const MARGIN = 24;
const LABEL_WIDTH = 136;
const PANEL_WIDTH = 250;
const BAR_WIDTH = 170;
const ROW_HEIGHT = 26;
const NOTE_HEIGHT = 18;
const ROWS_TOP = 122;
const QUIET = 'fill="#59636e" font-size="12"';

const PANELS: { measure: keyof Outcome; title: string; meaning: string; colour: string }[] = [
  { measure: 'unitsSold', title: 'Sold', meaning: 'promised and filled', colour: '#0072b2' },
  { measure: 'unitsRefused', title: 'Refused', meaning: 'never promised', colour: '#8c959f' },
  { measure: 'unitsShort', title: 'Short', meaning: 'promised, but not there', colour: '#d55e00' },
];

/** An SVG file with a panel of bars for each measure. Shortages would vanish on a shared scale. */
export function drawChart(result: Backtest): string {
  const outcomes = labelledOutcomes(result);
  const notes = describeAssumptions(result);
  const notesTop = rowTop(outcomes.length) + 26;
  const width = 2 * MARGIN + LABEL_WIDTH + PANELS.length * PANEL_WIDTH;
  const height = notesTop + notes.length * NOTE_HEIGHT + 6;
  const { orders, unitsWanted } = result.history;
  const title = 'Units sold, refused and short at each stake';
  const subtitle = `Orders: ${grouped(orders)}. Units wanted: ${grouped(unitsWanted)}.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="0 0 ${width} ${height}" role="img" fill="#1f2328" font-size="13"`,
    ' font-family="Helvetica, Arial, sans-serif">',
    `<title>${title}</title>`,
    rect(0, 0, width, height, '#ffffff'),
    text(MARGIN, 36, title, 'font-size="18" font-weight="bold"'),
    text(MARGIN, 56, `${subtitle} Each panel has its own scale.`, QUIET),
    rect(MARGIN - 8, rowTop(0), width - 2 * MARGIN + 16, ROW_HEIGHT, '#eff2f5'),
    ...outcomes.map(([label], row) => text(MARGIN, rowTop(row) + 18, label)),
    ...PANELS.flatMap(({ measure, title, meaning, colour }, index) => {
      const left = MARGIN + LABEL_WIDTH + index * PANEL_WIDTH;
      const values = outcomes.map(([, outcome]) => outcome[measure]);
      return [
        text(left, ROWS_TOP - 26, title, 'font-weight="bold"'),
        text(left, ROWS_TOP - 10, meaning, QUIET),
        ...bars(left, values, colour),
      ];
    }),
    ...notes.flatMap(([label, note], line) => [
      text(MARGIN, notesTop + line * NOTE_HEIGHT, label, QUIET),
      text(MARGIN + LABEL_WIDTH, notesTop + line * NOTE_HEIGHT, note, QUIET),
    ]),
    '</svg>\n',
  ].join('\n');
}

function bars(left: number, values: number[], colour: string): string[] {
  const most = Math.max(1, ...values);
  return values.flatMap((value, row) => {
    const length = Math.ceil((value / most) * BAR_WIDTH);
    return [
      rect(left, rowTop(row) + 5, length, ROW_HEIGHT - 10, colour),
      text(left + length + (length > 0 ? 6 : 0), rowTop(row) + 18, grouped(value)),
    ];
  });
}

function rowTop(row: number): number {
  return ROWS_TOP + row * ROW_HEIGHT;
}

function rect(x: number, y: number, width: number, height: number, colour: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${colour}"/>`;
}

function text(x: number, y: number, words: string, attributes = ''): string {
  const escaped = words
    .replace(/\p{Control}/gu, ' ')
    .replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escaped}</text>`;
}
