/** The bubbles that call the details out on the plans. */
import type { Member } from '@shared/results/results'
import type { Tag } from '../../drawing/tags'
import type { SheetContext } from '../context'

export type DetailPlan =
  { kind: 'foundation' } | { kind: 'framing'; members: readonly Member[] } | { kind: 'lateral'; level: string }

export const detailTags: (context: SheetContext, plan: DetailPlan) => Tag[] = () => []
