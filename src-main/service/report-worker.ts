/** The entry of a thread that makes one document, and ends. */
import { parentPort, workerData } from 'node:worker_threads'
import type { CalculatorRequest } from '@shared/results/calculators'
import type { Rendered, ReportRequest } from '@shared/report'
import { validHouse } from '../project/valid'
import { render } from '../report'
import type { Document } from '../report/document'
import { replyFrom } from './reply'

export type ReportJob = { house: unknown; request: ReportRequest } | { calculator: CalculatorRequest }

const job = workerData as ReportJob

void replyFrom(async (): Promise<Rendered> => {
  const { bytes, warnings, outline }: Document =
    'calculator' in job
      ? await (await import('../report/sections/calculator-page')).calculatorPage(job.calculator)
      : await render(validHouse(job.house), job.request, (progress) => parentPort?.postMessage({ progress }))
  return { base64: Buffer.from(bytes).toString('base64'), warnings, outline }
}).then((reply) => parentPort?.postMessage({ reply }))
