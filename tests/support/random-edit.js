/** Random edits of a house, as fast-check arbitraries. */
import fc from 'fast-check'
import { produce } from 'immer'
import { removePart } from '../../shared/house/edits/ids.ts'
import { moveCorner, moveParts } from '../../shared/house/edits/move.ts'
import { cornersOf } from '../../shared/house/kinds/index.ts'
import { namedParts } from '../../shared/house/lookup.ts'
import { validateHouse } from '../../shared/house/validate.ts'
import { Refusal } from '../../shared/refusal.ts'
import { diceOf } from './random-house.js'

/** Many of these change a member's design and leave its loads as they were. */
const FIELDS = {
  wall: {
    thicknessIn: [3.5, 5.5, 9],
    material: ['stud', 'concrete'],
    bearing: [true, false],
    height: [6, 11],
    panels: [[{ name: 'Narrow', start: 0, width: 1, windLb: 1400, seismicLb: 1000 }]],
    member: [{ section: '2x4' }, { section: '2x8' }, { wet: true }, { species: 'SPF' }],
    loads: [[{ type: 'L', plf: 4000 }], [{ type: 'D', lb: 9000, at: 2 }]],
  },
  opening: { bearingIn: [1.5, 6], headHeight: [5, 7], member: [{ section: '4x12' }], width: [1, 5] },
  beam: {
    dropped: [true, false],
    continuous: [true, false],
    bearingIn: [2],
    member: [undefined, { section: '2-2x6' }, { section: 'W8x18' }, { wet: true }, { group: 'A' }],
    loads: [[{ type: 'L', lb: 8000, at: 3 }]],
  },
  post: {
    member: [undefined, { section: '4x4' }, { section: '8x8' }],
    height: [5],
    loads: [[{ type: 'D', lb: 9000 }]],
  },
  floor: {
    use: ['deck', 'garage', 'attic'],
    spacingIn: [12, 24],
    spanAngle: [0, 90],
    continuous: [true, false],
    livePsf: [10, 300],
    member: [{ section: '2x12' }, { doubled: true }],
  },
  roof: { pitch: [3, 10], framing: ['trusses', 'rafters'], snowPsf: [150], spacingIn: [12], offset: [-1, 2] },
  footing: { widthIn: [12, 60], thicknessIn: [6, 20], offset: [-1] },
  slab: { thicknessIn: [6], offset: [-1] },
  stair: { width: [3, 4] },
}

function change(house, { int, pick, odds }) {
  const part = pick(...namedParts(house))
  const by = [pick(0, 0, 0.1, 0.5, -1, 3), pick(0, 0, -0.1, 1, -2)]
  const [corner] = part.kind ? [pick(...cornersOf(part))] : []
  const choice = int(1, 12)
  if (choice <= 3) moveParts(house, [part.id], by, odds(2))
  else if (choice === 4 && corner) moveCorner(house, part.id, corner, [corner[0] + by[0], corner[1] + by[1]], odds(2))
  else if (choice === 5) removePart(house, part.id)
  else if (choice === 6 && corner) {
    const added = pick({ kind: 'post', at: corner }, { kind: 'beam', from: corner, to: [corner[0] + 5, corner[1] + 3] })
    house.elements.push({ id: `new ${house.elements.length}`, level: part.level, ...added })
  } else if (choice === 7 && odds(4)) house.criteria = { ...house.criteria, groundSnowPsf: 50 }
  else {
    const [field, values] = pick(...Object.entries(FIELDS[part.kind ?? 'opening']))
    part[field] = structuredClone(pick(...values))
  }
}

/** One edit or two, or none where they are refused. */
function editedBy(dice, house) {
  try {
    const next = produce(house, (draft) => {
      for (let count = dice.pick(1, 1, 1, 2); count && draft.elements.length; count--) change(draft, dice)
    })
    // Through JSON, as from the window: the two houses then share no object.
    return validateHouse(JSON.parse(JSON.stringify(next))).house ?? house
  } catch (error) {
    if (error instanceof Refusal) return house
    throw error
  }
}

/** A house, and that many others which are each an edit of it. */
export const withEdits = (houses, count) =>
  fc.tuple(houses, fc.gen()).map(([base, g]) => ({
    base,
    edits: Array.from({ length: count }, () => editedBy(diceOf(g), base)),
  }))
