// What one move of a drag costs the main thread, in BottomSheet and in react-spring-bottom-sheet.
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { runnerImport } from 'vite'
import { findChromium, quietChromiumArgs } from '../scripts/findChromium.js'
import { projectRoot } from '../scripts/projectRoot.js'
import { median } from './statistics.js'

const ELEMENTS = 5000
const ROUNDS = 5
const MOVES = 40
const STEP_PX = 8
const TARGET_SHARE = 1 / 3
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true }
const SUBJECTS = {
  original: 'react-spring-bottom-sheet',
  ours: 'BottomSheet',
  oldStylesheet: 'BottomSheet, old stylesheet',
}
// Thread time, so that whatever else the machine is doing does not count.
const METRICS = { total: 'TaskDuration', style: 'RecalcStyleDuration', layout: 'LayoutDuration' }

/** Opens a subject's sheet at 300 px, drags it up, and gives the cost of a move in ms. */
async function measure(browser, url) {
  const page = await browser.newPage(PHONE)
  await page.goto(url)
  await page.evaluate((rows) => {
    const snapPoints = () => [300, 700]
    const bars = { header: 'Title', footer: 'Footer' }
    globalThis.app.set({ ...bars, rows, snapPoints, open: true })
  }, ELEMENTS)
  await page.locator('[data-rsbs-state=open]').waitFor({ state: 'attached', timeout: 120_000 })

  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return (metric) => metrics.find(({ name }) => name === metric).value * 1000
  }
  async function touch(type, y) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 100, y }] })
    await page.evaluate('new Promise(requestAnimationFrame)')
  }

  await touch('touchStart', 520)
  for (const y of [500, 490, 480]) await touch('touchMove', y)
  const before = await read()
  for (let move = 1; move <= MOVES; move++) await touch('touchMove', 480 - move * STEP_PX)
  const after = await read()

  const { y } = await page.locator('[data-rsbs-overlay]').boundingBox()
  if (Math.abs(y - (460 - MOVES * STEP_PX)) > 2 * STEP_PX) {
    throw new Error(`The sheet at ${url} did not follow the finger.`)
  }
  await page.close()
  return Object.values(METRICS).map((metric) => (after(metric) - before(metric)) / MOVES)
}

const { module } = await runnerImport(join(projectRoot, 'e2e/support/servePages.ts'))
const server = await module.servePages()
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: quietChromiumArgs,
})
const runs = Object.fromEntries(Object.keys(SUBJECTS).map((subject) => [subject, []]))
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const subject in SUBJECTS) {
      runs[subject].push(await measure(browser, `${server.url}/bottom-sheet/${subject}`))
    }
  }
} finally {
  await browser.close()
  server.close()
}

const cost = (subject, metric = 0) => median(runs[subject].map((run) => run[metric]))
const rowOf = (subject) => ({
  ...Object.fromEntries(
    Object.keys(METRICS).map((name, metric) => [name, +cost(subject, metric).toFixed(2)]),
  ),
  share: +(cost(subject) / cost('original')).toFixed(2),
})
console.log(
  `ms per move with ${ELEMENTS} elements: the median of ${ROUNDS} drags of ${MOVES} moves`,
)
console.table(Object.fromEntries(Object.entries(SUBJECTS).map(([key, name]) => [name, rowOf(key)])))
if (cost('ours') > cost('original') * TARGET_SHARE) {
  console.error("BottomSheet takes more than a third of the original's time.")
  process.exitCode = 1
}
