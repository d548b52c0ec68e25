/** The fields of the house as a whole. */
import { criteriaValues, stackLevels } from '@shared/house/defaults'
import { renameLevel } from '@shared/house/edits/ids'
import { COHESION_PSF, lateralSoilOf } from '@shared/house/lateral-soil'
import { DISTRIBUTIONS, type House } from '@shared/house/schema'
import type { Results } from '@shared/results/results'
import { assembliesGroup } from '../../fields/assemblies'
import { snowWarning } from '../../fields/snow-warnings'
import { coverGroup } from '../../report/cover-fields'
import { capitalized, fieldsAt, withInput, type Field, type Group, type Option } from '../../ui/form/form'
import { designGroups } from './design'
import { lateralGroups } from './lateral'
import { materialsGroup } from './materials'
import { sizingGroup } from './sizing'
import { snowGroup } from './snow'

const COMBINATIONS: Option[] = [
  ['asce7-16', 'ASCE 7-16'],
  ['asce7-22', 'ASCE 7-22'],
  ['hud', 'HUD guide'],
  ['sum', 'Hand method (sum)'],
]

const METHODS: Option[] = [
  ['asd', 'ASD'],
  ['lrfd', 'LRFD'],
]

const LRFD_NOTE =
  'Members are checked under factored loads. Deflection, soil and the forces on hardware stay at ASD level.'

function slidingFields(house: House): Field[] {
  const f = fieldsAt(house, ['criteria'])
  const { friction, passivePcf } = lateralSoilOf(criteriaValues(house).soilBearingPsf, {})
  return [
    f.amount('soilFriction', 'Soil friction', '', friction ?? `Clay, ${COHESION_PSF} psf`),
    {
      ...f.amount('soilPassivePcf', 'Passive pressure', 'pcf', passivePcf),
      note: 'Both resist sliding. Unless typed, they follow the soil bearing, by IBC Table 1806.2.',
    },
  ]
}

function criteriaGroup(house: House): Group {
  const f = fieldsAt(house, ['criteria'])
  const defaults = criteriaValues({})
  return {
    title: 'Name and criteria',
    fields: [
      fieldsAt(house, []).text('name', 'Name', 'Untitled house'),
      f.choice('combinations', 'Combinations', COMBINATIONS, defaults.combinations),
      {
        ...f.choice('method', 'Design method', METHODS, defaults.method),
        note: criteriaValues(house).method === 'lrfd' ? LRFD_NOTE : undefined,
      },
      { ...f.psf('groundSnowPsf', 'Ground snow', defaults.groundSnowPsf), warning: snowWarning(house) },
      f.choice('distribution', 'Distribution', capitalized(DISTRIBUTIONS), defaults.distribution),
      f.flag('selfWeight', 'Add self-weight', defaults.selfWeight),
      {
        ...f.flag('liveLoadReduction', 'Reduce live load', defaults.liveLoadReduction),
        note: criteriaValues(house).liveLoadReduction
          ? 'By tributary area, on beams, headers, posts and pads.'
          : undefined,
      },
      f.psf('soilBearingPsf', 'Soil bearing', defaults.soilBearingPsf),
      ...slidingFields(house),
      {
        ...f.inches('frostDepthIn', 'Frost depth', 'Not checked'),
        note: 'In inches below grade. Footings that the frost can reach must go this deep.',
      },
    ],
  }
}

function levelCard(house: House, i: number): Group {
  const { id, height } = house.levels[i]
  const f = fieldsAt(house, ['levels', i])
  const defaults = stackLevels(house.levels.with(i, { id, height }))[i]
  return {
    title: id,
    fields: [
      withInput(f.text('id', 'Name'), { write: (draft, next) => renameLevel(draft, id, String(next)) }),
      f.feet('height', 'Height'),
      f.feet('floorDepth', 'Floor depth', defaults.floorDepth),
      f.feet('elevation', 'Elevation', defaults.elevation),
    ],
  }
}

export const houseGroups = (house: House, results?: Results | null): Group[] => [
  criteriaGroup(house),
  snowGroup(house),
  assembliesGroup(house),
  ...lateralGroups(house),
  sizingGroup(house, results?.simplicity),
  ...designGroups(house),
  materialsGroup(house),
  coverGroup(house),
  { title: 'Levels', cards: house.levels.map((_, i) => levelCard(house, i)).reverse() },
]
