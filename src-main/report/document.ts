/** What each writer of a file gives back, and how it tells of its progress. */
import type { Progress } from '@shared/report'
import type { SetOutline } from '@shared/sheets'

export interface Document {
  bytes: Uint8Array
  warnings: string[]
  outline?: SetOutline
}

export type Reporter = (progress: Progress) => void
