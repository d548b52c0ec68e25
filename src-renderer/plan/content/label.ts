/** The plan's labels, which may belong to a mark. */
import type * as shared from '@shared/picture/labels'
import type { Mark } from './marks'

export type Label = shared.Label & { mark?: Mark }
export type PlacedLabel = shared.PlacedLabel<Label>
