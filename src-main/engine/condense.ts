/** Where only results are wanted, a finished structure need not be held while the next is solved. */
import { upliftsOf } from './diagnostics/diagnose'
import { failuresOf } from './diagnostics/failures'
import { isSpot } from './framing/members'
import type { Passed, Takedown } from './takedown/pass'
import { figuresOf, linksOf, totalsAt } from './takedown/results'
import { verdictOf } from './takedown/verdict'

function gone(): never {
  throw new Error('a member was checked again after its results were made')
}

/** Fills each step's digest, and lets go of all that the remaining results do not read. */
export function condense(steps: Passed[], takedown: Takedown): void {
  const { context } = takedown
  for (const step of steps) {
    verdictOf(step, context)
    figuresOf(step, takedown)
    totalsAt(step)
    linksOf(step)
    failuresOf(step)
    upliftsOf(step, takedown)
  }
  for (const step of steps) {
    const {
      member,
      design: { section, sized, service },
    } = step
    step.design = { section, sized, service, trials: gone, notes: gone, alternatives: gone }
    context.designs.set(member, step.design)
    context.prepared.delete(member)
    step.alongIt = step.joists = step.reactions = step.bent = undefined
    step.landed = []
    // A post or pad is turned to suit what it carries, and a link that was set is checked for the load that it moved.
    if (!isSpot(member)) step.carried = []
    if (!member.element.bearsOn) step.transfers = step.transfers.filter(({ to }) => to === 'unresolved')
  }
}
