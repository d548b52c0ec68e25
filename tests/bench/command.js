// The built command, as a whole process each time.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { built, loadpath } from '../support/command.js'
import { furnishedHouse } from '../support/ifc-files.js'
import { street } from './houses.js'
import { inTurn, medianOf, timeMs } from './timing.js'

/** Status 1 means that a member fails, which is a complete run too. */
function checkEnding(code, stderr) {
  if (code !== 0 && code !== 1) throw new Error(`The command ended with ${code}: ${stderr}`)
}

const commandMs = (...args) => timeMs(() => loadpath(...args).then(({ code, stderr }) => checkEnding(code, stderr)))

function peakMb(file) {
  const printPeak = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
  const args = ['--import', printPeak, built('main/cli.js'), 'analyze', file]
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] })
  checkEnding(status, stderr)
  return Number(stderr) / 1e3
}

export async function* measure(examples, folder) {
  const streetFile = folder.file('street.json')
  writeFileSync(streetFile, JSON.stringify(street(examples[0].house, 100)))
  yield { name: 'Peak memory for a street of 100 (MB)', goal: 1000, values: [peakMb(streetFile)] }

  const analyzeMs = ({ file }) => medianOf(5, () => commandMs('analyze', file))
  yield { name: '`loadpath analyze` (ms)', goal: 500, values: await inTurn(examples, analyzeMs) }
  const reportMs = ({ file }) => commandMs('report', file, '-o', folder.file('package.pdf'))
  yield { name: '`loadpath report` (ms)', goal: 5000, values: await inTurn(examples, reportMs) }
  const sheetsMs = ({ file }) => commandMs('sheets', file, '-o', folder.file('sheets.pdf'))
  const sheetsRatio = (example) => medianOf(3, async () => (await sheetsMs(example)) / (await reportMs(example)))
  yield { name: '`loadpath sheets`, over `loadpath report`', goal: 1, values: await inTurn(examples, sheetsRatio) }

  const [model, file] = [folder.file('house.ifc'), folder.file('imported.json')]
  writeFileSync(model, furnishedHouse(2100))
  const importRatio = async () => (await commandMs('convert', model, file)) / (await reportMs({ file }))
  yield { name: 'Importing 3 MB of IFC, over its `loadpath report`', goal: 1, values: [await medianOf(3, importRatio)] }
}
