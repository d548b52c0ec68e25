/** Every message from a window comes through here, and is checked before a handler sees it. */
import type { Reply, Service } from '@shared/api'
import { calculatorRequest } from '@shared/results/calculators'
import { spanQuery } from '@shared/house/design-schema'
import { DOCUMENT_KINDS, reportRequest } from '@shared/report'
import { dialogInputsSchema, panelsSchema } from '@shared/settings'
import { z } from 'zod'
import { InputError } from '../project/errors'
import { refilled } from './attachments'
import { replyFrom, type Answers } from './reply'

/** Its handler validates it, with messages that name the element. */
const house = z.looseObject({})
const text = z.string().max(4096)

const ARGUMENTS: Record<keyof Service, z.ZodType<unknown[]>> = {
  analyze: z.tuple([house]),
  glance: z.tuple([house, house, z.object({ level: z.string(), rated: z.boolean() })]),
  revise: z.tuple([house, house]),
  inspect: z.tuple([house, text, text.optional()]),
  traceForce: z.tuple([house, z.int().min(0), text]),
  rate: z.tuple([house, text]),
  compare: z.tuple([house, house]),
  chosenSizes: z.tuple([house]),
  frame: z.tuple([house]),
  spans: z.tuple([z.array(spanQuery).max(10_000)]),
  firstHouse: z.tuple([]),
  holdAttachment: z.tuple([z.string()]),
  examples: z.tuple([]),
  openExample: z.tuple([text]),
  open: z.tuple([text]),
  openBytes: z.tuple([text, z.string()]),
  settings: z.tuple([]),
  rememberPanels: z.tuple([panelsSchema]),
  rememberInputs: z.tuple([dialogInputsSchema]),
  forgetRecent: z.tuple([]),
  save: z.tuple([text, house, text.nullish()]),
  earlierSaves: z.tuple([text]),
  earlierHouse: z.tuple([text, z.int()]),
  keepUnsaved: z.tuple([z.uuid(), house, z.object({ path: text.nullable(), stamp: text.optional() })]),
  listUnsaved: z.tuple([]),
  listUnsavedElsewhere: z.tuple([]),
  recoverUnsaved: z.tuple([z.uuid()]),
  dropUnsaved: z.tuple([z.uuid()]),
  listFolder: z.tuple([text.nullish(), z.enum(Object.keys(DOCUMENT_KINDS)).nullish()]),
  render: z.tuple([text, house, reportRequest]),
  renderCalculator: z.tuple([calculatorRequest]),
  renderProgress: z.tuple([text]),
  cancelRender: z.tuple([text]),
  importIfc: z.tuple([
    text,
    z.union([z.strictObject({ path: text }), z.strictObject({ name: text, base64: z.string() })]),
    z
      .object({
        turnDeg: z.number(),
        shift: z.tuple([z.number(), z.number(), z.number()]),
        sources: z.array(z.string()).optional(),
      })
      .nullish(),
  ]),
  importProgress: z.tuple([text]),
  cancelImport: z.tuple([text]),
  saveDocument: z.tuple([text, z.string()]),
}

const isMethod = (name: unknown): name is keyof Service => typeof name === 'string' && Object.hasOwn(ARGUMENTS, name)

export function dispatch(service: Answers, method: unknown, args: unknown): Promise<Reply> {
  return replyFrom(() => {
    if (!isMethod(method)) throw new InputError('Loadpath has no such request.')
    const checked = ARGUMENTS[method].safeParse(args)
    if (!checked.success) throw new InputError(`The request "${method}" came with the wrong arguments.`)
    return Reflect.apply(service[method], service, checked.data.map(refilled))
  })
}
