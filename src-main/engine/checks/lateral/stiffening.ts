/** Stiffer sheathing for the wall lines that would drift too far with what their strength needs. */
import { isWithin } from '../../design/check-case'
import { USUAL_STIFFNESSES } from '../../design/lateral/shear-walls/sheathing'
import type { WallMember } from '../../framing/members'
import { driftPathsOf, driftRatioOf, driftRuleOf, matesOf, type Sheathed } from '../../takedown/wall-deflection'

const isSized = ({ element }: WallMember): boolean => !element.shearPanel

function atLeast({ takedown, gaOf }: Sheathed, least: number): Sheathed {
  const raised = (wall: WallMember, ga?: number) => (ga && isSized(wall) ? Math.max(ga, least) : ga)
  return { takedown, gaOf: (wall) => raised(wall, gaOf(wall)) }
}

/** The least Ga of each wall that needs more than it has. A line that no sheathing would cure is left as it is. */
export function stiffnessesFor(sheathed: Sheathed): Map<WallMember, number> {
  const needs = new Map<WallMember, number>()
  const trials = USUAL_STIFFNESSES.map((ga) => ({ ga, tried: atLeast(sheathed, ga) }))
  for (const system of sheathed.takedown.lateral?.systems ?? []) {
    const rule = driftRuleOf(system)
    for (const path of driftPathsOf(system))
      for (const pier of path.flowPath.piers.keys()) {
        const passes = (tried: Sheathed): boolean => isWithin(driftRatioOf(pier, path, rule, tried))
        const least = passes(sheathed) ? undefined : trials.find(({ tried }) => passes(tried))?.ga
        if (!least) continue
        for (const { wall } of [pier, ...matesOf(pier, path)].flatMap(({ parts }) => parts))
          if (isSized(wall) && (sheathed.gaOf(wall) ?? least) < least)
            needs.set(wall, Math.max(least, needs.get(wall) ?? 0))
      }
  }
  return needs
}
