const animate = Element.prototype.animate

/** The animations that move by themselves. A drag's are paused, and moved by the finger. */
export const flightsOf = (scope: Document | Element) =>
  scope.getAnimations().filter(({ id }) => id !== 'sheet-drag')

/** Flights move only when told to, so that a step interrupts them at the same place on any machine. */
export function holdFlights(atMs = 0) {
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args)
    animation.pause()
    animation.currentTime = atMs
    return animation
  }
}

export function advanceFlights(ms: number) {
  for (const animation of flightsOf(document)) {
    const time = Number(animation.currentTime) + ms
    if (time < Number(animation.effect!.getComputedTiming().endTime)) animation.currentTime = time
    else animation.finish()
  }
}

export const nextFrame = () => new Promise(requestAnimationFrame)

/** Lets React's scheduler run, which also waits on a message. */
export const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
