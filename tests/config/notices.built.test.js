import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { built } from '../support/command.js'

const notices = () => readFileSync(built('NOTICES.txt'), 'utf8')

test('the notices name the code, the fonts and the data that ship', () => {
  for (const name of ['three', 'better-sqlite3', 'pdfkit', '@fontsource-variable/inter', 'dejavu-fonts-ttf'])
    expect(notices()).toContain(`=\n${name} `)
  expect(notices()).toContain('SIL OPEN FONT LICENSE')
  expect(notices()).toContain('materials/steel-w.json: AISC')
})

test('nothing that ships is copyleft but web-ifc, which is kept apart and unchanged', () => {
  const licenses = [...notices().matchAll(/=\n(\S+) \d\S* \((.*)\)\n/g)].map(([, name, license]) => [name, license])
  expect(licenses).toContainEqual(['three', 'MIT'])
  expect(licenses.filter(([, license]) => /GPL|MPL|EPL|CDDL|-SA/.test(license))).toEqual([['web-ifc', 'MPL-2.0']])
})
