import { readFileSync, writeFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { loadpath, scratchFolder } from '../../support/command.js'
import { collisions, readPdf } from '../../support/documents.js'
import { beam, founded, houseOf, post } from '../../support/houses.js'

const folder = scratchFolder()
afterAll(folder.remove)

const house = (plf) =>
  houseOf([
    beam('B', [0, 0], [10, 0], { existing: true, member: { section: '3-2x12' }, loads: [{ type: 'L', plf }] }),
    founded(post('P1', [0, 0]), post('P2', [10, 0])),
  ])

function file(name, data) {
  writeFileSync(folder.file(name), JSON.stringify(data))
  return folder.file(name)
}

test('two files are compared, as text and as JSON', async () => {
  const [before, after, heavy] = [200, 250, 2000].map((plf) => file(`${plf}.json`, house(plf)))
  const text = await loadpath('compare', before, after)
  expect(text.code).toBe(0)
  expect(text.stdout).toMatch(/B +beam +3-2x12 DF-L No.2 +2,000 +2,500 +\+25% +Still passes .* Floor live \+25%/)
  const json = await loadpath('compare', before, heavy, '--json')
  expect(json.code).toBe(1)
  expect(JSON.parse(json.stdout).changes[0]).toMatchObject({
    id: 'B',
    percent: expect.closeTo(900),
    after: { status: 'fails' },
  })
})

test('a baseline survives convert both ways, and is a section of the report', async () => {
  const baselines = [{ name: 'As built', house: house(200) }]
  const [project, back, pdf] = ['job.loadpath', 'back.json', 'job.pdf'].map(folder.file)
  await loadpath('convert', file('job.json', { ...house(250), baselines }), project)
  await loadpath('convert', project, back)
  expect(JSON.parse(readFileSync(back, 'utf8')).baselines).toEqual(baselines)
  expect((await loadpath('compare', project)).stdout).toMatch(/its baseline "As built"[^]*2,000 +2,500/)
  await loadpath('report', project, '-o', pdf, '--sections', 'comparison')
  const read = await readPdf(pdf)
  expect(read.text).toMatch(/As built[^]*2,000 2,500 \+25% Still passes[^]*503\.3/)
  expect(collisions(read)).toEqual([])
})

test.each([
  [undefined, [], /has no baseline\./],
  [[{ name: 'A', house: house(1) }], ['--baseline', 'B'], /no baseline "B"\. It has "A"/],
  [[{ name: 'A', house: { format: 'loadpath/1' } }], [], /baseline cannot be read: .*"levels"/],
])('a baseline that cannot be had is explained: %#', async (baselines, options, message) => {
  const { code, stderr } = await loadpath('compare', file('odd.json', { ...house(250), baselines }), ...options)
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
})
