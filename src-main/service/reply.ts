import type { Reply, Service } from '@shared/api'
import { messageOf } from '@shared/text'
import { InputError } from '../project/errors'

export const explain = (error: unknown): string =>
  error instanceof InputError
    ? error.message
    : `Loadpath had an internal error (${messageOf(error)}). The house is unchanged.`

/** An answer that is already written as JSON. */
export class Written {
  constructor(readonly json: string) {}
}

/** The service as a host holds it: any answer may be written already. */
export type Answers = {
  [Method in keyof Service]: (
    ...args: Parameters<Service[Method]>
  ) => Promise<Awaited<ReturnType<Service[Method]>> | Written>
}

/** Errors cross a thread or a process as text. */
export async function replyFrom(work: () => unknown): Promise<Reply> {
  try {
    const value = await work()
    return value instanceof Written ? { json: value.json } : { value }
  } catch (error) {
    return { error: explain(error) }
  }
}
