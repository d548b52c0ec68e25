/** Sorts the members into framing plans. Each shows floors and roofs, with the story under them that carries them. */
import { maxBy, memoize } from '@shared/collections'
import { lerp, type Point } from '@shared/geometry/point'
import { centroidOf, contains, type Polygon } from '@shared/geometry/polygon'
import { midpointOf } from '@shared/geometry/segment'
import { floorValues } from '@shared/house/kinds/floor'
import type { MemberKind } from '@shared/house/kinds/kind'
import { elementOf } from '@shared/house/lookup'
import { roofTopAt } from '@shared/picture/surfaces'
import type { ShapeOf } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import { listOf, sentence } from '@shared/text'
import type { Study } from '../../study'

export type MemberOf<Kind extends MemberKind> = Omit<Member, 'shape'> & { shape: ShapeOf<Kind> }
export type Area = MemberOf<'floor' | 'roof'>

export interface FramingPlan {
  key: string
  title: string
  /** The levels whose walls it shows, from the top. */
  levels: string[]
  members: Member[]
}

export const ofKind = <Kind extends MemberKind>(members: readonly Member[], ...kinds: Kind[]): MemberOf<Kind>[] =>
  members.filter((member): member is MemberOf<Kind> => (kinds as MemberKind[]).includes(member.kind))

export const isExisting = ({ build }: Member): boolean => build.notes.includes('Existing')

export function floorValuesOf({ house }: Study, { id }: Member): ReturnType<typeof floorValues> | undefined {
  const element = elementOf(house, id)
  return element?.kind === 'floor' ? floorValues(element) : undefined
}

export const isCeiling = (study: Study, area: Area): boolean =>
  area.shape.kind === 'floor' &&
  (!!area.shape.isHung || ['ceiling', 'attic'].includes(floorValuesOf(study, area)?.use ?? ''))

export const isWindChecked = ({ results }: Study): boolean => !!results.lateral?.buildings.some(({ wind }) => wind)

/** Its middle, and points well inside each corner. */
export function pointsIn(outline: Polygon): Point[] {
  const center = centroidOf(outline)
  const points = outline.flatMap((corner) => [0.4, 0.75].map((part) => lerp(center, corner, part)))
  const inside = [center, ...points].filter((point) => contains(outline, point))
  return inside.length ? inside : [center]
}

const heightAt = ({ shape }: Area, at: Point): number => (shape.kind === 'roof' ? roofTopAt(shape, at) : shape.top)

/** True where most of the one lies under the other, so that the framing of both cannot be drawn. */
export function liesUnder(low: Area, high: Area): boolean {
  const points = pointsIn(low.shape.outline)
  const covered = points.filter((at) => contains(high.shape.outline, at) && heightAt(high, at) > heightAt(low, at))
  return covered.length > points.length / 2
}

/** The foundation plan has the footings and slabs, and the walls of concrete or masonry that stand on them. */
export const isFoundation = (study: Study, { id, shape }: Member): boolean =>
  shape.kind === 'footing' ||
  shape.kind === 'slab' ||
  (shape.kind === 'wall' &&
    shape.material !== 'stud' &&
    !shape.isChimney &&
    study.outOf(id).some(({ to }) => study.member(to)?.kind === 'footing'))

type Story = Omit<FramingPlan, 'title'>

/** Levels that are within this many feet of each other, and side by side, are the halves of a split level. */
const SPLIT_FT = 5.5

function storiesOf(study: Study): Story[] {
  const stories: (Story & { elevation: number })[] = []
  for (const { id, elevation } of study.model.levels.toSorted((a, b) => a.elevation - b.elevation).toReversed()) {
    const members = study.members.filter(({ level, kind }) => level === id && kind !== 'footing' && kind !== 'slab')
    const last = stories.at(-1)
    const [own, others] = [members, last?.members ?? []].map((each) => ofKind(each, 'floor', 'roof'))
    const isBeside = own.length && own.every((a) => others.every((b) => !liesUnder(a, b) && !liesUnder(b, a)))
    if (last && last.elevation - elevation <= SPLIT_FT && isBeside) {
      last.levels.push(id)
      last.members.push(...members)
    } else if (members.length) stories.push({ key: `framing ${id}`, levels: [id], members, elevation })
  }
  return stories
}

/** A roof over a floor of its own story, as on a story and a half, goes on the plan above with its beams and ties. */
function liftRoofs(study: Study, stories: Story[]): Story[] {
  return stories.flatMap((story, i) => {
    const floors = ofKind(story.members, 'floor')
    const roofs = ofKind(story.members, 'roof').filter((roof) =>
      floors.some((floor) => !isCeiling(study, floor) && liesUnder(floor, roof)),
    )
    if (!roofs.length) return story
    const ties = floors.filter((floor) => floor.shape.isHung && roofs.some((roof) => liesUnder(floor, roof)))
    const beams = ofKind(story.members, 'beam').filter(
      ({ shape }) => shape.toRoof && roofs.some((roof) => contains(roof.shape.edge, midpointOf(shape))),
    )
    const lifted = new Set<Member>([...roofs, ...ties, ...beams])
    story.members = story.members.filter((member) => !lifted.has(member))
    if (!i) return [{ key: `roof over ${story.levels[0]}`, levels: [], members: [...lifted] }, story]
    stories[i - 1].members.push(...lifted)
    return story
  })
}

/** A floor is named for the level that stands on it. */
function floorNames(study: Study, floors: MemberOf<'floor'>[]): string[] {
  const names = floors.map(({ shape: { top } }) => {
    const level = maxBy(study.model.levels, ({ elevation }) => -Math.abs(elevation - top))
    return Math.abs(level.elevation - top) < 2 ? level.id : ''
  })
  const named = [...new Set(names.filter(Boolean))]
  if (!named.length) return floors.length ? ['Floor'] : []
  return named.map((name) => (/floor|level|story/i.test(name) ? name : `${name} floor`))
}

function titleOf(study: Study, { levels, members }: Story, isUnderRoof: boolean): string {
  const all = ofKind(members, 'floor')
  const floors = all.filter((floor) => !isCeiling(study, floor))
  const names = floorNames(study, floors)
  if (ofKind(members, 'roof').length) names.push(isUnderRoof ? 'low roof' : 'roof')
  if (floors.length < all.length) names.push('ceiling')
  return `${sentence(listOf(names.length ? names : levels.map((level) => `${level} wall`)))} framing plan`
}

/** From the bottom up. Every member but those of the foundation is on exactly one. */
export const framingPlansOf = memoize((study: Study): FramingPlan[] => {
  const stories = liftRoofs(study, storiesOf(study)).filter(({ members }) =>
    members.some((member) => !isFoundation(study, member)),
  )
  const highestRoof = stories.findIndex(({ members }) => ofKind(members, 'roof').length)
  return stories
    .map(({ key, levels, members }, i) => ({
      key,
      levels,
      members,
      title: titleOf(study, stories[i], i > highestRoof),
    }))
    .toReversed()
})
