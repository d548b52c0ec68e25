/** The house's snow criteria, and the snow load that they give each roof. */
import { criteriaValues, snowValues } from '@shared/house/defaults'
import type { House } from '@shared/house/schema'
import { h } from 'vue'
import { fieldsAt, foldedGroup, only, type Group } from '../../ui/form/form'
import SnowCalculation from '../results/SnowCalculation.vue'

export function snowGroup(house: House): Group {
  const f = fieldsAt(house, ['criteria', 'snow'])
  const { combinations, groundSnowPsf } = criteriaValues(house)
  const defaults = snowValues(undefined)
  const fields = [
    ...only(
      combinations !== 'hud',
      {
        ...f.amount('exposureFactor', 'Exposure, Ce', '', defaults.exposureFactor),
        note: 'Less than 1 where windswept, more where sheltered.',
      },
      {
        ...f.amount('thermalFactor', 'Thermal, Ct', '', defaults.thermalFactor),
        note: 'More than 1 for cold roofs. A roof can have its own.',
      },
    ),
    ...only(combinations === 'asce7-22', {
      ...f.amount('winterWind', 'Winter wind, W2', '', defaults.winterWind),
      note: 'For drifts. The default is the largest on the map.',
    }),
  ]
  const roofs = house.elements.flatMap(({ id, kind }) => (kind === 'roof' ? id : []))
  return foldedGroup('Snow', fields, {
    note: groundSnowPsf
      ? `From ${groundSnowPsf} psf on the ground.`
      : 'There is no ground snow. Give it under Name and criteria.',
    cards: groundSnowPsf ? roofs.map((id) => ({ title: id, link: id, footer: h(SnowCalculation, { id }) })) : [],
  })
}
