/** A deck, a floor or a roof that hangs on a ledger: on a band joist, on studs, or on concrete or masonry. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import { formatNumber } from '@shared/units'
import type { Study } from '../../../study'
import { drawHanger } from '../kit/hanger'
import { allOf, is, isDeck, jointNamed, jointsOf, numberIn, type Of } from '../kit/lookups'
import { sideOfMember, studWall } from '../kit/members'
import { placesOf, type Finder } from '../kit/occurrence'
import {
  bolt,
  box,
  breakLine,
  concrete,
  lumber,
  PANEL,
  panel,
  spread,
  strap,
  SUBFLOOR,
  TWO_BY,
  wood,
} from '../kit/parts'
import { noteDeck } from '../kit/sheathing'
import type { Sketch } from '../kit/sketch'
import { connectorWords, jointWords, memberWords } from '../kit/words'
import { drawRafter, riseAt } from '../roofs/slopes'

const [REACH, PAST] = [14, 10]

type Backing = 'band joist' | 'studs' | 'concrete' | 'masonry'

function backingOf({ shape }: Of<'wall'>, { text }: Connection): Backing {
  if (text.includes('band joist')) return 'band joist'
  return shape.material === 'stud' ? 'studs' : shape.material
}

/** Its face is at 0, and the ledger runs from 0 down to `-depth`. */
function drawBacking(sketch: Sketch, wall: Of<'wall'>, backing: Backing, depth: number, isBare: boolean): void {
  const thickness = wall.shape.material === 'stud' || backing !== 'band joist' ? wall.shape.thicknessIn : 5.5
  const [left, low] = [-PANEL - thickness, -depth - PAST]
  if (backing === 'band joist') {
    wood(sketch, rectangle(left - 4, -depth, -PANEL, 0))
    panel(sketch, rectangle(left - 4, 0, -PANEL, SUBFLOOR))
    breakLine(sketch, [left - 4, -depth], [left - 4, SUBFLOOR])
    studWall(sketch, { x: left, thickness, from: SUBFLOOR, to: PAST, plates: 1 })
    if (wall.shape.material === 'stud') studWall(sketch, { x: left, thickness, from: -depth, to: low, plates: 2 })
    else {
      lumber(sketch, box(left, -depth - TWO_BY, thickness, TWO_BY))
      concrete(
        sketch,
        rectangle(-PANEL - wall.shape.thicknessIn, low, -PANEL, -depth - TWO_BY),
        wall.shape.material === 'masonry',
      )
      breakLine(sketch, [-PANEL - wall.shape.thicknessIn, low], [-PANEL, low])
    }
    panel(sketch, rectangle(-PANEL, wall.shape.material === 'stud' ? low : -depth - TWO_BY, 0, PAST))
    lumber(sketch, box((isBare ? 0 : -PANEL) - TWO_BY, -depth, TWO_BY, depth))
    sketch.note([-PANEL - 1.2, -depth / 2], 'BAND JOIST, FULLY BEARING')
  } else {
    if (backing === 'studs') {
      wood(sketch, rectangle(left, low, -PANEL, PAST))
      panel(sketch, rectangle(-PANEL, low, 0, PAST))
    } else concrete(sketch, rectangle(-thickness, low, 0, PAST), backing === 'masonry')
    for (const y of [low, PAST]) breakLine(sketch, [left, y], [0, y])
  }
  sketch.spec([left + 1, low + 3], 'WALL', memberWords(wall), 'PLAN')
}

