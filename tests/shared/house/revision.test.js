import { describe, expect, it } from 'vitest'
import { moveParts } from '../../../shared/house/edits/move'
import { removePart, renameLevel, renamePart } from '../../../shared/house/edits/ids'
import { findById } from '../../../shared/house/lookup'
import { revise, withRecord } from '../../../shared/house/revision'
import { analyze } from '../../../src-main/engine'

const box = (x, y) => [
  [0, 0],
  [x, 0],
  [x, y],
  [0, y],
]

/**
 * What an import gives for a box `wide` by `deep`, with a bearing wall at x = `middle` and a window in the south wall.
 * Its footings are proposed, and so have no source. As in a real import, the ids follow the order of the elements.
 */
function model({ wide = 30, deep = 20, middle = 14, window = 4, height = 8, change } = {}) {
  const corners = box(wide, deep)
  const wall = (name, from, to) => ({ kind: 'wall', level: 'Ground', from, to, thicknessIn: 5.5, source: [name] })
  const walls = ['south', 'east', 'north', 'west'].map((name, i) => wall(name, corners[i], corners[(i + 1) % 4]))
  walls[0].openings = [{ id: 'H1', start: window, width: 3, sillHeight: 3, source: ['window'] }]
  if (middle) walls.push(wall('middle', [middle, 0], [middle, deep]))
  const house = {
    format: 'loadpath/1',
    levels: [{ id: 'Ground', height, elevation: 0 }],
    elements: [...walls, { kind: 'floor', level: 'Ground', outline: corners, spanAngle: 0, source: ['deck'] }],
    imported: { turnDeg: 0, shift: [0, 0, 0] },
  }
  change?.(house)
  for (const { kind, from, to, level } of [...house.elements])
    if (kind === 'wall' && level === house.levels[0].id) house.elements.push({ kind: 'footing', level, from, to })
  const counts = {}
  for (const each of house.elements)
    each.id = `${{ wall: 'W', floor: 'FL', footing: 'F', beam: 'B' }[each.kind]}${(counts[each.kind] = (counts[each.kind] ?? 0) + 1)}`
  return withRecord(JSON.parse(JSON.stringify(house)))
}

function freeze(value) {
  if (typeof value === 'object') for (const each of Object.values(Object.freeze(value))) freeze(each)
  return value
}

function edited(change, house = model()) {
  change(house, (id) => part(house, id))
  return freeze(house)
}

function part(house, id) {
  const found = findById(house, id)
  return found?.element ?? found?.opening
}

const ends = (house, id) => [...part(house, id).from, ...part(house, id).to]
const remarks = (list) => list.map(({ text, ids }) => `${ids.join()}: ${text}`)
const errors = (house) => analyze(house).diagnostics.filter(({ severity }) => severity === 'error')

/** A sized header, a load, a renamed wall and level, turned joists, and a beam on a post from the east wall. */
function worked(house, at) {
  at('H1').member = { section: '2-2x12' }
  at('W1').loads = [{ type: 'D', lb: 500, at: 20 }]
  at('FL1').spanAngle = 90
  house.elements.push(
    { id: 'B1', kind: 'beam', level: 'Ground', from: [14, 10], to: [30, 10] },
    { id: 'P1', kind: 'post', level: 'Ground', at: [30, 10] },
    { id: 'F9', kind: 'footing', level: 'Ground', at: [30, 10] },
  )
  renamePart(house, 'W2', 'East')
  renameLevel(house, 'Ground', 'Main')
}

