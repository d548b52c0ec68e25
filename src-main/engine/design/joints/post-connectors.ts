/** The caps, bases and straps that fit a wood post. */
import { memoize } from '@shared/collections'
import type { Connector } from '@shared/materials/connectors'
import { isWood, type Section, type WoodSection } from '@shared/materials/types'
import { endGrainBearing } from '../../codes/nds/column'
import { durationOf } from '../../codes/nds/duration'
import type { Service } from '../../codes/nds/service'
import type { Sway } from '../../lateral/open-structures'
import { atServiceLevel } from '../../loads/combinations'
import type { CheckCase, Run } from '../check-case'
import type { DesignContext } from '../context'
import type { SupportWood } from '../flexure/surfaces'
import type { AxialLoads } from '../axial'
import { worstShear } from './post-base'
import { connectorOption, ofKind, type ConnectorUse, type JointLoad } from './connectors'
import { anyServes } from './hangers'
import type { JointOption } from './joint'
import { toeNailedPost } from './nailed-ends'
import { durationIn, governingLoads, mostOf, nailingGravityOf } from './reactions'

const kindsIn = memoize((catalog: readonly Connector[]) => ({
  caps: ofKind(catalog, 'post cap'),
  bases: ofKind(catalog, 'post base'),
  straps: ofKind(catalog, 'strap'),
}))

/** Composite lumber of 5 1/4 in is shimmed to suit hardware for 5 1/2 in. */
const suits = (actualIn: number, madeForIn = 0): boolean => actualIn <= madeForIn + 0.04 && actualIn >= madeForIn - 0.26

export const axialJointLoads = ({ downward, upward }: AxialLoads): JointLoad[] =>
  governingLoads([
    ...downward.map(({ amount, duration }) => ({ ...duration, duration: duration.factor, down: amount })),
    ...upward.map(({ amount, duration }) => ({ ...duration, duration: duration.factor, up: amount })),
  ])

/** A braced post's greatest shear, times `lever`, is taken to act with its greatest download and with its greatest uplift. */
export function withSway(loads: JointLoad[], sway: Sway | undefined, context: DesignContext, lever = 1): JointLoad[] {
  if (!sway?.shears.length) return loads
  const { lb, under } = worstShear(sway.shears, atServiceLevel(context.settings))
  const [down, up, duration] = [mostOf(loads, 'down'), mostOf(loads, 'up'), durationOf(under, context.rules).factor]
  return lb < 1 ? loads : [...loads, { combination: under.name, duration, down, up, lateral: lb * lever }]
}

/** A knee brace is a fulcrum, so the top of its post takes more than the foot. */
export const capLoadsOf = (loads: JointLoad[], sway: Sway | undefined, context: DesignContext): JointLoad[] =>
  withSway(loads, sway, context, sway?.legFt ? sway.heightFt / sway.legFt - 1 : 1)

const withoutDown = (loads: readonly JointLoad[]): JointLoad[] => loads.map((load) => ({ ...load, down: 0 }))

/** Where a table has no download, the wood bears on wood, and `use.also` checks that. */
const ratedFor = (connector: Connector, loads: readonly JointLoad[]): readonly JointLoad[] =>
  connector.down_100_lb ? loads : withoutDown(loads)

const AT_AN_END = { factor: 0.5, because: 'a beam that ends or is spliced in it, and so has half of its nails' }

function capOptions(
  { beam, post, isEnd }: { beam: Section; post: Section; isEnd: boolean },
  loads: readonly JointLoad[],
  use: ConnectorUse,
  catalog: readonly Connector[],
): JointOption[] {
  return kindsIn(catalog).caps.flatMap((cap) => {
    const { width_in: width, min_wood_in: side = width, min_depth_in: least = 0, fasteners = '' } = cap
    const sides = [post.widthIn, post.depthIn].map((each) => suits(each, side))
    // A cap with a seat has straps down two faces of the post. The others wrap it.
    const fitsPost = cap.down_100_lb ? sides.some(Boolean) : sides.every(Boolean)
    if (!fitsPost || !suits(beam.widthIn, width) || beam.depthIn < least) return []
    if (isEnd && fasteners.includes('continuous')) return []
    return connectorOption(cap, ratedFor(cap, loads), { ...use, installed: isEnd ? AT_AN_END : undefined }) ?? []
  })
}

/** A base is for a square post, unless its notes name another, as `4x6 post`. */
function fitsBase({ width_in: width, fasteners = '' }: Connector, { widthIn, depthIn }: Section): boolean {
  const [, nominal] = /\d+x(\d+) post/.exec(fasteners) ?? []
  const [narrow, wide] = [Math.min(widthIn, depthIn), Math.max(widthIn, depthIn)]
  return suits(narrow, width) && suits(wide, nominal ? Number(nominal) - 0.5 : width)
}

