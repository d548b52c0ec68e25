// `npm run bench [engine] [command] [window]`: measures the product against its goals.
import { cpus } from 'node:os'

// Each part is loaded only when it runs, so that the engine is timed without the browser's driver in memory.
const PARTS = {
  engine: () => import('./engine.js'),
  command: () => import('./command.js'),
  window: () => import('./window.js'),
}
const asked = process.argv.slice(2)

console.log(`On ${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`)
for (const [part, load] of Object.entries(PARTS)) {
  if (asked.length && !asked.includes(part)) continue
  const { measure } = await load()
  for await (const { name, value, unit = 'ms', goal = Infinity } of measure()) {
    const verdict = goal < Infinity ? `goal ${goal}: ${value <= goal ? 'met' : 'MISSED'}` : ''
    console.log(
      `${name.padEnd(64)}${String(Number(value.toPrecision(3))).padStart(7)} ${unit.padEnd(7)}${verdict}`.trimEnd(),
    )
    if (!(value <= goal)) process.exitCode = 1
  }
}
