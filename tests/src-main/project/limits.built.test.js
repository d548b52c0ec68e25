import { truncateSync, writeFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { loadpath, scratchFolder } from '../../support/command.js'
import { shed } from '../../support/shed.js'

const folder = scratchFolder()
// Time is capped by the test's own timeout.
beforeAll(() => void vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=256'))
afterAll(() => {
  vi.unstubAllEnvs()
  folder.remove()
})

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const post = (i, more) => ({ id: `P${i}`, kind: 'post', level: 'main', at: [i, 0], ...more })
const slab = (i, corners) => ({ id: `S${i}`, kind: 'slab', level: 'main', outline: many(corners, (j) => [j, j % 2]) })
const holding = (...elements) => JSON.stringify(shed({ elements }))

async function refuses(path, words) {
  const { code, stdout, stderr } = await loadpath('analyze', path)
  expect([code, stdout]).toEqual([2, ''])
  expect(stderr).toContain(words)
  expect(stderr.length).toBeLessThan(3000)
}

test.each([
  ['32 MB of text', () => ' '.repeat(33 * 2 ** 20) + holding()],
  ['1,000,000 values', () => `[${'0,'.repeat(10_000_000)}]`],
  ['32 levels of nesting', () => '{"a":'.repeat(1_000_000)],
  ['20,000 elements', () => holding(...many(20_001, post))],
  ['100 levels', () => JSON.stringify(shed({ levels: many(101, (i) => ({ id: `L${i}`, height: 8 })) }))],
  ['500 corners', () => holding(slab(0, 100_000))],
  [
    '100 corners',
    () => holding({ id: 'R', kind: 'roof', level: 'main', pitch: 6, outline: many(101, (i) => [i, (i * i) / 100]) }),
  ],
  ['100,000 corners in all', () => holding(...many(201, (i) => slab(i, 500)))],
  ['1,000 entries', () => holding(post(0, { loads: many(1001, () => ({ type: 'D', lb: 1 })) }))],
  ['10,000 characters', () => JSON.stringify(shed({ name: 'x'.repeat(1_000_000) }))],
])('refuses more than %s in 256 MB of memory', async (limit, make) => {
  writeFileSync(folder.file('large.json'), make())
  await refuses(folder.file('large.json'), `has more than ${limit}, which is Loadpath's limit`)
})

test('refuses a file of more than 200 MB without reading it', async () => {
  writeFileSync(folder.file('huge.loadpath'), '')
  truncateSync(folder.file('huge.loadpath'), 201 * 2 ** 20)
  await refuses(folder.file('huge.loadpath'), 'has more than 200 MB')
})

test('reads a house with megabytes of padding in that memory', async () => {
  writeFileSync(folder.file('padded.json'), ' '.repeat(30 * 2 ** 20) + holding())
  expect(await loadpath('analyze', folder.file('padded.json'))).toMatchObject({ code: 0, stderr: '' })
})

test('tells of only the first few of very many faults', async () => {
  writeFileSync(folder.file('wrong.json'), holding(...many(20_000, (i) => post(i, { hieght: 8 }))))
  await refuses(folder.file('wrong.json'), 'There are more after these.')
})
