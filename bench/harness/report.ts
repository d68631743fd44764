import { availableParallelism, cpus, totalmem, type } from 'node:os';
import type { Row, Target } from './row.js';

const figure = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 }).format;
// A third digit could round 0.8996 up to a target that it missed.
const ratioFigure = (ratio: number) => (ratio < 10 ? ratio.toFixed(3) : figure(ratio));

export function report(rows: readonly Row[]): string {
  const lines = [
    ['Measure', 'Ours', 'Peer', 'Ratio', 'Target', 'Result'],
    ['---', '--:', '--:', '--:', '--:', '---'],
    ...rows.map(cellsOf),
  ];
  return `${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n\n${machine()}`;
}

export function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ${type()}, Node ${process.version}`;
}

function cellsOf({ measure, unit, ours, peer, target }: Row): string[] {
  const ratio = peer && ours / peer.value;
  const [bound, isMet] = target ? judge(ratio ?? ours, target) : [];
  return [
    measure,
    `${figure(ours)} ${unit}`,
    peer ? `${peer.name}: ${figure(peer.value)}` : '',
    ratio !== undefined && Number.isFinite(ratio) ? ratioFigure(ratio) : '',
    bound ? `${bound}${peer ? '×' : ` ${unit}`}` : '',
    bound ? (isMet ? 'met' : '**missed**') : '',
  ];
}

function judge(value: number, target: Target): [bound: string, isMet: boolean] {
  if ('atLeast' in target) return [`≥ ${target.atLeast}`, value >= target.atLeast];
  if ('above' in target) return [`> ${target.above}`, value > target.above];
  return [`≤ ${target.atMost}`, value <= target.atMost];
}
