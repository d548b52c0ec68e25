/** Straps and rods that pull along a floor or roof: at a collector, at an inside corner, and from a deck into the house. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import type { Member } from '@shared/results/results'
import { shorthand } from '../../shorthand'
import { is, numberIn } from '../kit/lookups'
import type { Finder, Occurrence } from '../kit/occurrence'
import {
  bolt,
  box,
  breakLine,
  connector,
  lumber,
  nail,
  PANEL,
  panel,
  spread,
  strap,
  SUBFLOOR,
  TWO_BY,
  wood,
} from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords } from '../kit/words'
import { plates, studs } from '../walls/framing'

const REACH = 15
/** The depth at which framing is drawn whose size the joint does not give. */
const ANY_DEPTH = 7.25

const strapWords = (joint: Connection): string | undefined =>
  connectorWords({ ...joint, text: joint.text.replace(/, along .*/s, '') })

const endOf = ({ fasteners }: Connection): number =>
  Math.min(numberIn(fasteners, /(\d+) in each end/) ?? REACH, REACH - 2)

function drawCollector(sketch: Sketch, joint: Connection): void {
  const end = endOf(joint)
  studs(sketch, -2 * TWO_BY, 2, -13, -2 * TWO_BY)
  plates(sketch, -REACH, 0, -2 * TWO_BY, 2)
  wood(sketch, rectangle(-2 * TWO_BY, 0, REACH + 3, ANY_DEPTH))
  breakLine(sketch, [-2 * TWO_BY, -13], [0, -13])
  breakLine(sketch, [-REACH, -2 * TWO_BY], [-REACH, 0])
  breakLine(sketch, [REACH + 3, 0], [REACH + 3, ANY_DEPTH])
  const [first, last] = [Math.max(-2 * TWO_BY - end, 0.5 - REACH), end]
  strap(sketch, polygon(first, 0, last, 0))
  for (const head of spread([first + 0.5, 0], [-2 * TWO_BY - 1, 0], 4)) nail(sketch, head, -90)
  for (const head of spread([1, 0], [last - 0.5, 0], 4)) nail(sketch, head, 90)
  sketch.spec([last - 1, 0], 'STRAP', strapWords(joint), 'PLAN')
  sketch.note([REACH, ANY_DEPTH - 2], 'COLLECTOR OR STRUT, IN LINE WITH THE WALL')
  sketch.note([2 - REACH, -2], 'TOP PLATES')
  sketch.note([-2 * TWO_BY, -9], 'END OF WALL')
  sketch.note(undefined, 'PUT HALF OF THE NAILS IN THE PLATES AND HALF IN THE COLLECTOR. KEEP THE STRAP STRAIGHT')
}

function drawCorner(sketch: Sketch, sheet: Member, joint: Connection): void {
  const depth = is('floor', sheet) || is('roof', sheet) ? sheet.shape.profile.depthIn : ANY_DEPTH
  const end = endOf(joint)
  wood(sketch, rectangle(-REACH, -depth, REACH, 0))
  sketch.line('S-DETL', polygon(0, -depth, 0, 0), { weight: 'thin' })
  panel(sketch, rectangle(-REACH, 0, REACH, PANEL))
  for (const x of [-REACH, REACH]) breakLine(sketch, [x, -depth], [x, PANEL])
  strap(sketch, polygon(-end, PANEL + 0.1, end, PANEL + 0.1))
  for (const way of [-1, 1])
    for (const head of spread([way * 1.2, PANEL], [way * (end - 0.5), PANEL], 4)) nail(sketch, head, -90)
  sketch.spec([end - 1, PANEL + 0.1], 'STRAP', strapWords(joint), 'PLAN')
  sketch.note([3 - REACH, -depth / 2], 'PLATES OR RIM AT THE CORNER')
  sketch.note([REACH - 3, -depth * 0.7], 'JOIST OR FULL-DEPTH BLOCKING IN LINE')
  sketch.note(undefined, 'THE TIE RUNS AS FAR AS THE LATERAL PLAN SHOWS. STRAP EACH JOINT IN THAT LENGTH ALIKE')
}

function drawDeckTie(sketch: Sketch, deck: Member, joint: Connection): void {
  const depth = is('floor', deck) ? deck.shape.profile.depthIn : ANY_DEPTH
  const [y, band] = [-depth / 2, -PANEL - TWO_BY]
  wood(sketch, rectangle(-REACH, -depth, REACH, 0))
  lumber(sketch, box(band, -depth, TWO_BY, depth))
  lumber(sketch, box(0, -depth, TWO_BY, depth))
  panel(sketch, rectangle(-REACH, 0, -PANEL, SUBFLOOR))
  panel(sketch, rectangle(-PANEL, -depth - 2, 0, 4))
  for (const x of [-REACH, REACH]) breakLine(sketch, [x, -depth], [x, SUBFLOOR])
  for (const way of [-1, 1]) {
    connector(sketch, rectangle(way * 5, y - 1.6, way * 12, y + 1.6), spread([way * 8, y], [way * 11, y], 3))
    bolt(sketch, [way * 5.3, y], [0, y], 1.6)
  }
  for (const head of spread([2 - REACH, SUBFLOOR], [-4, SUBFLOOR], 3)) nail(sketch, head, -90)
  const [count, behind] = [joint.count ?? 1, /with the subfloor nailed to (?:it|them) by (.*)/.exec(joint.text)?.[1]]
  const blocks = /, (\S+) or longer/.exec(joint.text)?.[1]
  sketch.spec([11, y - 1.6], 'EACH END OF THE ROD', connectorWords(joint, joint.model))
  sketch.note([3.2, y], 'THREADED ROD THAT FITS THE TIES')
  sketch.spec([REACH - 1.5, -1], 'DECK JOIST', memberWords(deck), 'PLAN')
  sketch.spec(
    [1 - REACH, 1 - depth],
    'IN THE HOUSE',
    blocks ? `FULL-DEPTH BLOCKS FOR ${blocks} MIN.` : 'A JOIST IN LINE',
  )
  sketch.spec([2 - REACH, SUBFLOOR], 'SUBFLOOR TO IT', behind && shorthand(behind))
  sketch.spec(undefined, 'AT EACH PLACE', count > 1 ? `TIE (${count}) JOISTS, SIDE BY SIDE` : 'TIE (1) JOIST')
}

function occurrenceOf(member: Member, joint: Connection): Occurrence[] {
  const place = { members: [member], at: [joint.at] }
  switch (joint.model && joint.name) {
    case 'Collector to wall':
    case 'Strut to wall':
      return [{ ...place, title: 'Collector strap', plan: 'lateral', draw: (sketch) => drawCollector(sketch, joint) }]
    case 'Tie at an inside corner':
      return [{ ...place, title: 'Corner tie', plan: 'lateral', draw: (sketch) => drawCorner(sketch, member, joint) }]
    case 'Tension tie to the house':
      return [
        { ...place, title: 'Deck tension tie', plan: 'framing', draw: (sketch) => drawDeckTie(sketch, member, joint) },
      ]
    default:
      return []
  }
}

export const ties: Finder = ({ members }) =>
  members.flatMap((member) => member.connections.flatMap((joint) => occurrenceOf(member, joint)))
