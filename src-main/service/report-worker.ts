/** The entry of a thread that makes one document, and ends. */
import { parentPort, workerData } from 'node:worker_threads'
import type { Rendered, ReportRequest } from '@shared/report'
import { validHouse } from '../project/valid'
import { render } from '../report'
import { replyFrom } from './reply'

const { house, request } = workerData as { house: unknown; request: ReportRequest }

void replyFrom(async (): Promise<Rendered> => {
  const { bytes, warnings } = await render(validHouse(house), request, (progress) =>
    parentPort?.postMessage({ progress }),
  )
  return { base64: Buffer.from(bytes).toString('base64'), warnings }
}).then((reply) => parentPort?.postMessage({ reply }))
