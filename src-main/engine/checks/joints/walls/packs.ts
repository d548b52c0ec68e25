/** The nails between studs that stand together: in a pack, beside an opening, or as a shear wall's end post. */
import { midpointOf } from '@shared/geometry/segment'
import { wallValues } from '@shared/house/kinds/wall'
import type { WoodSection } from '@shared/materials/types'
import type { JointForces } from '@shared/results/joints'
import { isStud, lowestOf } from '../../../building/parts'
import { NAILS } from '../../../codes/nds/dowel-sizes'
import { dowelValue, faceNailed } from '../../../codes/nds/dowels'
import { governingDemands } from '../../../codes/nds/duration'
import { inGroup, spacingByRule } from '../../../codes/nds/fastening'
import { serviceOf } from '../../../codes/nds/service'
import { postOptions } from '../../../design/joints/fasteners/built-up-post'
import { counted, factorsIn, lazily, quantityAlong, shearCases } from '../../../design/joints/fasteners/cases'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { nailingGravityOf } from '../../../design/joints/reactions'
import { repeated, worded } from '../../../design/joints/ties'
import { heightOfStuds, packOf } from '../../../design/members/studs'
import type { WallMember } from '../../../framing/members'
import { combinationsFor } from '../../../loads/combinations'
import { woodIn } from '../../full-checks'
import { endPostsIn } from '../../lateral/shear-walls'
import type { JoinedMember, JointContext, JointPlanner } from '../context'
import { demandsOn } from '../hold-downs/pulls'

const NAIL = NAILS['16d']
/** Stud to stud, in a braced wall. */
const USUAL_IN = 16

const forcesIn = (wall: WallMember, name: string): JointForces => ({
  ...{ kind: 'plies', name, on: null, at: midpointOf(wall), z: (wall.bottom + lowestOf(wall)) / 2 },
  ...{ down: 0, up: 0 },
})

/** Each stud bears its own share, and sheathing braces them all. With no sheathing they are a built-up column. */
function packJoints(wall: WallMember, stud: WoodSection, { found }: JoinedMember, { members }: JointContext) {
  const packs = (found.details ?? []).flatMap(({ kind, count = 1 }) => (kind === 'stud pack' ? count : []))
  const jambs = wall.headers.flatMap(({ id }) => {
    const details = members.get(id)?.found.details ?? []
    const [jacks = 0, kings = 1] = ['jack studs', 'king studs'].map(
      (name) => details.find(({ kind }) => kind === name)?.count,
    )
    return [jacks + kings, jacks + kings]
  })
  const counts = [...packs, ...jambs].filter((count) => count > 1)
  if (!counts.length) return []
  const heightFt = heightOfStuds(wall)
  const usual: JointOption = {
    use: `${NAIL.name}s at ${USUAL_IN} in`,
    text: `${NAIL.name}s at ${USUAL_IN} in from each stud to the next, in its packs and beside its openings`,
    ...{ spacingIn: USUAL_IN, usual: true },
    cases: lazily(() => [
      {
        name: 'usualSpacing',
        combination: '',
        run: (calc) => spacingByRule(calc, USUAL_IN, USUAL_IN, 'IRC Table R602.3(1)'),
      },
    ]),
  }
  const forces = forcesIn(wall, 'Stud packs')
  const otherwise = { byOthers: 'it has no sheathing, and NDS 15.3 has no fastening for a column of these studs' }
  if (wallValues(wall.element).sheathed) return [{ forces, options: [usual], otherwise }]
  return [
    ...Map.groupBy(
      counts.sort((a, b) => a - b),
      (count) => count,
    ),
  ].map(([count, alike]): PlannedJoint => {
    const pack = packOf(stud, count)
    const options = worded(postOptions(pack, heightFt), `, in each ${pack.name}`)
    return { forces, options: repeated(options, alike.length), otherwise }
  })
}

/** Rows and their spacing, from the fewest nails. */
const LAYOUTS = [
  [1, 16],
  [1, 12],
  [1, 8],
  [2, 12],
  [2, 8],
  [2, 6],
  [2, 4],
  [3, 4],
]

/** The sheathing may be nailed to one stud and the hold-down to another, so each face between them takes the whole pull. */
function endPostJoints(
  wall: WallMember,
  stud: WoodSection,
  before: readonly PlannedJoint[],
  { takedown }: JointContext,
) {
  const held = before.filter(({ forces }) => forces.kind === 'hold-down' && forces.up)
  const posts = held.length ? endPostsIn(takedown)(wall) : []
  const demands = governingDemands(
    posts.flatMap((post) => demandsOn(post, combinationsFor(takedown.settings, post.present), takedown)),
  )
  if (!demands.length) return []
  const [plyIn, heightFt] = [stud.widthIn / stud.plies, Math.max(0, lowestOf(wall) - wall.bottom)]
  const joint = faceNailed(NAIL, plyIn, nailingGravityOf(stud), undefined, plyIn)
  const factors = factorsIn(takedown.sizes.get(wall.id)?.service ?? serviceOf(undefined))
  const fitting = plyIn > 2 ? [] : LAYOUTS.filter(([rows]) => rows < 3 || stud.depthIn >= 5.5)
  const options = fitting.map(([rows, spacingIn], i): JointOption => {
    // No nail is counted at either end, where the plates are.
    const count = Math.max(rows, quantityAlong(heightFt, rows, spacingIn) - 2 * rows)
    return {
      use: `${rows} × ${NAIL.name}s at ${spacingIn} in`,
      text: `The studs of each end post joined by ${counted(rows, 'row')} of ${NAIL.name}s at ${spacingIn} in`,
      ...{ fasteners: `${NAIL.name}s`, spacingIn, quantity: held.length * count, ...(!i && { usual: true }) },
      cases: lazily(() =>
        shearCases(demands, (calc, { amount, duration }) => {
          dowelValue(calc, joint, duration, factors)
          return inGroup(calc, calc.given('T', amount, 'lb', 'The greatest pull on any of its end posts'), count)
        }),
      ),
    }
  })
  const planned: PlannedJoint = {
    forces: { ...forcesIn(wall, 'End posts'), lateral: Math.max(...held.map(({ forces }) => forces.up)) },
    options,
    otherwise: { byOthers: 'nails between its studs cannot pass on the pull. Use solid end posts' },
  }
  return [planned]
}

export const studPacks: JointPlanner = (joined, context, before) => {
  const [{ member: wall }, stud] = [joined.solved, woodIn(joined.solved)]
  if (wall.kind !== 'wall' || !isStud(wall) || !stud) return []
  return [...packJoints(wall, stud, joined, context), ...endPostJoints(wall, stud, before, context)]
}
