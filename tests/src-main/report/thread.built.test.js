import { existsSync, readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { createReports } from '../../../src-main/service/reports'
import { built, fixture, scratchFolder } from '../../support/command.js'
import { beamsNamed } from './houses.js'

const folder = scratchFolder()
afterAll(folder.remove)
const reports = createReports(() => undefined, built('main/report-worker.js'))

test('a document shows progress and can be canceled, while another is made', async () => {
  const long = reports.render('long', JSON.parse(readFileSync(fixture('typical-house.json'))), { format: 'pdf' })
  const short = reports.render('short', beamsNamed(['A']), { format: 'csv' })
  expect(await reports.renderProgress('long')).toMatchObject({ done: 0 })
  await reports.cancelRender('long')
  expect(await long).toBeNull()
  expect(await reports.renderProgress('long')).toBeNull()
  expect(Buffer.from((await short).base64, 'base64').toString()).toContain('A,main,2-2x10')
})

test('a bad house is explained, and only documents are saved', async () => {
  await expect(reports.render('bad', beamsNamed(['A', 'A']), { format: 'pdf' })).rejects.toThrow(/\bA\b/)
  await expect(reports.saveDocument(folder.file('house.loadpath'), 'AAAA')).rejects.toThrow('.pdf')
  expect(existsSync(folder.file('house.loadpath'))).toBe(false)
})
