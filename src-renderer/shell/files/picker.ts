import type { FolderListing } from '@shared/api'
import { isIfcName } from '@shared/imports'
import { documentKindOf } from '@shared/report'
import { messageOf } from '@shared/text'
import { ref, shallowRef } from 'vue'
import { resolvePath, splitPath, withExtension } from '../../host/paths'
import { service } from '../../host/service'
import type { Picking } from '../../stores/files'

/** What the file picker does, apart from how it looks. */
export function usePicker(picking: Picking) {
  const listing = shallowRef<FolderListing | null>(null)
  const kind = picking.mode === 'import' ? 'ifc' : documentKindOf(picking.name)
  const typed = ref(picking.name)
  const problem = ref<string | null>(null)
  /** The file that saving would replace, while its user is asked. */
  const replacing = ref<string | null>(null)
  const busy = ref(false)
  let queue = Promise.resolve()

  /**
   * Requests run in order, so that a name typed before its folder has been listed is still looked up in that folder.
   */
  function attempt(work: () => Promise<void>): void {
    queue = queue.then(async () => {
      problem.value = replacing.value = null
      busy.value = true
      await work().catch((error: unknown) => (problem.value = messageOf(error)))
      busy.value = false
    })
  }

  let finished = false
  async function use(path: string): Promise<void> {
    if (finished) return
    await picking.use(path)
    finished = true
    picking.finish(true)
  }

  async function list(path?: string): Promise<void> {
    const found = await service.listFolder(path, kind)
    const isShown = (name: string): boolean => picking.mode !== 'save' || kind === 'ifc' || !isIfcName(name)
    listing.value = { ...found, entries: found.entries.filter(({ name, isFolder }) => isFolder || isShown(name)) }
  }

  async function submit(): Promise<void> {
    const text = typed.value.trim()
    if (!text) throw new Error('Type a file name, or choose one from the list.')
    const { folder, name } = splitPath(resolvePath(listing.value?.path ?? '~', text))
    const parent = folder ? await service.listFolder(folder, kind) : null
    if (!parent || ['', '.', '..'].includes(name) || parent.entries.some((e) => e.isFolder && e.name === name)) {
      await list(folder + name)
      typed.value = picking.name
      return
    }
    const wanted =
      picking.mode !== 'save' && (/\.json$/i.test(name) || isIfcName(name)) ? name : withExtension(name, kind)
    const path = resolvePath(parent.path, wanted)
    // Some file systems ignore case, so the user is asked before replacing a name that differs only in case.
    const exists = parent.entries.some((entry) => entry.name.toLowerCase() === wanted.toLowerCase())
    if (picking.mode === 'save' && exists) replacing.value = path
    else await use(path)
  }

  attempt(list)

  return {
    kind,
    listing,
    typed,
    problem,
    replacing,
    busy,
    browse: (path: string) => attempt(() => list(path)),
    submit: () => attempt(submit),
    replace: (path: string) => attempt(() => use(path)),
  }
}
