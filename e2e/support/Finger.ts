import type { Locator } from '@playwright/test'
import type { Point, Touchscreen } from './Touchscreen'

/** A point of the viewport, or the centre of what is in view of an element. */
export type Target = Point | Locator

const FRAME_MS = 16
const STEP_PX = 20
const MAX_STEPS = 12
/** Clear of the 0.5 at which a flick begins, since the browser blurs timestamps by 0.1 ms. */
const DEFAULT_SPEED_PX_PER_MS = 0.6
/** Long enough for the browser and the sheet to count the finger as still. */
const REST_MS = 300

/**
 * One finger on the screen. Chromium keeps quiet about the first 15 px of a touch that nobody has
 * cancelled, and a native scroll starts from there.
 */
export class Finger {
  constructor(
    private readonly screen: Touchscreen,
    private readonly id: number,
  ) {}

  get position() {
    return this.screen.positionOf(this.id)
  }

  async down(target: Target) {
    await this.screen.press(this.id, await pointOf(target))
  }

  /** Moves by `delta` at an even speed, taking `ms` on the gesture's clock. */
  async move(delta: Partial<Point>, options: { steps?: number; ms?: number } = {}) {
    const { x = 0, y = 0 } = delta
    const distance = Math.hypot(x, y)
    const { ms = distance / DEFAULT_SPEED_PX_PER_MS } = options
    const { steps = Math.min(Math.max(Math.ceil(distance / STEP_PX), 2), MAX_STEPS) } = options
    const from = this.position
    for (let step = 1; step <= steps; step++) {
      const share = step / steps
      this.screen.advance(ms / steps)
      await this.screen.move(this.id, { x: from.x + x * share, y: from.y + y * share })
    }
    await this.screen.nextFrame()
  }

  /** Holds still on the gesture's clock. No real time passes. */
  pause(ms = REST_MS) {
    this.screen.advance(ms)
  }

  async up() {
    await this.screen.lift(this.id)
  }

  /** The system takes the touch away, from every finger. */
  async cancel() {
    await this.screen.cancel()
  }

  async tap(target: Target) {
    await this.down(target)
    this.pause(FRAME_MS)
    await this.up()
  }

  /** Down, move and up. Leaves at `speed` in px/ms, or with `rest` after coming to a halt. */
  async swipe(
    from: Target,
    delta: Partial<Point>,
    options: { speed?: number; rest?: boolean; steps?: number } = {},
  ) {
    const { speed = DEFAULT_SPEED_PX_PER_MS, rest = false, steps } = options
    await this.down(from)
    await this.move(delta, { steps, ms: Math.hypot(delta.x ?? 0, delta.y ?? 0) / speed })
    if (rest) this.pause()
    await this.up()
  }
}

async function pointOf(target: Target): Promise<Point> {
  if ('x' in target) return target
  await target.waitFor()
  const box = (await target.boundingBox())!
  const viewport = target.page().viewportSize()!
  const middle = (start: number, length: number, limit: number) => {
    const [from, to] = [Math.max(start, 0), Math.min(start + length, limit)]
    if (from > to) throw new Error(`${target} is outside the viewport.`)
    return (from + to) / 2
  }
  return {
    x: middle(box.x, box.width, viewport.width),
    y: middle(box.y, box.height, viewport.height),
  }
}
