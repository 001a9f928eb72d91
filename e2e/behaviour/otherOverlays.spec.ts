import { atRest, takeCalls, visibleSize } from '../support/sheet'
import { desktop, expect, test } from '../support/test'
import {
  button,
  closed,
  escape,
  expectAlive,
  expectLocked,
  focused,
  frames,
  load,
  open,
  panelOf,
  set,
  tabs,
} from './app'

const loadOthers = (page, props = {}) => load(page, props, '/behaviour/others')

const POPUPS = ['Radix Select', 'Radix DropdownMenu', 'MUI Select', 'react-select']

const control = (page, name) =>
  name === 'Radix DropdownMenu' ? page.getByText(name) : page.getByLabel(name, { exact: true })
const list = (page) => page.locator('[role=listbox],[role=menu]')
const item = (page, number) => list(page).getByText(`Item ${number}`, { exact: true })
const topOf = async (locator) => (await locator.boundingBox()).y
const pageBoxes = (page) =>
  Promise.all(['main', '.fixed'].map((selector) => page.locator(selector).boundingBox()))

/** Whether a screen reader is given this text. */
async function isExposed(page, text) {
  const session = await page.context().newCDPSession(page)
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  return nodes.some((node) => !node.ignored && node.name?.value === text)
}

test('lists portalled to the body take taps and touch scrolling', async ({ page, finger }) => {
  await loadOthers(page)
  const panel = await open(page)
  for (const name of POPUPS) {
    await test.step(name, async () => {
      await finger.tap(control(page, name))
      await item(page, 4).hover({ trial: true })
      const before = await topOf(item(page, 4))
      await finger.swipe(item(page, 4), { y: -100 }, { rest: true, steps: 3 })
      await expect.poll(() => topOf(item(page, 4))).toBeCloseTo(before - 85, 0)
      await finger.tap(item(page, 5))
      await expect(list(page)).toHaveCount(0)
      expect(await takeCalls(page)).toEqual(['chose Item 5'])

      await finger.tap(control(page, name))
      // Radix listens for outside presses only from the task after it has shown its list.
      await item(page, 4).hover({ trial: true })
      await finger.tap({ x: 380, y: 90 })
      await expect(list(page)).toHaveCount(0)
      expect(await takeCalls(page)).toEqual([])
    })
  }
  expect(await visibleSize(panel)).toBe(560)
})

