/** The hung ends of joists, rafters and trusses: one row for each sort of end on each support. */
import { groupsBy, maxBy, sum } from '@shared/collections'
import { distance, type Point } from '@shared/geometry/point'
import { distanceTo, stationOf, type Segment } from '@shared/geometry/segment'
import { combine } from '@shared/loads'
import { isWood } from '@shared/materials/types'
import type { JointForces } from '@shared/results/joints'
import { areParallel } from '../../../building/meeting'
import { inward } from '../../../building/roofs/edges'
import { planeNearest, roofHeightAt } from '../../../building/roofs/heights'
import { toPlan, vAt } from '../../../building/sweep'
import { CONTACT_FT, MEET_FT } from '../../../building/tolerances'
import { durationsUnder } from '../../../codes/nds/duration'
import type { JointLoad } from '../../../design/joints/connectors'
import { byOthersSince, type HungEnd, type Ways } from '../../../design/joints/hangers'
import type { PlannedJoint } from '../../../design/joints/joint'
import { lapOptions, toeNailOptions, type NailedWood } from '../../../design/joints/nailed-ends'
import { governingLoads, loadsAtBearing, mostOf, nailingGravityOf } from '../../../design/joints/reactions'
import { joistBearingPoints } from '../../../design/members/joist-requirements'
import { planAt } from '../../../distribution/joists'
import type { Framing } from '../../../framing/framing'
import { isCeiling, isFloorOrRoof, spacingOf, wallOf, type FloorOrRoof, type Member } from '../../../framing/members'
import { shaftLinesOf } from '../../../framing/roofs/hung-floors'
import type { JoinedMember, JointContext, JointPlanner } from '../context'
import { boardOf, forcesUnder, headerOf, repeated, SQUARE, waysOn, withUpliftOf } from './supports'

interface HungJoist extends HungEnd {
  on: Member
  at: Point
  /** The posts and walls that it is doubled under. */
  under: string[]
  loads: JointLoad[]
  /** True where it ends under a roof with no rafter beside it: at a hole, or under a dormer. */
  isSuspended: boolean
}

function isSuspended(member: FloorOrRoof, on: Member, at: Point, along: Point, framing: Framing): boolean {
  if (member.kind !== 'floor' || on.kind !== 'roof') return false
  if (shaftLinesOf(member, framing).some((line) => distanceTo(line, at) <= MEET_FT)) return true
  if (!on.element.dormer) return false
  const plane = planeNearest(on, at)
  const isBeside = !!plane && areParallel(inward(plane.eave), along)
  return !isBeside || roofHeightAt(on, at) > member.top + CONTACT_FT
}

function hungJoistsOf(member: FloorOrRoof, { solved }: JoinedMember, { takedown }: JointContext): HungJoist[] {
  const { joists = [], flexural = [], design } = solved
  return joists.flatMap((joist, i) => {
    const { flexure, section } = flexural[i]
    const { slope, use } = flexure.conditions
    const under = section === design.section ? [] : joist.under
    return joistBearingPoints(member, joist, takedown).flatMap((bearingPoint) =>
      bearingPoint.surfaces.flatMap(({ kind, on }) => {
        if (kind !== 'hanger' || !on) return []
        const lines = joist.strip.supportLines.flatMap((each) => each.on).filter((each) => each.member.id === on.id)
        const isSkewed = lines.some(({ line }) => Math.abs(line.slope) > SQUARE)
        const [at, loads] = [planAt(joist, joist.supports[bearingPoint.index]), loadsAtBearing(flexure, bearingPoint)]
        const hangs = isSuspended(member, on, at, joist.strip.frame.along, takedown.framing)
        return { section, service: use.service, slope, isSkewed, on, at, under, loads, isSuspended: hangs }
      }),
    )
  })
}

/** The stretches of a support that joists end on, once for each side. */
const stretchesOn = ({ strips }: FloorOrRoof, on: Member, isSkewed: boolean): (Segment & { widthFt: number })[] =>
  strips.flatMap(({ frame, u1, u2, supportLines }) =>
    supportLines.flatMap((each, i) =>
      each.on.flatMap(({ member, line }) => {
        if (member.id !== on.id || Math.abs(line.slope) > SQUARE !== isSkewed) return []
        const [from, to] = [u1, u2].map((u) => toPlan(frame, u, vAt(line, u)))
        return { from, to, widthFt: (u2 - u1) * (i && i < supportLines.length - 1 ? 2 : 1) }
      }),
    ),
  )

function extentOf(stretches: Segment[]): { line?: Segment } {
  if (!stretches.length) return {}
  const longest = maxBy(stretches, ({ from, to }) => distance(from, to))
  const ends = stretches.flatMap(({ from, to }) => [from, to])
  const [from, to] = [-1, 1].map((way) => maxBy(ends, (end) => way * stationOf(longest, end)))
  return { line: { from, to } }
}

const placesIn = (widthFt: number, member: FloorOrRoof): number =>
  Math.max(1, Math.ceil(widthFt / spacingOf(member) - 1e-6))

const heightAt = (member: FloorOrRoof, at: Point): number =>
  member.kind === 'floor' ? member.top : roofHeightAt(member, at)

function nailedTo({ section, service, on }: HungJoist, { takedown }: JointContext): NailedWood {
  const { section: other, service: its } = takedown.sizes.get(on.id) ?? {}
  return { gravities: [nailingGravityOf(section), nailingGravityOf(other)], wet: service.wet || !!its?.wet }
}

/** The thickness of a 2x4 hanger, which is far stronger in tension than its nails. */
const HANGER_IN = 1.5

/** A jack truss is nailed through both of its chords. */
const JACK_FACE_IN = 7.5

