import { atRest, growth, part, visibleSize } from '../support/sheet'
import { expect, test } from '../support/test'
import { edgesOf, load, loadOpen, open, setProps } from './support'

/** Opens from the trigger, holds the flight at `fraction` of its time, and reverses it there. */
const interruptOpening = (page, fraction) =>
  page.evaluate(async (fraction) => {
    const { sheet } = window as any
    const look = () => {
      const panel = document.querySelector('[data-sheet-part=content]')
      const { left, top, width, height } = panel.getBoundingClientRect()
      return { left, top, width, height, opacity: +getComputedStyle(panel).opacity }
    }
    document.querySelector<HTMLElement>('[data-sheet-part=trigger]').click()
    while (!document.getAnimations().length) await new Promise(requestAnimationFrame)
    const seek = (at) => {
      for (const animation of document.getAnimations()) {
        animation.pause()
        animation.currentTime = at * Number(animation.effect.getTiming().duration)
      }
      return look()
    }
    const [start, before] = [seek(0), seek(fraction)]
    const closed = sheet.close()
    return { start, before, after: look(), closed: await closed }
  }, fraction)

test('every motion starts where it should, and reverses without a jump', async ({ page }) => {
  await load(page, { snapPoints: [400] })
  const below = { left: 0, top: 800, width: 390, opacity: 1 }
  for (const [motion, start] of [
    ['spring', below],
    ['slide', below],
    [{ stiffness: 200, damping: 30, mass: 2 }, below],
    [{ duration: 400, easing: 'linear' }, below],
    ['scale', { top: 432, width: 390 * 0.92, opacity: 0 }],
    ['morph', { left: 0, top: 0, width: 80, height: 40, opacity: 0 }],
  ] as const) {
    await setProps(page, { motion })
    const seen = await interruptOpening(page, 0.25)
    const name = JSON.stringify(motion)
    for (const [key, value] of Object.entries(start))
      expect(seen.start[key], `${name} ${key}`).toBeCloseTo(value, 0)
    expect(seen.before, name).not.toEqual(seen.start)
    for (const key in seen.before) {
      // Keyframes are a frame apart, and straight in between.
      const tolerance = key === 'opacity' ? 0.02 : 4
      expect(Math.abs(seen.after[key] - seen.before[key]), `${name} ${key}`).toBeLessThan(tolerance)
    }
    expect(seen.closed).toBe(true)
  }

  await setProps(page, { motion: 'none' })
  const animations = await page.evaluate(async () => {
    let count = 0
    const { animate } = Element.prototype
    Element.prototype.animate = function (...args) {
      count++
      return animate.apply(this, args)
    }
    await (window as any).sheet.open()
    return count
  })
  expect(animations).toBe(0)
  expect(await visibleSize(part(page, 'content'))).toBe(400)
})

test('scaleBackground makes a card of what was in view, and gives the page back', async ({
  page,
}) => {
  await load(page, { scaleBackground: true })
  await page.evaluate(() => scrollTo(0, 1000))
  const html = () => page.evaluate(() => document.documentElement.outerHTML)
  const before = await html()
  const panel = await open(page)
  expect(await edgesOf(page.locator('nav'))).toEqual([10, 12, 380, 69])
  await expect(page.locator('main')).toHaveCSS('clip-path', /^inset\(1000px/)
  await page.keyboard.press('Escape')
  await expect(panel).toHaveCount(0)
  expect(await html()).toBe(before)
  expect(await page.evaluate(() => scrollY)).toBe(1000)
})

for (const edge of ['bottom', 'left']) {
  test(`SwipeArea pulls a closed ${edge} sheet in under the finger`, async ({ page, finger }) => {
    await load(page, { edge, snapPoints: [300] })
    const panel = part(page, 'content')
    await finger.down(part(page, 'swipe-area'))
    await finger.move(growth(edge, 60), { steps: 1 })
    await expect.poll(() => visibleSize(panel, edge)).toBe(60)
    await finger.pause()
    await finger.up()
    await expect(panel).toHaveCount(0)

    await finger.swipe(part(page, 'swipe-area'), growth(edge, 240), { rest: true })
    await atRest(panel)
    expect(await visibleSize(panel, edge)).toBe(300)
  })
}

test('SnapIndicator marks each snap point and flags the active one', async ({ page }) => {
  await loadOpen(page, { snapPoints: [600, 200, 400] })
  const flags = () =>
    part(page, 'snap-mark').evaluateAll((marks) => marks.map((mark) => 'active' in mark.dataset))
  expect(await flags()).toEqual([false, false, true])
  await part(page, 'handle').press('ArrowDown')
  await expect.poll(flags).toEqual([false, true, false])
  await setProps(page, { snapPoints: [400, 700] })
  await expect.poll(flags).toEqual([true, false])
})

test('position variables change at rest, or on every frame with liveVariables', async ({
  page,
  finger,
}) => {
  const panel = await loadOpen(page, { snapPoints: [300, 600] })
  await finger.down(part(page, 'title'))
  await finger.move({ y: -60 })
  await expect.poll(() => visibleSize(panel)).toBe(360)
  await expect(panel).toHaveCSS('--sheet-size', '300px')
  await expect(part(page, 'overlay')).toHaveCSS('--sheet-progress', '0.5')

  await setProps(page, { liveVariables: true })
  await finger.move({ y: -90 })
  await expect(page.getByRole('textbox')).toHaveCSS('--sheet-size', '450px')
  await expect(part(page, 'overlay')).toHaveCSS('--sheet-progress', '0.75')
})

test('the theme declares every variable of the panel on the root first', async ({ page }) => {
  await loadOpen(page, {})
  const { onPanel, onRoot } = await part(page, 'content').evaluate((panel) => {
    const flatten = (rule) => [rule, ...[...(rule.cssRules ?? [])].flatMap(flatten)]
    const onRoot = [...document.styleSheets]
      .flatMap(flatten)
      .filter((rule) => rule.selectorText?.includes(':root'))
      .flatMap((rule) => [...rule.style])
    const names = [...panel.computedStyleMap().keys()]
    return { onPanel: names.filter((name) => name.startsWith('--')), onRoot }
  })
  expect(onPanel).toContain('--sheet-size')
  expect(onRoot).toEqual(expect.arrayContaining(onPanel))
})

test('follow() ties an element to drags and flights, until it is untied', async ({
  page,
  finger,
}) => {
  await load(page, { snapPoints: [300, 600] })
  const rider = page.locator('#rider')
  const found = await rider.getAttribute('style')
  const bottom = async () => (await edgesOf(rider))[3]
  const untie = await rider.evaluateHandle((element) =>
    (window as any).sheet.follow(element, ({ size }) => ({ transform: `translateY(${-size}px)` })),
  )
  await open(page)
  expect(await bottom()).toBe(500)
  await finger.down(part(page, 'title'))
  await finger.move({ y: -100 })
  await expect.poll(bottom).toBe(400)
  await finger.cancel()
  await atRest(part(page, 'content'))

  const flying = await rider.evaluate((element) => {
    void (window as any).sheet.snapTo(600)
    return element.getAnimations().length
  })
  expect(flying).toBe(1)
  await expect.poll(bottom).toBe(200)
  await untie.evaluate((untie) => untie())
  expect(await rider.getAttribute('style')).toBe(found)
})
