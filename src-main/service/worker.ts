/** The worker thread. It answers jobs in the order that they come. */
import type { Reply } from '@shared/api'
import { parentPort } from 'node:worker_threads'
import { forgetStep, JOBS, type Jobs } from './jobs'
import { replyFrom } from './reply'
import { sweep } from './sweep'

let previous: keyof Jobs | undefined

parentPort?.on('message', async ({ ticket, job, args }: { ticket: number; job: keyof Jobs; args: unknown[] }) => {
  const reply: Reply = await replyFrom(() => Reflect.apply(JOBS[job], undefined, args))
  parentPort?.postMessage({ ticket, reply })
  // One glance follows another in a drag that is too quick for revisions.
  if (job === 'revise' || (job === 'glance' && previous === job)) {
    forgetStep()
    sweep()
  }
  previous = job
})
