import { produce } from 'immer'
import { expect, it, vi } from 'vitest'
import { addLevel, removeLevel } from '../../../shared/house/edits/levels.ts'
import { setLogo } from '../../../shared/house/edits/sheets.ts'
import { changeUnderlay, setUnderlay } from '../../../shared/house/edits/underlay.ts'
import { holdAttachment, refilled } from '../../../src-main/service/attachments.ts'
import { withoutFileData } from '../../../src-renderer/host/attachments.ts'
import { houseOf } from '../../support/houses.js'

const traced = () =>
  produce(houseOf([]), (draft) =>
    setUnderlay(draft, 'main', { file: 'a', origin: [0, 0], feetPerUnit: 1 }, { id: 'a', name: 'a.png', data: 'QUJD' }),
  )

it('sends a file once, however the house is edited, and the service has the house whole', async () => {
  const hold = vi.fn(holdAttachment)
  const house = traced()
  const moved = produce(house, (draft) => changeUnderlay(draft, 'main', { origin: [5, 5] }))
  expect(moved.attachments).toBe(house.attachments)
  for (const each of [house, moved]) {
    const sent = await withoutFileData('save', ['job.loadpath', each], hold)
    expect(JSON.stringify(sent)).not.toContain('QUJD')
    expect(sent.map(refilled)).toEqual(['job.loadpath', each])
  }
  expect(hold).toHaveBeenCalledTimes(1)
})

it('tells the engine of no file', async () => {
  const hold = vi.fn()
  expect((await withoutFileData('analyze', [traced()], hold))[0]).not.toHaveProperty('attachments')
  expect(hold).not.toHaveBeenCalled()
})

it('sends a document the logo alone, which outlasts the underlays', async () => {
  const logo = { id: 'logo', name: 'logo.png', data: 'REVG' }
  const house = produce(traced(), (draft) => setLogo(draft, logo))
  const [, sent] = await withoutFileData('render', ['ticket', house], holdAttachment)
  expect(refilled(sent).attachments).toEqual([logo])
  expect(produce(house, (draft) => setUnderlay(draft, 'main')).attachments).toEqual([logo])
  expect(produce(house, (draft) => setLogo(draft))).toEqual(traced())
})

it('refuses a house whose file never came, rather than save it without', () => {
  expect(() => refilled({ attachments: [{ id: 'a', name: 'a.png', held: 'unknown' }] })).toThrow('did not arrive')
})

it('keeps a file for as long as a level uses it', () => {
  const shared = produce(traced(), (draft) => {
    addLevel(draft, 'main', 'loft')
    removeLevel(draft, 'main')
  })
  expect(shared.attachments).toHaveLength(1)
  expect(produce(shared, (draft) => removeLevel(draft, 'loft'))).not.toHaveProperty('attachments')
})