export const basesFor = (post: Section, catalog: readonly Connector[]): Connector[] =>
  isWood(post) ? kindsIn(catalog).bases.filter((base) => fitsBase(base, post)) : []

export const baseOption = (base: Connector, loads: readonly JointLoad[], use: ConnectorUse): JointOption | undefined =>
  connectorOption(base, ratedFor(base, loads), use)

/** For sizing. A post that is neither lifted nor pushed can stand on concrete without a base. */
export function hasBase(post: Section, { wet }: Service, loads: JointLoad[], catalog: readonly Connector[]): boolean {
  if (!mostOf(loads, 'up') && !mostOf(loads, 'lateral')) return true
  const use = { specificGravity: nailingGravityOf(post), isWet: wet }
  return anyServes(basesFor(post, catalog).flatMap((base) => baseOption(base, loads, use) ?? []))
}

/** The length of a strap on each side of its joint. Undefined where neither its model nor its notes give it. */
function endLengthOf({ model, fasteners = '', min_depth_in: given }: Connector): number | undefined {
  const [, whole] = /^LSTA(\d+)$/.exec(model) ?? []
  const ends = fasteners.includes('each end') ? [...fasteners.matchAll(/(\d+) in\b/g)].map(([, n]) => Number(n)) : []
  return given ?? (whole ? Number(whole) / 2 : ends.length ? Math.max(...ends) : undefined)
}

/** A strap on each of two faces, against uplift alone. `roomIn` is the depth of the beam that takes one end. */
export function strapPairOptions(
  roomIn: number,
  loads: readonly JointLoad[],
  use: ConnectorUse,
  catalog: readonly Connector[],
): JointOption[] {
  return kindsIn(catalog)
    .straps.filter((strap) => (endLengthOf(strap) ?? Infinity) <= Math.min(roomIn, 24))
    .flatMap((strap) => connectorOption(strap, withoutDown(loads), { ...use, count: 2 }) ?? [])
    .map((option) => ({ ...option, text: `Plain bearing, with ${option.text}, on faces that are packed flush` }))
}

interface WoodSeat {
  beam: Section
  post: Section
  isEnd: boolean
  /** The beam's true length over its plan length. */
  slope: number
  /** How many meet on the post. */
  beams: number
  wet: boolean
}

/** The ways to hold a wood beam to a wood post. Only a cap takes a braced post's shear. */
export function woodCapOptions(
  seat: WoodSeat,
  loads: JointLoad[],
  bearing: CheckCase[],
  catalog: readonly Connector[],
): JointOption[] {
  const { beam, post, wet } = seat
  const gravities: [number, number] = [nailingGravityOf(post), nailingGravityOf(beam)]
  const use = { specificGravity: Math.min(...gravities), isWet: wet, also: bearing }
  // A cap is made for one level beam.
  const caps = seat.beams <= 1 && seat.slope < 1.001 ? capOptions(seat, loads, use, catalog) : []
  if (mostOf(loads, 'lateral')) return caps
  // A deck's beam is not left to toe-nails (IRC R507.5.2).
  const nailed = wet ? [] : [toeNailedPost({ gravities, wet }, loads, bearing)]
  return [...caps, ...nailed, ...strapPairOptions(beam.depthIn, loads, use, catalog)]
}

/** A case for each download that acts alone. */
export const underEach = (loads: JointLoad[], name: CheckCase['name'], runOf: (lb: number, load: JointLoad) => Run) =>
  loads
    .filter(({ down, lateral }) => down && !lateral)
    .map((load): CheckCase => ({ name, combination: load.combination, run: runOf(load.down ?? 0, load) }))

/** On the end grain of a post, over the area that it shares with another. */
export function endGrainCases(loads: JointLoad[], wood: WoodSection, service: Service, other = wood): CheckCase[] {
  const [own, its] = [wood, other].map(({ widthIn, depthIn }) => [widthIn, depthIn].sort((a, b) => a - b))
  const patch = { widthIn: Math.min(own[0], its[0]), lengthIn: Math.min(own[1], its[1]), inner: false }
  return underEach(
    loads,
    'bearing',
    (lb, load) => (calc) => endGrainBearing(calc, lb, wood, service, patch, durationIn(load)),
  )
}

type PostWood = Pick<SupportWood, 'wood' | 'service'>

export const postOnPostCases = (loads: JointLoad[], upper: PostWood, lower: PostWood): CheckCase[] => [
  ...endGrainCases(loads, upper.wood, upper.service, lower.wood),
  ...endGrainCases(loads, lower.wood, lower.service, upper.wood),
]
