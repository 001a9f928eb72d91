import { intervalOf, median } from './statistics.js'

export const FLOOR = 'floor'
export const OURS = 'sheet-machine'

export const bestPeer = (samples, figure, middle = median) =>
  Math.min(
    ...Object.keys(samples)
      .filter((name) => name !== FLOOR && name !== OURS)
      .map((name) => middle(samples[name][1000][figure])),
  )

/** Each target that these samples bear on: its ratio, how sure that is, and the verdict. */
export function judgeTargets(samples) {
  const of = (middle, name, figure, rows = 1000) => middle(samples[name]?.[rows]?.[figure] ?? [NaN])
  const growth = (middle, name, figure) =>
    of(middle, name, figure, 10000) / of(middle, name, figure)
  const toPeer = (figure) => (middle) =>
    of(middle, OURS, figure) / bestPeer(samples, figure, middle)
  const toFloor = (figure) => (middle) => of(middle, OURS, figure) / of(middle, FLOOR, figure)
  return [
    ['Open, to the best peer', 0.9, toPeer('open')],
    ['Move, to the best peer', 0.85, toPeer('move')],
    ['Settle, to the best peer', 0.8, toPeer('settle')],
    ['Open, to the floor', 1.15, toFloor('open')],
    ['Move, to the floor', 1.15, toFloor('move')],
    ['Move at 10,000 rows, to 1,000', 1.25, (middle) => growth(middle, OURS, 'move')],
    [
      'Growth of open from 1,000 rows to 10,000, to the floor’s',
      1,
      (middle) => growth(middle, OURS, 'open') / growth(middle, FLOOR, 'open'),
    ],
  ]
    .filter(([, , ratioBy]) => ratioBy(median) > 0)
    .map(([name, target, ratioBy]) => {
      const ratio = ratioBy(median)
      const [low, high] = intervalOf(ratioBy)
      const doubt = low <= target && target < high ? ', within noise' : ''
      const verdict = (ratio <= target ? 'met' : 'missed') + doubt
      return { name, target, ratio, low, high, verdict }
    })
}
