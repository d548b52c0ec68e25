import { describe, expect, it } from 'vitest'
import { fileNameFor, resolvePath, splitPath, withExtension } from '../../../src-renderer/host/paths'
import { wholePounds } from '../../../src-renderer/members/balance'
import { outlineOf } from '../../../src-renderer/shell/side/outline'
import { formatShare } from '../../../src-renderer/ui/format'

describe('file paths', () => {
  it.each([
    ['/jobs', 'a.loadpath', '/jobs/a.loadpath'],
    ['/', 'a', '/a'],
    ['/jobs', '/other/a', '/other/a'],
    ['/jobs', '~/a', '~/a'],
    ['C:\\jobs', 'a', 'C:\\jobs\\a'],
    ['C:\\jobs', 'D:\\a', 'D:\\a'],
  ])('in %s, %s is %s', (folder, typed, path) => expect(resolvePath(folder, typed)).toBe(path))

  it('splits at either slash', () => {
    expect(splitPath('C:\\jobs/new\\a.json')).toEqual({ folder: 'C:\\jobs/new\\', name: 'a.json' })
  })

  it('names a project', () => {
    expect(['a', 'a.json', 'a.LOADPATH', 'lot 4.2'].map((name) => withExtension(name))).toEqual([
      'a.loadpath',
      'a.loadpath',
      'a.LOADPATH',
      'lot 4.2.loadpath',
    ])
    expect(['../Lot 4: "Elm"', '???'].map((name) => fileNameFor(name))).toEqual([
      'Lot 4 Elm.loadpath',
      'House.loadpath',
    ])
  })
})

describe('the element list', () => {
  const house = {
    levels: [{ id: 'low' }, { id: 'high' }],
    elements: [
      { id: 'F1', kind: 'footing', level: 'low' },
      { id: 'South', kind: 'wall', level: 'low', openings: [{ id: 'Door' }] },
      { id: 'South2', kind: 'wall', level: 'high' },
    ],
  }
  const listed = (search) =>
    outlineOf(house, 'low', search).map(({ title, rows }) => [title, ...rows.map(({ id }) => id)])

  it('lists a level from the top down, with headers after their wall', () => {
    expect(listed(' ').flat()).toEqual(['Walls', 'South', 'Door', 'Footings', 'F1'])
  })

  it('takes a letter or two as part of an id, and not of a kind', () => {
    expect(listed('w')).toEqual([])
  })

  it('searches every level, by id and by kind', () => {
    expect(listed('SOUTH').flat()).toEqual(['high', 'South2', 'low', 'South'])
    expect(listed('headers do').flat()).toEqual(['low', 'Door'])
  })
})

it('writes shares, of which a total of nothing has none', () => {
  expect([formatShare(1, 3), formatShare(1, 999), formatShare(-50, 100), formatShare(5, 0)]).toEqual([
    '33%',
    '<1%',
    '-50%',
    '–',
  ])
})

it('rounds totals so that they balance only if they truly do', () => {
  const rounded = (...pounds) => {
    const [applied, ground, unresolved] = pounds.map((D) => ({ D }))
    return Object.values(wholePounds({ applied, ground, unresolved }, { D: 1 }))
  }
  expect(rounded(100.5, 100.5 - 1e-9, 0)).toEqual([101, 101, 0])
  expect(rounded(100.8, 90.4, 10.4)).toEqual([101, 91, 10])
  expect(rounded(100, 98, 0)).toEqual([100, 98, 0])
})
