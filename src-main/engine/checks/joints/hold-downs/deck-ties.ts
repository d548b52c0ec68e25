/** A deck's or porch's tension ties: a hold-down on each side of the wall, and the nails that take its pull into the house's floor. */
import { dot, heading, subtract, type Point } from '@shared/geometry/point'
import { isWood, type Section } from '@shared/materials/types'
import type { LedgerTies } from '@shared/results/open-structures'
import { formatLength } from '@shared/units'
import { NAILS } from '../../../codes/nds/dowel-sizes'
import { faceNailed } from '../../../codes/nds/dowels'
import { allPass, firstPassing } from '../../../design/check-case'
import { connectorOption, ofKind, type JointLoad } from '../../../design/joints/connectors'
import { byOthersSince, type Ways } from '../../../design/joints/hangers'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { nailCases } from '../../../design/joints/nailed-ends'
import { nailingGravityOf } from '../../../design/joints/reactions'
import { structureOf } from '../../../lateral/open-structures'
import { floorsAt } from '../../../framing/ledgers'
import { isFloorOrRoof, type FloorMember, type FloorOrRoof } from '../../../framing/members'
import type { Takedown } from '../../../takedown/solved'
import { ledgerTiesAt } from '../../lateral/open-structures'
import type { JointContext, JointPlanner } from '../context'
import { SQUARE } from '../hangers/supports'

type Tie = LedgerTies['ties'][number]

/** The depth of wood that a rod and its two hold-downs must have in common. */
const LAP_IN = 3.5
/** Of the lightest plywood (NDS Table 12.3.3B). */
const PANEL_G = 0.42
/** The subfloor is nailed to the tied joist as at a panel's edge (IRC Figure R507.9.2(1)). */
const NAILS_APART_IN = 6
/** Blocks are short, and have their nails closer. */
const IN_BLOCKS_IN = 4

/** The floor of the house whose joists are level with the deck's. */
function floorBehind(deck: FloorMember, depthIn: number, { walls }: LedgerTies, at: Point, takedown: Takedown) {
  const near = walls.flatMap((id) => {
    const wall = takedown.framing.get(id)
    return wall?.kind === 'wall' ? floorsAt(wall, at, takedown.framing) : []
  })
  return near.find(({ id, top }) => {
    const bottom = top - (takedown.sizes.get(id)?.section?.depthIn ?? 0) / 12
    const lapFt = Math.min(top, deck.top) - Math.max(bottom, deck.top - depthIn / 12)
    return id !== deck.id && 12 * lapFt >= LAP_IN - 1e-6
  })
}

/** The subfloor's nails in each of `count` tied joists, or lines of blocks. */
function intoFloor(
  floor: FloorMember,
  joist: Section,
  tie: Tie,
  load: JointLoad,
  count: number,
  context: JointContext,
) {
  const panelIn = context.members.get(floor.id)?.found.panelIn ?? 0.75
  const isInLine = Math.abs(dot(heading(floor.element.spanAngle), tie.way)) >= Math.sqrt(1 - SQUARE ** 2)
  const spacingIn = isInLine ? NAILS_APART_IN : IN_BLOCKS_IN
  const joint = faceNailed(NAILS[panelIn > 0.75 ? '10d' : '8d'], panelIn, PANEL_G, nailingGravityOf(joist))
  const casesOf = (each: number) => nailCases({ joint, count: each * count, factors: {} }, [load])
  const behindFt = Math.max(...floor.element.outline.map((corner) => dot(subtract(tie.at, corner), tie.way)))
  const most = Math.floor((12 * Math.min(behindFt, LONGEST_FT)) / spacingIn + 1e-6)
  const nails = firstPassing(1, Math.max(1, most), (each) => allPass(casesOf(each)))
  const [nailed, length] = [`${joint.dowel.name}s at ${spacingIn} in`, formatLength((nails * spacingIn) / 12)]
  const text = isInLine
    ? `a joist of ${floor.id}, with the subfloor nailed to it by ${nailed} for ${length}`
    : `the farthest of a line of full-depth blocks in ${floor.id}, ${length} or longer, with the subfloor nailed to them by ${nailed}`
  return { text, cases: casesOf(nails) }
}

/** No joist is taken to run farther than this without a splice. */
const LONGEST_FT = 10

function waysOf(sheet: FloorOrRoof, ledger: LedgerTies, tie: Tie, context: JointContext): Ways {
  const { takedown, catalog } = context
  const { section: own, service } = takedown.sizes.get(sheet.id) ?? {}
  const floor = sheet.kind === 'floor' && own && floorBehind(sheet, own.depthIn, ledger, tie.at, takedown)
  if (!floor) return byOthersSince('no floor of the house is level with it, to take its pull')
  const joist = takedown.sizes.get(floor.id)?.section
  if (!joist || !isWood(joist) || !isWood(own))
    return byOthersSince("the joists are not solid wood. Follow their maker's detail for a deck's tie")
  const combination = tie.lb > tie.calculatedLb ? 'the least of IRC R507.9.2' : tie.combination
  const load = { combination, duration: takedown.rules.duration.W, up: tie.lb }
  const use = { specificGravity: Math.min(nailingGravityOf(own), nailingGravityOf(joist)), isWet: service?.wet }
  const fitting = ofKind(catalog, 'hold-down').filter(
    ({ anchor_dia_in: rod, min_wood_in: woodIn = 0 }) => rod && woodIn <= Math.min(own.widthIn, joist.widthIn) + 0.01,
  )
  const options = [1, 2, 3].flatMap((count) => {
    const behind = intoFloor(floor, joist, tie, load, count, context)
    return fitting.flatMap((device): JointOption | [] => {
      const option = connectorOption(device, [load], { ...use, count, also: behind.cases })
      const where = count > 1 ? `On each of ${count} joists side by side, a` : 'A'
      const text = `${where} ${device.model} with a threaded rod through the wall to another on ${behind.text}`
      return option ? { ...option, text, quantity: 2 * count } : []
    })
  })
  return byOthersSince('no listed hold-down that fits a joist, with the nails behind it, is strong enough', options)
}

export const deckTies: JointPlanner = ({ solved: { member } }, context) => {
  const system = context.takedown.lateral?.byMember.get(member.id)
  if (!isFloorOrRoof(member) || !system || structureOf(member, system)?.main !== member) return []
  return ledgerTiesAt(member, context.takedown).flatMap((ledger) =>
    ledger.ties.map((tie): PlannedJoint => {
      const place = { on: null, at: tie.at, z: ledger.z }
      return {
        forces: { kind: 'strap', name: 'Tension tie to the house', ...place, down: 0, up: 0, lateral: tie.lb },
        ...waysOf(member, ledger, tie, context),
      }
    }),
  )
}
