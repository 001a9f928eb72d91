import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createInspector } from 'sheet-machine/inspector'
import 'sheet-machine/style.css'
import { advanceFlights, holdFlights, nextFrame, nextTask } from '../harness/flights'
import { App } from './App'
import { appActions } from './appActions'
import { describePage, faultsOf, isGone } from './checks'
import { Dice } from './Dice'
import { Hand, type Input } from './Hand'
import './monkey.css'
import { DELIBERATE, Owner } from './Owner'
import { synthesize } from './synthesize'

const APP_WEIGHTS = { call: 8, own: 5, prop: 8, markup: 3, temper: 5, settle: 4, unmount: 2 }
const FREE_WEIGHTS = { press: 25, tap: 12 }
const HELD_WEIGHTS = { move: 90, up: 22, cancel: 7, addFinger: 4 }
const ROUNDS_TO_REST = 40

const seed = Number(new URLSearchParams(location.search).get('seed'))
const dice = new Dice(seed)
const hand = new Hand(dice)
const owners = ['parent', 'child', 'sibling'].map((name) => new Owner(name, dice))
for (const owner of owners) owner.controlled = dice.chance(0.5)
// In a document without a window, the inspector records and draws nothing.
export const inspector = createInspector({
  container: document.implementation.createHTMLDocument().body,
})
const log: string[] = []
const faults: string[] = []
const counts = { actions: 0, trusted: 0, resizes: 0, checks: 0, closedChecks: 0 }

addEventListener('error', (event) => {
  if (event.error === DELIBERATE) event.preventDefault()
  else faults.push(event.error?.stack ?? event.message)
})
addEventListener('unhandledrejection', ({ reason }) => faults.push(`Unhandled: ${reason?.stack}`))
holdFlights()
flushSync(() =>
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App owners={owners} inspect={inspector.inspect} />
    </StrictMode>,
  ),
)
const pristine = describePage()
const states = () => owners.map(({ api }) => JSON.stringify(api?.actor.getSnapshot().value)).join()

function focus() {
  const focused = document.activeElement as HTMLElement
  const sheet = focused.closest<HTMLElement>('[data-name]')?.dataset.name ?? 'page'
  return `${sheet}:${focused.dataset.sheetPart ?? focused.localName}`
}

function note(...action: unknown[]) {
  counts.actions++
  log.push(`${states()} ${focus()} ${JSON.stringify(action)}`)
}

/** Trusted input is yielded, for the test to send. */
function* perform(input: Input) {
  note(input)
  if (!input.trusted) return void synthesize(input)
  counts[input.type === 'resize' ? 'resizes' : 'trusted']++
  yield input
}

async function* act() {
  const ownWeights = hand.held ? HELD_WEIGHTS : FREE_WEIGHTS
  const kind: string = dice.weighted({
    ...APP_WEIGHTS,
    ...ownWeights,
    key: 10,
    fly: 9,
    resize: 0.5,
  })
  if (kind in appActions) {
    const owner = dice.pick([owners[0], ...owners])
    note(owner.name, kind, appActions[kind](owner, dice))
    if (dice.chance(0.3)) flushSync(owner.render)
    else if (kind !== 'call') owner.render()
  } else if (kind === 'fly') {
    const ms = dice.pick([16, 50, 120, 2000])
    note(kind, ms)
    advanceFlights(ms)
    await nextFrame()
  } else if (kind === 'resize') {
    const [x, y] = [dice.between(320, 900), dice.between(360, 900)]
    yield* perform({ type: 'resize', trusted: true, x, y })
  } else if (kind === 'tap') {
    yield* perform(hand.press(['button', 'button', '[data-sheet-part=handle]']))
    yield* perform(hand.release('up'))
  } else yield* perform(kind === 'up' || kind === 'cancel' ? hand.release(kind) : hand[kind]())
  // Without this, the next action comes before React has rendered.
  if (dice.chance(0.8)) await nextTask()
}

/** Lets flights land and the gates that hold one settle, until two frames bring nothing new. */
async function comeToRest() {
  for (let round = 0, calm = 0; calm < 2; round++) {
    if (round > ROUNDS_TO_REST) return void faults.push('The sheets never come to rest.')
    const before = states()
    const blocking = owners.flatMap((owner) => {
      const waits = owner.waits
      owner.waits = waits.filter((wait) => !wait.blocks())
      return waits.filter((wait) => wait.blocks())
    })
    for (const wait of blocking) wait.settle()
    advanceFlights(Infinity)
    await nextFrame()
    await nextTask()
    const busy = blocking.length || document.getAnimations().length || states() !== before
    calm = busy ? 0 : calm + 1
  }
}

export async function* play(actions: number) {
  while (counts.actions < actions && !faults.length) {
    for (let left = dice.between(5, 60); left > 0; left--) yield* act()
    if (hand.held) yield* perform(hand.release(dice.pick(['up', 'cancel'] as const)))
    // Left to chance, all three would seldom be closed together.
    for (const owner of dice.chance(0.2) ? owners : []) {
      note(owner.name, 'close')
      if (owner.controlled) owner.open = false
      else owner.track(owner.api?.close())
      owner.render()
    }
    await comeToRest()
    faults.push(...faultsOf(owners, pristine))
    log.push(`${states()} ${focus()} checked`)
    counts.checks++
    if (owners.every(isGone)) counts.closedChecks++
  }
  const setup = owners.map(({ name, controlled, props, markup, gates, answers }) =>
    JSON.stringify({ name, controlled, answers, ...props, ...markup, gates }),
  )
  const motions = owners.flatMap((owner) => [...owner.motions])
  return { faults, counts, motions, log: [...log, ...setup] }
}