function draw(sketch: Sketch, study: Study, hung: Of<'floor' | 'roof'>, wall: Of<'wall'>, joint: Connection): void {
  const [backing, deep] = [backingOf(wall, joint), hung.shape.profile.depthIn]
  const nominal = numberIn(joint.text, /^A 2x(\d+)/)
  const depth = nominal ? nominal - (nominal > 6 ? 0.75 : 0.5) : (numberIn(joint.text, /and ([\d /]+)" deep/) ?? deep)
  const count = joint.text.includes('a second like it') ? 2 : 1
  drawBacking(sketch, wall, backing, count * depth, joint.text.includes('no sheathing between'))
  let seat = -deep
  if (is('roof', hung)) {
    const rise = -Math.abs(riseAt(hung, placesOf(joint)[0]))
    seat *= Math.hypot(1, rise)
    const { top } = drawRafter(sketch, {
      from: TWO_BY,
      to: REACH,
      rise,
      through: [TWO_BY, seat],
      depth: deep,
      sheathedFrom: 0,
      breaks: [REACH],
    })
    noteDeck(sketch, study, hung, [9, top(9) + PANEL])
    sketch.spec([REACH - 3, top(REACH - 3) - 2.5], 'ROOF FRAMING', memberWords(hung), 'PLAN')
  } else {
    sideOfMember(sketch, hung, TWO_BY, REACH, -deep)
    panel(sketch, rectangle(0.3, 0, REACH, SUBFLOOR))
    breakLine(sketch, [REACH, -deep], [REACH, SUBFLOOR])
    if (isDeck(study, hung)) sketch.note([9, SUBFLOOR], 'DECKING')
    else noteDeck(sketch, study, hung, [9, SUBFLOOR])
    sketch.spec([REACH - 3, -deep * 0.35], 'JOISTS', memberWords(hung), 'PLAN')
  }
  const hanger = jointNamed(hung, /^hanger$/, wall)
  if (hanger) sketch.spec(drawHanger(sketch, hanger, [TWO_BY, seat], -seat), 'HANGER', connectorWords(hanger), 'PLAN')
  const rows = numberIn(joint.text, /with (two|three|four|five|six) /) ?? (joint.text.includes('one row') ? 1 : 2)
  const tip =
    TWO_BY - (numberIn(joint.text, /([\d.]+) in long/) ?? TWO_BY + (numberIn(joint.text, /set ([\d /]+)" into/) ?? 2.6))
  for (let i = 0; i < count; i++) {
    lumber(sketch, box(0, -depth * (i + 1), TWO_BY, depth))
    const heads = spread(
      [TWO_BY, -depth * i - 2],
      [TWO_BY, -depth * (i + 1) + 2],
      joint.status === 'by others' ? 0 : rows,
    )
    for (const head of heads) bolt(sketch, head, [tip, head[1]], 1.2)
  }
  sketch.spec([0.4, -depth + 0.8], 'LEDGER', jointWords(joint)?.replace(/^A | LEDGER(?=,)/g, ''))
  sketch.spec(undefined, 'LEDGER TO WALL, FOR SHEAR', jointWords(jointNamed(wall, /^(Floor|Roof) to wall$/, hung)))
  if (backing === 'concrete' || backing === 'masonry') sketch.note(undefined, 'THE LEDGER IS TREATED (IRC R317.1)')
  if (!isDeck(study, hung)) return
  strap(sketch, polygon(0.1, 4, 0.1, 0.1, TWO_BY + 0.6, 0.1))
  sketch.note([0.1, 3], 'FLASHING (IRC R507.2.4)')
  sketch.note(
    undefined,
    'THE LEDGER AND JOISTS ARE TREATED, AND THEIR HARDWARE IS HOT-DIP GALVANIZED OR STAINLESS (IRC R507.2)',
  )
  const ties = hung.details.filter(({ text }) => text.startsWith('A tension tie'))
  const pounds = Math.max(
    0,
    ...ties.map(({ text }) => numberIn(text.replace(/(?<=\d),(?=\d)/g, ''), /for (\d+) lb/) ?? 0),
  )
  sketch.spec(
    undefined,
    "TENSION TIES INTO THE HOUSE'S FRAMING",
    ties.length ? `(${ties.length}) FOR ${formatNumber(pounds)} LB EACH (IRC R507.9.2)` : undefined,
    'PLAN',
  )
}

export const ledgers: Finder = (study) =>
  [...allOf(study, 'floor'), ...allOf(study, 'roof')].flatMap((hung) =>
    jointsOf(study, hung, 'ledger').flatMap(({ joint, on }) => {
      if (!is('wall', on)) return []
      const title = `${isDeck(study, hung) ? 'deck' : hung.kind} ledger on ${backingOf(on, joint)}`
      return {
        title,
        plan: 'framing',
        members: [hung, on],
        at: placesOf(joint),
        draw: (sketch) => draw(sketch, study, hung, on, joint),
      }
    }),
  )
