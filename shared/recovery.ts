/** The part of the API that recovers work: a project's earlier saves, and edits that are not saved yet. */
import type { House } from './house/schema'

export interface OpenedHouse {
  house: House
  /** Null for a house with no `.loadpath` file, such as an example or a house read from JSON. */
  path: string | null
  /** A hash of the file as it was read. A save passes it back, to detect that the file has changed since. */
  stamp?: string
  /** True for recovered work, which differs from its file. */
  unsaved?: boolean
  /** Set if the file's characters may have been misread. */
  warning?: string
  /** The path of an IFC file that the app was started on. The house is then an empty one. */
  toImport?: string
}

export interface EarlierSave {
  id: number
  /** In ISO 8601. */
  savedAt: string
}

export interface UnsavedWork {
  /** The id of the window that made it. */
  id: string
  name: string
  path: string | null
  keptAt: string
}

export interface RecoveryService {
  /** The latest save comes first, and is the one that the file opens as. */
  earlierSaves(path: string): Promise<EarlierSave[]>
  earlierHouse(path: string, id: number): Promise<House>
  /** Replaces the window's recovery copy. `id` is a UUID. */
  keepUnsaved(id: string, house: House, file: Pick<OpenedHouse, 'path' | 'stamp'>): Promise<void>
  /** The latest comes first. Copies in use by another Loadpath process are left out. */
  listUnsaved(): Promise<UnsavedWork[]>
  /** The copies that `listUnsaved` leaves out. They can be recovered once their Loadpath has stopped. */
  listUnsavedElsewhere(): Promise<UnsavedWork[]>
  /** The copy stays until it is dropped, and no other Loadpath is offered it meanwhile. */
  recoverUnsaved(id: string): Promise<OpenedHouse>
  dropUnsaved(id: string): Promise<void>
}
