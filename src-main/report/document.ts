/** What each writer of a file gives back, and how it tells of its progress. */
import type { Progress } from '@shared/report'

export interface Document {
  bytes: Uint8Array
  warnings: string[]
}

export type Reporter = (progress: Progress) => void
