const DRAWS = 2000
const TAIL = DRAWS * 0.025

const sorted = (values) => values.toSorted((a, b) => a - b)
const redraw = (values) => values.map(() => values[Math.floor(Math.random() * values.length)])

export const median = (values) => sorted(values)[values.length >> 1]

/**
 * A 95% bootstrap interval. `figure` is given a function to use in place of `median`, which first
 * draws the rounds again from themselves.
 */
export function intervalOf(figure) {
  const draws = sorted(Array.from({ length: DRAWS }, () => figure((all) => median(redraw(all)))))
  return [draws[TAIL], draws.at(-TAIL - 1)]
}
