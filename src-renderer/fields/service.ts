/** A member's conditions of service, and the limits that it is sized within. */
import { designRulesOf } from '@shared/house/design-defaults'
import { fieldsAt, foldedGroup, only, type Group } from '../ui/form/form'
import type { Context } from './common'
import { limitFields, type Framed, type Framing } from './section'

const ROOM_TEMPERATURE_F = 70

/** The conditions that a truss's joints take, though Loadpath does not design the truss. */
export function trussServiceGroup({ house, base }: Context): Group {
  const f = fieldsAt(house, [...base, 'member'])
  return foldedGroup('Service of its joints', [
    f.flag('wet', 'Wet service', false),
    f.amount('temperatureF', 'Temperature', '°F', ROOM_TEMPERATURE_F),
  ])
}

/** `isChecked` is false for concrete and masonry, to which none of these fields apply. */
export function serviceGroup(part: Framed, framing: Framing, context: Context, isChecked = true): Group {
  const f = fieldsAt(context.house, [...context.base, context.spec ?? 'member'])
  const { limits } = designRulesOf(context.house)
  function defaultLimit(load: 'Live' | 'Total'): number | string {
    const [floor, roof] = [limits[`floor${load}`], limits[`roof${load}`]]
    if (framing.deflection === 'either') return `${floor}, or ${roof} for a roof`
    return framing.deflection === 'roof' ? roof : floor
  }

  const fields = only(
    isChecked,
    ...limitFields(part, framing, context),
    ...only(
      framing.deflection !== null,
      f.spanRatio('liveLimit', 'Live deflection', defaultLimit('Live')),
      f.spanRatio('totalLimit', 'Total deflection', defaultLimit('Total')),
    ),
    f.flag('wet', 'Wet service', framing.wet),
    f.flag('incised', 'Incised', 'If wet fir or SPF'),
    f.amount('temperatureF', 'Temperature', '°F', ROOM_TEMPERATURE_F),
  )
  return foldedGroup('Limits and service', fields)
}
