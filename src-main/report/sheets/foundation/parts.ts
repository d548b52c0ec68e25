/** What the foundation plan shows: the concrete and masonry of every level, and what is set in it. */
import { memoize } from '@shared/collections'
import type { Connection } from '@shared/results/joints'
import type { FootingShape, ShapeOf } from '@shared/results/model'
import type { Member, MemberKind } from '@shared/results/results'
import type { Widening } from '@shared/results/simplicity'
import { formatDistance, formatInches } from '@shared/units'
import type { Study } from '../../study'
import { shorthand } from '../shorthand'
import { holdDownsOf } from './hold-downs'
import { jointText, marksOf } from '../marks/marks'
import { sillsOf, wallTopsOf } from '../marks/sills'

export type MemberOf<Kind extends MemberKind> = Member & { shape: ShapeOf<Kind> }

export const membersOfKind = <Kind extends MemberKind>({ members }: Study, kind: Kind): MemberOf<Kind>[] =>
  members.filter((member): member is MemberOf<Kind> => member.kind === kind)

function wideningCells({ widthIn, lengthIn, thicknessIn, bars, topBars }: Widening): string[] {
  const mats = [bars, topBars].filter((mat) => mat !== undefined)
  const reinforcing = mats.length ? shorthand(mats.join('; ')) : 'NO ADDED BARS'
  return [
    formatDistance(widthIn / 12),
    formatDistance(lengthIn / 12),
    formatInches(thicknessIn),
    `${reinforcing}. POUR IT WITH THE STRIP, WHOSE BARS RUN THROUGH`,
  ]
}

export type Foundation = ReturnType<typeof foundationOf>

export const foundationOf = memoize((study: Study) => {
  const footings = membersOfKind(study, 'footing')
  const ofForm = (form: FootingShape['form']) => footings.filter(({ shape }) => shape.form === form)
  const allWalls = membersOfKind(study, 'wall')
  const walls = allWalls.filter(({ shape }) => shape.material !== 'stud')
  const slabs = membersOfKind(study, 'slab')
  const concrete = new Set([...footings, ...walls, ...slabs].map(({ id }) => id))
  const ground = new Set([...footings, ...slabs].map(({ id }) => id))
  const standsOn = ({ id }: Member, supports: Set<string>): boolean =>
    study.outOf(id).some(({ to }) => supports.has(to))
  const posts = membersOfKind(study, 'post').filter((post) => standsOn(post, concrete))
  const baseOf = ({ connections }: Member): Connection | undefined =>
    connections.find(({ kind }) => kind === 'post base')
  const bases = posts.flatMap((post) => baseOf(post) ?? [])
  const widenings = footings.flatMap((strip) =>
    (strip.shape.widenings ?? []).map((each, i) => ({ ...each, strip, key: `widening ${strip.id} ${i + 1}` })),
  )
  const holdDowns = holdDownsOf(study)
  const studWalls = allWalls.filter((wall) => wall.shape.material === 'stud' && standsOn(wall, ground))
  const anchored = holdDowns.all.filter(({ anchor, joint }) => anchor ?? concrete.has(joint.on ?? ''))
  return {
    pads: ofForm('pad'),
    widenings,
    wideningMarks: marksOf(
      'WF',
      widenings,
      wideningCells,
      ({ widthIn, lengthIn, thicknessIn }) => widthIn * lengthIn * thicknessIn,
    ),
    strips: ofForm('strip'),
    walls,
    slabs,
    /** Those that stand right on a strip or a slab. */
    studWalls,
    openings: membersOfKind(study, 'header').filter(({ shape }) => concrete.has(shape.wall)),
    posts: posts.map((post) => ({ post, base: baseOf(post) })),
    baseMarks: marksOf(
      'PB',
      bases,
      (base) => [jointText(base)],
      ({ up, model }) => up + (model ? 1000 : 0),
    ),
    piers: study.results.lateral?.openStructures.flatMap((structure) => structure.bases) ?? [],
    holdDowns: anchored,
    holdDownMarks: holdDowns.marks,
    anchorMarks: holdDowns.anchors,
    bolts: sillsOf(study),
    /** The legs of portal frames and the makers' panels that are anchored in the concrete. */
    frames: (study.results.lateral?.shearWalls ?? [])
      .filter(({ wall }) => studWalls.some(({ id }) => id === wall) || anchored.some((each) => each.wall.id === wall))
      .flatMap(({ wall, frames = [] }) => frames.map((frame, i) => ({ ...frame, key: `frame ${wall} ${i + 1}` }))),
    wallTops: wallTopsOf(walls),
    retaining: new Set(study.results.lateral?.soil.filter(({ floorPlf }) => !floorPlf).map(({ wall }) => wall)),
  }
})
