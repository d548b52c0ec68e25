/** Has the main process read an IFC file, and follows its progress. Closing the dialog stops it. */
import { sourcesOf } from '@shared/house/revision'
import type { House } from '@shared/house/schema'
import type { Imported, ImportFile } from '@shared/imports'
import type { Progress } from '@shared/report'
import { messageOf } from '@shared/text'
import { useIntervalFn } from '@vueuse/core'
import { onScopeDispose, shallowRef } from 'vue'
import { base64Of } from '../host/base64'
import { desktop, service } from '../host/service'

const POLL_MS = 150

async function importFileOf(file: File | string): Promise<ImportFile> {
  if (typeof file === 'string') return { path: file }
  const path = desktop?.pathOf(file)
  return path ? { path } : { name: file.name, base64: await base64Of(file) }
}

/** `file` was dropped, or is a path. If it is a revision of the one that `house` came from, it is placed as that was. */
export function useReading(file: File | string, house: House) {
  const ticket = crypto.randomUUID()
  const progress = shallowRef<Progress>({ done: 0, doing: 'Starting' })
  const imported = shallowRef<Imported | null>(null)
  const refusal = shallowRef<string | null>(null)
  let isStopped = false

  const { pause } = useIntervalFn(async () => {
    progress.value = (await service.importProgress(ticket).catch(() => null)) ?? progress.value
  }, POLL_MS)

  async function read(): Promise<void> {
    const given = await importFileOf(file)
    const placement = house.imported && {
      turnDeg: house.imported.turnDeg,
      shift: house.imported.shift,
      sources: sourcesOf(house),
    }
    if (!isStopped) imported.value = await service.importIfc(ticket, given, placement)
  }

  read()
    .catch((error: unknown) => (refusal.value = messageOf(error)))
    .finally(pause)

  onScopeDispose(() => {
    isStopped = true
    if (!imported.value && refusal.value === null) service.cancelImport(ticket).catch(() => undefined)
  })
  return { progress, imported, refusal }
}
