/** The part of the API that keeps work: a project's earlier saves, and edits that are not saved yet. */
import type { House } from './house/schema'

export interface OpenedHouse {
  house: House
  /** Null until it has a `.loadpath` file: for an example, and for a house read from JSON. */
  path: string | null
  /** Of the file's bytes as they were read. A save gives it back, to learn whether they have changed since. */
  stamp?: string
  /** Of recovered work, which is not what its file holds. */
  unsaved?: boolean
  /** Set where its letters may have been misread. */
  warning?: string
}

export interface EarlierSave {
  id: number
  /** In ISO 8601. */
  savedAt: string
}

export interface UnsavedWork {
  /** Of the window that made it. */
  id: string
  name: string
  path: string | null
  keptAt: string
}

export interface RecoveryService {
  /** The latest first, which is the house that the file opens as. */
  earlierSaves(path: string): Promise<EarlierSave[]>
  earlierHouse(path: string, id: number): Promise<House>
  /** Replaces the window's recovery copy. `id` is a UUID. */
  keepUnsaved(id: string, house: House, file: Pick<OpenedHouse, 'path' | 'stamp'>): Promise<void>
  /** The latest first. Those of another running Loadpath are left out, but not those of this one's windows. */
  listUnsaved(): Promise<UnsavedWork[]>
  /** The copy stays until it is dropped, and no other Loadpath is offered it meanwhile. */
  recoverUnsaved(id: string): Promise<OpenedHouse>
  dropUnsaved(id: string): Promise<void>
}
