/** The API's handlers, which both hosts offer to the window. */
import { EXAMPLES } from '@resources/examples'
import { access } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { emptyHouse } from '@shared/house/defaults'
import { isIfcName } from '@shared/imports'
import type { OpenedHouse } from '@shared/recovery'
import { MAX_RECENT_FILES, type Settings } from '@shared/settings'
import { InputError } from '../project/errors'
import { earlierHouse, earlierSaves, houseFromBytes, isProjectPath, readStamped, writeHouse } from '../project/files'
import { openRecovery } from '../project/recovery'
import { changeSettings, readSettings, settingsFolder } from '../project/settings'
import { validHouse } from '../project/valid'
import { holdAttachment } from './attachments'
import type { Engine } from './engine-thread'
import { fullPath, listFolder } from './folders'
import { createImports } from './imports'
import type { Answers } from './reply'
import { createReports } from './reports'

export interface HostedService extends Answers {
  /** As the host quits. Unsaved work is offered at the next start, unless its user chose to discard it. */
  close(options?: { discard?: boolean }): void
  /** Where the user last opened or saved a file, since the app started. */
  lastFolder(): string | undefined
}

async function settings(): Promise<Settings> {
  const kept = readSettings()
  const found = await Promise.allSettled(kept.recent.map((path) => access(path)))
  return { ...kept, recent: kept.recent.filter((_, i) => found[i].status === 'fulfilled') }
}

/** `firstFile` is the file that the app was started on. */
export function createService({ engine, firstFile }: { engine: Engine; firstFile?: string }): HostedService {
  const recovery = openRecovery(join(settingsFolder(), 'recovery'))
  /** npm runs a script in the package's folder, and remembers the user's. */
  const startFolder = process.env.INIT_CWD ?? process.cwd()
  const { cancelImports, ...imports } = createImports()
  let folder: string | undefined

  function noteUse(path: string): void {
    folder = dirname(path)
    changeSettings({ recent: [...new Set([path, ...readSettings().recent])].slice(0, MAX_RECENT_FILES) })
  }

  async function open(given: string): Promise<OpenedHouse> {
    const path = fullPath(given)
    let warning: string | undefined
    const { house, stamp } = await readStamped(path, (words) => (warning = words))
    noteUse(path)
    return isProjectPath(path) ? { house, path, stamp, warning } : { house, path: null, warning }
  }

  async function openBytes(name: string, base64: string): Promise<OpenedHouse> {
    let warning: string | undefined
    const house = await houseFromBytes(Buffer.from(base64, 'base64'), name, (words) => (warning = words))
    return { house, path: null, warning }
  }

  async function save(given: string, house: unknown, stamp?: string | null): Promise<string | null> {
    const path = fullPath(given)
    if (!isProjectPath(path)) throw new InputError(`Cannot save ${path}: end its name with .loadpath.`)
    const written = await writeHouse(path, validHouse(house), stamp ?? undefined)
    noteUse(path)
    return written
  }

  async function openExample(id: string): Promise<OpenedHouse> {
    const example = EXAMPLES.find((each) => each.id === id)
    if (!example) throw new InputError(`There is no example called "${id}".`)
    return { house: validHouse(example.house), path: null }
  }

  /** The engine answers for the first house while the page loads, and keeps that answer for when it is asked. */
  async function prepare(): Promise<void> {
    if (firstFile && isIfcName(firstFile)) return
    const { house } = await (firstFile ? readStamped(fullPath(firstFile)) : openExample(EXAMPLES[0].id))
    await engine.run('analyze', { ...house, baselines: undefined, attachments: undefined })
  }
  // The window asks again, and is told then of anything wrong.
  prepare().catch(() => undefined)

  return {
    ...createReports((path) => (folder = dirname(path))),
    ...imports,
    importIfc: (ticket, file, placement) =>
      imports.importIfc(ticket, 'path' in file ? { path: fullPath(file.path) } : file, placement),
    analyze: (house) => engine.run('analyze', house),
    glance: (base, house, view) => engine.run('glance', base, house, view),
    revise: (base, house) => engine.run('revise', base, house),
    inspect: (house, id, jointKey) => engine.run('inspect', house, id, jointKey),
    traceForce: (house, index, key) => engine.run('traceForce', house, index, key),
    rate: (house, id) => engine.run('rate', house, id),
    compare: (baseline, house) => engine.run('compare', baseline, house),
    chosenSizes: (house) => engine.run('chosenSizes', house),
    frame: (house) => engine.run('frame', house),
    spans: (queries) => engine.run('spans', queries),
    async firstHouse() {
      if (firstFile && isIfcName(firstFile)) return { house: emptyHouse(), path: null, toImport: firstFile }
      return firstFile ? open(firstFile) : openExample(EXAMPLES[0].id)
    },
    examples: async () => EXAMPLES.map(({ id, name, about }) => ({ id, name, about })),
    openExample,
    holdAttachment,
    open,
    openBytes,
    save,
    earlierSaves: (path) => earlierSaves(fullPath(path)),
    earlierHouse: (path, id) => earlierHouse(fullPath(path), id),
    keepUnsaved: async (id, house, file) => recovery.keep(id, { ...file, house: validHouse(house) }),
    listUnsaved: recovery.list,
    listUnsavedElsewhere: recovery.listHeld,
    recoverUnsaved: recovery.recover,
    dropUnsaved: recovery.drop,
    close(options) {
      cancelImports()
      recovery.close(options)
    },
    lastFolder: () => folder,
    settings,
    rememberPanels: async (panels) => changeSettings({ panels }),
    rememberInputs: async (inputs) => changeSettings({ inputs: { ...readSettings().inputs, ...inputs } }),
    forgetRecent: async () => changeSettings({ recent: [] }),
    listFolder: (path, kind) => listFolder(path ? fullPath(path) : (folder ?? startFolder), kind),
  }
}