describe('a revised file', () => {
  it('changes nothing when it is the same file, however the house has been edited', () => {
    const house = edited((own, at) => {
      worked(own, at)
      moveParts(own, ['W3'], [0, 2])
      moveParts(own, ['H1'], [1, 0])
      removePart(own, 'F5')
    })
    const revised = revise(house, freeze(model()))
    expect(revised.house).toBe(house)
    expect([revised.changes, revised.conflicts]).toEqual([[], []])
  })

  it('changes nothing when its walls come in another order and direction', () => {
    const house = edited(worked)
    const change = ({ elements }) => {
      Object.assign(elements[0], { from: [30, 0], to: [0, 0] }).openings[0].start = 30 - 4 - 3
      elements.reverse()
    }
    expect(revise(house, model({ change })).house).toBe(house)
  })

  it('is no revision if it shares no GlobalId, or if it is a house that has been worked on', () => {
    const change = ({ elements }) => {
      for (const each of [...elements, ...elements[0].openings]) each.source = [`other ${each.source}`]
    }
    expect(revise(model(), model({ change }))).toBeNull()
    expect(revise(model(), edited(worked))).toBeNull()
  })

  it('gives a house that has not been edited the new import’s elements', () => {
    const next = model({ wide: 34, deep: 22, middle: 16, window: 6, height: 9 })
    const { house, conflicts } = revise(freeze(model()), freeze(next))
    expect([house.levels, house.elements, conflicts]).toEqual([next.levels, next.elements, []])
  })

  it('moves a wall with what is attached, and keeps the user’s framing, sizes, loads and names', () => {
    const { house, changes, conflicts } = revise(edited(worked), model({ wide: 33, window: 6 }))
    expect(conflicts).toEqual([])
    expect(ends(house, 'East')).toEqual([33, 0, 33, 20])
    expect(ends(house, 'B1')).toEqual([14, 10, 33, 10])
    expect([part(house, 'P1').at, part(house, 'F9').at].flat()).toEqual([33, 10, 33, 10])
    expect(part(house, 'FL1')).toMatchObject({ outline: box(33, 20), spanAngle: 90, level: 'Main' })
    expect(part(house, 'H1')).toMatchObject({ start: 6, member: { section: '2-2x12' } })
    expect(part(house, 'W1').loads).toEqual([{ type: 'D', lb: 500, at: 20 }])
    expect(remarks(changes)).toContain('B1,P1,F9: Moved with what they are attached to')
    expect(errors(house)).toEqual([])
    expect(revise(house, model({ wide: 33, window: 6 })).house).toBe(house)
    expect(revise(house, model()).house.elements).toEqual(edited(worked).elements)
  })

  it('keeps loads and openings where they are in plan when a wall’s start moves', () => {
    const house = edited((_, at) => {
      at('W3').loads = [{ type: 'D', lb: 500, at: 10 }]
      at('W3').openings = [{ id: 'H7', start: 20, width: 3 }]
    })
    // The north wall starts at the east wall, which moves out 3 ft.
    const wall = part(revise(house, model({ wide: 33 })).house, 'W3')
    expect([wall.loads[0].at, wall.openings[0].start]).toEqual([13, 23])
  })

  it('takes the user’s own foundation, roof and cut wall along', () => {
    const house = edited((own, at) => {
      own.levels.unshift({ id: 'Crawl', height: 3, elevation: -4 })
      at('W2').to = [30, 8]
      own.elements.push(
        { ...at('W2'), id: 'W9', from: [30, 8], to: [30, 20] },
        { id: 'W10', kind: 'wall', level: 'Crawl', material: 'concrete', from: [30, 0], to: [30, 20] },
        { id: 'W11', kind: 'wall', level: 'Crawl', material: 'concrete', from: [0, 0], to: [30, 0] },
        { id: 'F10', kind: 'footing', level: 'Crawl', from: [30, 0], to: [30, 20] },
        { id: 'R1', kind: 'roof', level: 'Ground', outline: box(30, 20), pitch: 6 },
      )
    })
    const { house: after } = revise(house, model({ wide: 33 }))
    expect(['W2', 'W9', 'W10', 'W11', 'F10'].map((id) => ends(after, id))).toEqual([
      [33, 0, 33, 8],
      [33, 8, 33, 20],
      [33, 0, 33, 20],
      [0, 0, 33, 0],
      [33, 0, 33, 20],
    ])
    expect(part(after, 'R1').outline).toEqual(box(33, 20))
  })

  it('adds what is new, with its footing, under ids that have not been used', () => {
    const change = ({ elements }) => {
      elements.unshift({ kind: 'wall', level: 'Ground', from: [22, 0], to: [22, 20], source: ['new'] })
      elements[2].openings = [{ id: 'H2', start: 5, width: 3, source: ['door'] }]
    }
    const house = edited((own) => removePart(own, 'W5'))
    const { house: after, changes, ids } = revise(house, model({ change }))
    expect(remarks(changes)).toEqual([
      'W6: Walls added',
      'F6: Framing proposed for what has changed',
      'H2: Openings added',
    ])
    expect([ends(after, 'W6'), ends(after, 'F6')]).toEqual(Array(2).fill([22, 0, 22, 20]))
    expect([part(after, 'W2').openings.length, part(after, 'W5'), ids.get('W1')]).toEqual([1, undefined, 'W6'])
  })

  it('removes what has gone, with its proposed footing, and says which loads and supports went', () => {
    const house = edited((own, at) => {
      at('W5').loads = [{ type: 'D', plf: 100 }]
      at('FL1').bearsOn = ['W2', 'W4', 'W5']
    })
    const { house: after, conflicts } = revise(house, model({ middle: 0 }))
    expect([part(after, 'W5'), part(after, 'F5'), part(after, 'FL1').bearsOn]).toEqual([
      undefined,
      undefined,
      ['W2', 'W4'],
    ])
    expect(remarks(conflicts)).toEqual([
      'W5: The file no longer has this wall. It is removed, with the loads that were added to it.',
      'FL1: This was set to bear on W5, which is removed. Check what carries it now.',
    ])
  })

  it('keeps the user’s value where both have changed it, and lists each', () => {
    const house = edited((own, at) => {
      Object.assign(at('W5'), { from: [12, 0], to: [12, 20] })
      at('H1').start = 8
      own.levels[0].height = 10
      removePart(own, 'W3')
    })
    const { house: after, conflicts } = revise(house, model({ middle: 16, window: 6, height: 9, deep: 21 }))
    expect([ends(after, 'W5'), part(after, 'H1').start, after.levels[0].height]).toEqual([[12, 0, 12, 21], 8, 10])
    expect(remarks(conflicts)).toEqual([
      ': You and the file both changed the height of “Ground”. Yours is kept.',
      ': The file changes wall W3, which you have deleted. It stays deleted.',
      'W5: You and the file both changed this wall’s place. Yours is kept: check it.',
      'H1: You and the file both changed this opening’s place. Yours is kept: check it.',
    ])
  })

  it('does not double a wall that the user had already drawn, or one drawn again under a new GlobalId', () => {
    const wall = { kind: 'wall', level: 'Ground', from: [22, 0], to: [22, 20] }
    const house = edited((own, at) => {
      own.elements.push({ ...wall, id: 'Mine' })
      at('W5').member = { section: '2x6' }
    })
    const change = ({ elements }) => {
      elements[4].source = ['redrawn']
      elements.push({ ...wall, source: ['new'] })
    }
    const { house: after, conflicts } = revise(house, model({ change }))
    expect(after.elements.filter(({ kind }) => kind === 'wall')).toHaveLength(6)
    expect(part(after, 'W5')).toMatchObject({ source: ['redrawn'], member: { section: '2x6' } })
    expect(conflicts.map(({ ids }) => ids)).toEqual([['Mine']])
  })

  it('adds a proposed beam that only laps the end of another', () => {
    const beam = (from, to) => ({ kind: 'beam', level: 'Ground', from: [from, 10], to: [to, 10] })
    const withBeams = (...beams) => model({ change: ({ elements }) => elements.push(...beams) })
    const { house } = revise(withBeams(beam(0, 14.4)), withBeams(beam(0, 14.4), beam(14, 30)))
    expect(ends(house, 'B2')).toEqual([14, 10, 30, 10])
  })

  it('adds a story and takes it away again', () => {
    const change = ({ levels, elements }) => {
      levels.push({ id: 'Upper', height: 8, elevation: 9 })
      elements.push({ kind: 'wall', level: 'Upper', from: [0, 0], to: [30, 0], source: ['upper'] })
    }
    const { house } = revise(edited(worked), model({ change }))
    expect(house.levels.map(({ id }) => id)).toEqual(['Main', 'Upper'])
    expect(revise(house, model()).house.levels.map(({ id }) => id)).toEqual(['Main'])
  })

  it('refuses a record that has been damaged', () => {
    const house = edited((own) => (own.imported.last.levels = []))
    expect(() => revise(house, model())).toThrow('record of its last import is damaged')
  })
})
