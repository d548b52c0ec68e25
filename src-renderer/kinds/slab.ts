import { SLAB_THICKNESS_IN } from '@shared/house/kinds/slab'
import type { Slab } from '@shared/house/schema'
import type { SlabShape } from '@shared/results/model'
import { formatInches } from '@shared/units'
import { ringsPath } from '../drawing/path'
import { ringOnSheet } from '../drawing/sheet'
import type { Context } from '../fields/common'
import { outlineGroup } from '../fields/outline'
import { fieldsAt, group, type Group } from '../ui/form/form'
import { KEY_AREA } from './geometry'
import type { KindUi } from './kind'
import { AREA_TAG } from './tags'

function slabGroups(_: Slab, context: Context<SlabShape>): Group[] {
  const f = fieldsAt(context.house, context.base)
  return [
    group('Size', [f.inches('thicknessIn', 'Thickness', SLAB_THICKNESS_IN)]),
    outlineGroup(context.house, context.base),
  ]
}

export const SLAB_UI: KindUi<Slab, SlabShape> = {
  icon: 'M1.5 6h13v3.5h-13zM4 12l-1 1.5M8.5 12l-1 1.5M13 12l-1 1.5',
  tool: null,
  groups: slabGroups,
  framing: () => null,
  isArea: true,
  isSupport: false,
  corners: ({ outline }) => outline,
  draw({ outline }, zoom) {
    const body = [ringOnSheet(outline, zoom)]
    return { body, strokes: [['slab', ringsPath(body)]] }
  },
  follow: (shape, { outline }) => ({ ...shape, outline }),
  key: [{ name: 'Slab', strokes: { slab: KEY_AREA } }],
  tag: { ...AREA_TAG, forms: ({ thicknessIn }, { name }) => [[name, `${formatInches(thicknessIn)} slab`], [name]] },
  surface: null,
  wireframe: () => [],
  silhouette: () => [],
}