function waysOf(member: FloorOrRoof, end: HungJoist, loads: JointLoad[], context: JointContext): Ways {
  const [{ on, section, slope, isSkewed }, { takedown }] = [end, context]
  const isSolid = !section || isWood(section)
  if (on.kind === 'roof') {
    const rafter = takedown.sizes.get(on.id)?.section
    if (!section || !isSolid || !rafter || !isWood(rafter))
      return byOthersSince('it does not lap a rafter of solid wood')
    if (end.isSuspended) {
      const { gravities, wet } = nailedTo(end, context)
      const wood: NailedWood = { gravities: [nailingGravityOf(takedown.lumber), Math.min(...gravities)], wet }
      const how = ` at each end of an upright 2x4, which hangs it from the framing of ${on.id}`
      const nailed = lapOptions(wood, [HANGER_IN, Math.min(section.widthIn, rafter.widthIn)], loads, how)
      return repeated(byOthersSince('a nailed 2x4 cannot hang it from the roof', nailed), 2)
    }
    const how = " into the rafter's side, besides those of any heel joint"
    const options = lapOptions(nailedTo(end, context), [section.widthIn, rafter.widthIn], loads, how)
    return byOthersSince('nails into the side of a rafter cannot carry it', options)
  }
  const header = wallOf(on) ? boardOf(takedown, false) : headerOf(on, takedown)
  const hung = waysOn(header, end, loads, context)
  if ((member.kind === 'floor' && !isCeiling(member)) || !isSkewed || !isSolid || typeof header === 'string')
    return hung
  const faceIn = section ? Math.min(section.depthIn * slope, header.depthIn) : JACK_FACE_IN
  const nailed = toeNailOptions(nailedTo(end, context), faceIn, loads)
  return byOthersSince('it is skewed, and is too heavy for toe-nails', [...nailed, ...hung.options])
}

const isHung = ({ kind }: JointForces): boolean => kind === 'hanger' || kind === 'ledger'

/** The heaviest sort of end answers for the hanger that the member's own design asks for. On a ledger it asks for none. */
export const joistHangers: JointPlanner = (joined, context) => {
  const { member } = joined.solved
  if (!isFloorOrRoof(member) || !joined.needs.some(isHung)) return []
  return groupsBy(hungJoistsOf(member, joined, context), ({ on }) => on.id).flatMap((ends) => {
    const [{ on }] = ends
    const asked = joined.needs.find((each) => isHung(each) && each.on === on.id)
    const sorts = groupsBy(ends, (end) =>
      [end.section?.name, end.isSkewed, end.slope.toFixed(3), end.isSuspended].join(),
    )
      .map((alike) => ({ alike, loads: governingLoads(alike.flatMap(({ loads }) => loads)) }))
      .sort((a, b) => Math.round(mostOf(b.loads, 'down') - mostOf(a.loads, 'down')))
    return sorts.map(({ alike, loads: own }, i): PlannedJoint => {
      const end = maxBy(alike, ({ loads }) => mostOf(loads, 'down'))
      const need = !i && asked?.kind === 'hanger' ? asked : undefined
      const loads = withUpliftOf(i ? undefined : asked, own, context.takedown)
      const doubled = new Set(alike.flatMap(({ under }) => under)).size
      const stretches = doubled ? [] : stretchesOn(member, on, end.isSkewed)
      const widthFt = sum(stretches, (each) => each.widthFt)
      const forces: JointForces = need ?? { kind: 'hanger', on: on.id, at: end.at, ...forcesUnder(loads) }
      return {
        forces: { ...forces, ...extentOf(stretches), z: heightAt(member, forces.at) },
        need,
        ...repeated(waysOf(member, end, loads, context), doubled || placesIn(widthFt, member)),
      }
    })
  })
}

/** Rafters that lean on a ridge board press against each other. Their nails take what one passes to the other. */
export const ridgeBoardNails: JointPlanner = ({ solved }, context) => {
  const [{ member, joists = [], flexural = [], design }, { takedown }] = [solved, context]
  const { section, service } = design
  if (member.kind !== 'roof' || !section || !service || !isWood(section)) return []
  const heads = joists.flatMap((joist, i) => {
    if (joist.strip.stance !== 'leans') return []
    const { serviceActions, conditions } = flexural[i].flexure
    const { combinations } = serviceActions
    const loads = durationsUnder(takedown.rules)(combinations).map(({ combination, factor }, c) => ({
      combination,
      duration: factor,
      down: Math.abs(combine(joist.passed ?? {}, combinations[c].factors)),
    }))
    return { at: planAt(joist, joist.to), slope: conditions.slope, loads }
  })
  if (!heads.length) return []
  const { at } = maxBy(heads, (head) => mostOf(head.loads, 'down'))
  const loads = governingLoads(heads.flatMap((head) => head.loads))
  const slopes = heads.map(({ slope }) => slope)
  const gravity = nailingGravityOf(section)
  const wood: NailedWood = { gravities: [gravity, gravity], wet: service.wet }
  const nailed = toeNailOptions(wood, section.depthIn * Math.min(...slopes), loads)
  const end = { section, service, slope: Math.max(...slopes), isSkewed: false }
  const hung = loads.length ? waysOn(boardOf(takedown, false), end, loads, context).options : []
  const options = [...nailed, ...hung].map((option) => ({ ...option, text: `${option.text}, at the ridge board` }))
  const widthFt = sum(member.strips, ({ stance, u1, u2 }) => (stance === 'leans' ? u2 - u1 : 0))
  const ways = byOthersSince('one rafter passes more to the other than toe-nails or a listed hanger carry', options)
  const forces: JointForces = { kind: 'nailing', on: null, at, z: heightAt(member, at), ...forcesUnder(loads) }
  return [{ forces, ...repeated(ways, placesIn(widthFt, member)) }]
}
