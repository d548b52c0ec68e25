/** The drift of each shear wall and of each story under seismic load. */
import { maxBy } from '@shared/collections'
import { clamp } from '@shared/geometry/point'
import { lengthOf, midpointOf, stationOf } from '@shared/geometry/segment'
import type { StoryDrift } from '@shared/results/seismic'
import { isStud } from '../../building/parts'
import { storyDrift, type DriftRule } from '../../codes/asce7/drift'
import { comparisonOf, ratioIn, stepsOf, type CheckCase } from '../../design/check-case'
import type { MemberChecks } from '../../design/context'
import { wallAt } from '../../framing/lateral/piers'
import type { WallMember } from '../../framing/members'
import type { LateralSystem, Path } from '../../lateral'
import type { Takedown } from '../../takedown/solved'
import {
  deflectedAmong,
  driftPathsOf,
  driftRuleOf,
  hasKnownSheathing,
  lineDeflectionAt,
  type Deflected,
} from '../../takedown/wall-deflection'
import { discontinuitiesIn } from './overstrength'
import { sheathedIn } from './shear-walls'

function caseOf(one: Deflected, path: Path, rule: DriftRule, takedown: Takedown): CheckCase {
  // A wall drifts as far one way as the other, so only what sets its path apart is named.
  const variant = path.variant.join(', ')
  return {
    name: 'drift',
    combination: 'E',
    ...(variant && { where: variant }),
    run: (calc) => storyDrift(calc, lineDeflectionAt(calc, one, path, sheathedIn(takedown)), one.pier.height, rule),
  }
}

/** The segments of a line drift alike, so the longest is the one that is shown. */
const longestFirst = (all: Deflected[]): Deflected[] => all.toSorted((a, b) => lengthOf(b.pier) - lengthOf(a.pier))

const NOTES = {
  hud: 'Its drift is not checked, since the HUD method has none.',
  unknown: 'Its drift is not checked until its sheathing is given.',
  carried: 'What the deflection of the framing under it adds to its drift is not checked.',
  panel: "The drift of its maker's panels is not checked: see their evaluation report.",
}

export function driftChecks(wall: WallMember, system: LateralSystem, takedown: Takedown): Partial<MemberChecks> {
  const piers = system.building.piers.get(wall) ?? []
  const isShaken = system.paths.some(({ load, flowPath }) => load === 'E' && flowPath.walls.get(wall))
  if (!isStud(wall) || !isShaken) return {}
  if (system.seismic?.method === 'hud') return { notChecked: [NOTES.hud] }
  if (!hasKnownSheathing(wall)) return { notChecked: [NOTES.unknown] }
  const rule = driftRuleOf(system)
  const cases = driftPathsOf(system).flatMap((path) =>
    longestFirst(deflectedAmong(piers, path, sheathedIn(takedown))).map((one) => {
      const at = clamp(stationOf(wall, midpointOf(one.pier)), 0, lengthOf(wall))
      return { ...caseOf(one, path, rule, takedown), at }
    }),
  )
  const hasPanel = piers.some(({ form }) => form.method === 'panel')
  const isCarried = discontinuitiesIn(system, takedown).some((each) => each.wall === wall && each.isSeismic)
  return { cases, notChecked: [...(hasPanel ? [NOTES.panel] : []), ...(isCarried ? [NOTES.carried] : [])] }
}

export function storyDriftsOf(system: LateralSystem, takedown: Takedown): StoryDrift[] {
  const [{ building }, rule] = [system, driftRuleOf(system)]
  return [...Map.groupBy(driftPathsOf(system), ({ axis }) => axis)].flatMap(([way, paths]) =>
    building.diaphragms.flatMap((diaphragm): StoryDrift[] => {
      const all = paths.flatMap((path) => {
        const lines = path.flowPath.stories.find((story) => story.diaphragm === diaphragm)?.lines ?? []
        const deflected = deflectedAmong(
          lines.flatMap(({ piers }) => piers),
          path,
          sheathedIn(takedown),
        )
        return longestFirst(deflected).map((one) => ({ one, path, checkCase: caseOf(one, path, rule, takedown) }))
      })
      if (!all.length) return []
      const { one, path, checkCase } = maxBy(all, (each) => Math.round(ratioIn(each.checkCase) * 1e9))
      const [{ demand: driftIn, capacity: limitIn }, at] = [comparisonOf(checkCase), midpointOf(one.pier)]
      const story = {
        building: building.id,
        diaphragm: diaphragm.id,
        level: takedown.framing.levels[diaphragm.level].id,
      }
      const place = { way, key: path.directions[0].key, wall: wallAt(one.pier, at).id, at }
      return [{ ...story, ...place, driftIn, limitIn, ratio: driftIn / limitIn, steps: stepsOf(checkCase) }]
    }),
  )
}
