/** A member's conditions of service, and the limits that it is sized within. */
import { designRulesOf } from '@shared/house/design-defaults'
import { floorValues } from '@shared/house/kinds/floor'
import { fieldsAt, foldedGroup, only, type Group } from '../ui/form/form'
import type { Context } from './common'
import { kindOf, limitFields, type Framing } from './section'

const ROOM_TEMPERATURE_F = 70

/** `isChecked` is false for trusses and concrete, which take none of this. */
export function serviceGroup(part: Framing, context: Context, isChecked = true): Group {
  const f = fieldsAt(context.house, [...context.base, context.spec ?? 'member'])
  const kind = kindOf(part)
  const use = 'kind' in part && part.kind === 'floor' ? floorValues(part).use : undefined
  const isOutdoors = ['beam', 'header', 'post'].includes(kind) ? 'If under a deck' : use === 'deck' || use === 'balcony'

  const { limits } = designRulesOf(context.house)
  function usualLimit(load: 'Live' | 'Total'): number | string {
    const [floor, roof] = [limits[`floor${load}`], limits[`roof${load}`]]
    if (kind === 'beam' || kind === 'header') return `${floor}, or ${roof} for a roof`
    return kind === 'roof' || use === 'attic' || use === 'ceiling' ? roof : floor
  }

  const fields = only(
    isChecked,
    ...limitFields(part, context),
    ...only(
      kind !== 'wall' && kind !== 'post',
      f.spanRatio('liveLimit', 'Live deflection', usualLimit('Live')),
      f.spanRatio('totalLimit', 'Total deflection', usualLimit('Total')),
    ),
    f.flag('wet', 'Wet service', isOutdoors),
    f.flag('incised', 'Incised', 'If wet fir or SPF'),
    f.amount('temperatureF', 'Temperature', '°F', ROOM_TEMPERATURE_F),
  )
  return foldedGroup('Limits and service', fields)
}