test.describe('with a mouse', () => {
  test.use(desktop)

  for (const name of POPUPS) {
    test(`${name} takes clicks, typing and the wheel, and closes alone`, async ({ page }) => {
      await loadOthers(page)
      const boxes = await pageBoxes(page)
      await open(page)
      await control(page, name).click()
      await item(page, 3).hover()
      expect.soft(await pageBoxes(page)).toEqual(boxes)
      const before = await topOf(item(page, 3))
      await page.mouse.wheel(0, 100)
      await expect.poll(() => topOf(item(page, 3))).toBe(before - 100)
      await item(page, 6).click()
      await expect(list(page)).toHaveCount(0)
      await expect(control(page, name)).toBeFocused()

      await page.mouse.move(0, 0)
      await page.keyboard.press('ArrowDown')
      await expect(list(page)).toBeVisible()
      await frames(page)
      await page.keyboard.type('Last')
      await expect(list(page).getByText('Last', { exact: true })).toBeInViewport()
      await page.keyboard.press('Enter')
      await expect(list(page)).toHaveCount(0)

      for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(20, 90)]) {
        await control(page, name).click()
        await expect(list(page)).toBeVisible()
        await frames(page)
        await dismiss()
        await expect(list(page)).toHaveCount(0)
      }
      expect(await takeCalls(page)).toEqual(['chose Item 6', 'chose Last'])
      await expectLocked(page)
      await page.mouse.click(20, 90)
      await closed(page)
      await expectAlive(page)
    })
  }

  test('a toast stays clickable and announced, and is no press outside', async ({ page }) => {
    await loadOthers(page)
    const panel = await open(page)
    for (const props of [{}, { modal: false, dismissible: { outside: true } }]) {
      await set(page, props)
      await button(page, 'Toast').click()
      await expect(page.locator('[aria-live=polite]').getByText('Saved')).toBeVisible()
      expect(await isExposed(page, 'Saved')).toBe(true)
      expect(await isExposed(page, 'On the page')).toBe('modal' in props)
      await button(page, 'Undo').click()
      await expect(page.getByText('Saved')).toHaveCount(0)
      expect(await takeCalls(page)).toEqual(['chose undo'])
    }
    await atRest(panel)
  })

  test('a payment frame, and a picker that waited hidden in the body, are above the sheet', async ({
    page,
  }) => {
    await load(page)
    const add = (html) =>
      page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html)
    await add(
      '<div id="picker" role="dialog" hidden style="position:fixed;top:0;z-index:99"><input aria-label="Day"></div>',
    )
    const panel = await open(page)
    await page.locator('#picker').evaluate((picker) => (picker.hidden = false))
    await page.getByLabel('Day').click()
    await page.keyboard.type('21')
    await page.keyboard.press('Escape')
    await expect(page.getByLabel('Day')).toHaveValue('21')
    await page.locator('#picker').evaluate((picker) => picker.remove())
    await expect(page.getByLabel('Name')).toBeFocused()

    await add(
      '<iframe style="position:fixed;top:0;z-index:99" srcdoc="<input aria-label=Card><p style=height:900px>"></iframe>',
    )
    const card = page.frameLocator('iframe').getByLabel('Card')
    await card.click()
    await page.keyboard.type('4242')
    await expect(card).toHaveValue('4242')
    expect(await tabs(page, 3)).toEqual(['Name', 'Done', 'Card'])
    await page.mouse.wheel(0, 100)
    await expect.poll(() => card.evaluate(() => scrollY)).toBe(100)
    await atRest(panel)
    expect(await takeCalls(page)).toEqual([])
  })

  test('a sheet opened from a Radix menu keeps focus, and gives it to the menu’s button', async ({
    page,
  }) => {
    await loadOthers(page)
    const boxes = await pageBoxes(page)
    await button(page, 'Actions').click()
    await page.getByRole('menuitem', { name: 'Edit' }).click()
    await atRest(panelOf(page))
    await page.keyboard.type('Ada')
    await expect(page.getByLabel('Name')).toHaveValue('Ada')
    expect(await pageBoxes(page)).toEqual(boxes)
    await expectLocked(page)
    await escape(page)
    await expect(button(page, 'Actions')).toBeFocused()
    await expectAlive(page)

    await button(page, 'Actions').click()
    await open(page, 'Edit within')
    await page.getByLabel('Name').click()
    await page.keyboard.type('Ada')
    await expect(page.getByLabel('Name')).toHaveValue('Ada')
    await escape(page)
    await expect(button(page, 'Edit within')).toBeFocused()
    await page.keyboard.press('Escape')
    await expectAlive(page)
  })

  for (const opener of ['Open within MUI', 'Open beside MUI']) {
    test(`"${opener}" puts the sheet over the modal, and each closes in turn`, async ({ page }) => {
      await loadOthers(page)
      await button(page, 'MUI Modal').click()
      const panel = await open(page, opener)
      await page.keyboard.type('Ada')
      await expect(page.getByLabel('Name')).toHaveValue('Ada')
      expect(await tabs(page, 2, 'Shift+Tab')).toEqual(['Done', 'Toast'])

      // Hit testing passes through an inert modal, so it cannot tell which is drawn on top.
      const modal = page.locator('.MuiModal-root')
      await modal.evaluate((element) => (element.inert = false))
      await panel.hover({ timeout: 5000 })
      await modal.evaluate((element) => (element.inert = true))

      await control(page, 'MUI Select').click()
      await item(page, 2).click()
      await expect(list(page)).toHaveCount(0)
      await expect(page.getByRole('dialog', { name: 'Filters' })).toBeVisible()
      await escape(page)
      await expect(button(page, opener)).toBeFocused()
      await page.keyboard.press('Escape')
      await expect(button(page, 'MUI Modal')).toBeFocused()
      await expectAlive(page)
    })
  }

  test('the page scrolls again once we and MUI have both let go, in either order', async ({
    page,
  }) => {
    await loadOthers(page, { motion: 'none' })
    const boxes = await pageBoxes(page)
    const holders = {
      sheet: (open) => set(page, { open, motion: 'none' }),
      mui: (open) => page.evaluate((open) => app.setMuiOpen(open), open),
    }
    const orders = [
      ['sheet', 'mui'],
      ['mui', 'sheet'],
    ]
    for (const locks of orders) {
      for (const [first, last] of orders) {
        for (const name of locks) await holders[name](true)
        await holders[first](false)
        await expectLocked(page)
        if (last === 'sheet') expect((await pageBoxes(page))[0].width).toBe(boxes[0].width)
        await holders[last](false)
        await expectAlive(page)
      }
    }
  })

  test('a sheet opened from a native dialog is usable, and never leaves the page dead', async ({
    page,
  }) => {
    await loadOthers(page)
    await button(page, 'Native dialog').click()
    const panel = await open(page, 'Open within the dialog')
    expect(await visibleSize(panel)).toBe(560)
    await page.getByLabel('Name').click()
    expect(await tabs(page, 1, 'Shift+Tab')).toEqual(['Done'])
    expect(await tabs(page, 1)).toEqual(['Name'])
    await escape(page)
    expect(await focused(page)).toBe('Open within the dialog')

    await open(page, 'Open within the dialog')
    await page.locator('dialog').evaluate((dialog) => dialog.close())
    await expect(panel).toHaveCount(0)
    await expectAlive(page)
  })

  test('a native dialog opened over the sheet is usable, and takes the first Escape', async ({
    page,
  }) => {
    await loadOthers(page)
    await open(page)
    await page.locator('dialog').evaluate((dialog) => dialog.showModal())
    await expect(button(page, 'Open within the dialog')).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(page.getByLabel('Name')).toBeFocused()
    expect(await takeCalls(page)).toEqual([])
    await escape(page)
  })
})
