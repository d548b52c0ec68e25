// `npm run bench [engine] [command] [window]`: measures the product against its goals.
import { cpus } from 'node:os'

const PARTS = ['engine', 'command', 'window']
const asked = process.argv.slice(2)

console.log(`On ${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`)
for (const part of asked.length ? PARTS.filter((each) => asked.includes(each)) : PARTS) {
  const { measure } = await import(`./${part}.js`)
  for await (const { name, value, unit = 'ms', goal = Infinity } of measure()) {
    const verdict = goal < Infinity ? `goal ${goal}: ${value <= goal ? 'met' : 'MISSED'}` : ''
    console.log(
      `${name.padEnd(64)}${String(Number(value.toPrecision(3))).padStart(7)} ${unit.padEnd(7)}${verdict}`.trimEnd(),
    )
    if (!(value <= goal)) process.exitCode = 1
  }
}
