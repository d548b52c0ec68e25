/** The entry of a thread that imports one IFC file, and ends. */
import { parentPort, workerData } from 'node:worker_threads'
import type { ImportFile, Placement } from '@shared/imports'
import type { Progress } from '@shared/report'
import type { Reply } from '@shared/api'
import { importIfc } from '../ifc/import'
import { readWhole } from '../project/disk'
import { tooLarge } from '../project/errors'
import { replyFrom, Written } from './reply'

export interface ImportJob {
  file: ImportFile
  placement?: Placement | null
  limits: { megabytes: number; memoryMegabytes: number; seconds: number }
}

export type ImportMessage = { progress: Progress } | { reply: Reply } | { isOutOfMemory: true }

const { file, placement, limits } = workerData as ImportJob
const send = (message: ImportMessage): void => parentPort?.postMessage(message)

interface Memory {
  buffer: ArrayBuffer
  grow(pages: number): number
}
declare const WebAssembly: { Memory: { prototype: Memory } }

/** A thread's resource limits leave out WebAssembly's memory, which web-ifc grows through this method. Each gets half. */
function capWebAssembly(): void {
  const { grow } = WebAssembly.Memory.prototype
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * 2 ** 16 <= limits.memoryMegabytes * 2 ** 19) return grow.call(this, pages)
    send({ isOutOfMemory: true })
    throw new RangeError('Past the limit of memory')
  }
}

capWebAssembly()
void replyFrom(async () => {
  const name = 'path' in file ? file.path : file.name
  const bytes = 'path' in file ? await readWhole(name, limits.megabytes) : Buffer.from(file.base64, 'base64')
  if (bytes.length > limits.megabytes * 2 ** 20) throw tooLarge(name, limits.megabytes, 'MB')
  const imported = await importIfc(bytes, { name, placement, onProgress: (progress) => send({ progress }) })
  return new Written(JSON.stringify(imported))
}).then((reply) => send({ reply }))
