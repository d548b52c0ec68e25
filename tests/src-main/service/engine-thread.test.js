import { expect, test } from 'vitest'
import { startEngine } from '../../../src-main/service/engine-thread.ts'

const FRAGILE_WORKER = `
  import { parentPort } from 'node:worker_threads'
  parentPort.on('message', ({ ticket, args: [word] }) => {
    if (word === 'die') throw new Error('out of memory')
    parentPort.postMessage({ ticket, reply: { json: word.toUpperCase() } })
  })`

test('a worker that dies costs a message, and the next job gets a new one', async () => {
  const engine = startEngine(new URL(`data:text/javascript,${encodeURIComponent(FRAGILE_WORKER)}`))
  try {
    expect(await Promise.all(['a', 'b'].map((word) => engine.run('analyze', word)))).toEqual([
      { json: 'A' },
      { json: 'B' },
    ])
    await expect(engine.run('analyze', 'die')).rejects.toThrow('an internal error (out of memory)')
    expect(await engine.run('analyze', 'c')).toEqual({ json: 'C' })
  } finally {
    engine.stop()
  }
})

test('a worker that hangs costs a message too', async () => {
  const engine = startEngine(new URL('data:text/javascript,for (;;);'), 50)
  await expect(engine.run('analyze', {})).rejects.toThrow('The analysis took too long and was stopped')
})
