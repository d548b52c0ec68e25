// The engine alone, bundled as it is in the product, and warm.
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { build } from 'vite'
import { alias } from '../../config/aliases.ts'
import { beams, street, typicalHouse } from './houses.js'
import { medianMs, medianOf } from './timing.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

export async function* measure() {
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    ssr: { noExternal: true },
    build: { ssr: here('../../src-main/engine/index.ts'), outDir: here('../.output/bench'), emptyOutDir: true },
  })
  // As every host does: see src-main/hosts/tuning.ts.
  setFlagsFromString('--no-allocation-site-pretenuring')
  const { analyze } = await import('../.output/bench/index.js')
  const time = (house, iterations) => medianMs(() => void analyze(house), iterations)

  yield { name: 'The typical house, warm', goal: 25, value: await time(typicalHouse()) }
  yield { name: 'A beam of 2,000, warm', value: (await time(beams(2000))) / 2000 }
  // Side by side, since the machine's speed drifts.
  const [short, long] = [street(10), street(100)]
  const msFor = (house) => analyze(house).timing.analysisMs
  await time(short)
  const ratio = await medianOf(5, async () => msFor(long) / (await medianOf(5, () => msFor(short))))
  yield { name: 'A street of 100 houses against one of 10', goal: 12, unit: 'times', value: ratio }
}
