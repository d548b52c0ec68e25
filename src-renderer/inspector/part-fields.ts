/** Every field of every kind of element, and of an opening. */
import { lengthOf } from '@shared/geometry/point'
import { switchFootingForm } from '@shared/house/edits/geometry'
import { valueAt } from '@shared/house/edits/paths'
import { beamValues } from '@shared/house/kinds/beam'
import { FLOOR_USES, floorValues } from '@shared/house/kinds/floor'
import { openingValues } from '@shared/house/kinds/opening'
import { ROOF_FRAMINGS, roofValues } from '@shared/house/kinds/roof'
import { SLAB_THICKNESS_IN } from '@shared/house/kinds/slab'
import { WALL_MATERIALS, wallValues } from '@shared/house/kinds/wall'
import type { Beam, Element, Floor, Footing, Opening, Post, Roof, Slab, Wall } from '@shared/house/schema'
import { SPAN_RATINGS } from '@shared/materials/panels'
import { assemblyCards, deadLoadFields } from '../fields/assemblies'
import { bearsOnGroup, identityGroup, type Context } from '../fields/common'
import { endFields, openingsGroup, riseFields, stationsGroup } from '../fields/framing'
import { loadsGroup } from '../fields/loads'
import { edgesGroup, holesGroup, outlineGroup } from '../fields/outline'
import { edgeValuesGroup, hipGroup, roofSnowFields, trussGroup } from '../fields/roof'
import { sectionFields } from '../fields/section'
import { serviceGroup } from '../fields/service'
import { snowWarning } from '../fields/snow-warnings'
import { INCHES } from '../ui/codecs'
import { capitalized, fieldsAt, only, optionsOf, withInput, type Field, type Group } from '../ui/form/form'
import { wallLateralGroups } from './house/lateral'

type Maker = ReturnType<typeof fieldsAt>
type Table<Part> = (part: Part, f: Maker, at: Context) => Group[]

const group = (title: string, fields: Field[], cards?: Group[]): Group => ({ title, fields, cards })

/** What each field would stand for if it alone were cleared: one default may follow from other fields. */
const defaultsOf =
  <Part, Values>(part: Part, values: (part: Part) => Values) =>
  <Key extends keyof Values>(key: Key): Values[Key] =>
    values({ ...part, [key]: undefined })[key]

/** What sizing would choose is known only while the field is absent. */
const sizedWords = (given: number | undefined, inches: number | undefined): string =>
  given === undefined && inches !== undefined ? `${INCHES.show(inches)} (sized)` : 'Sized'

const bracedField = (f: Maker, usual: boolean | string): Field => ({
  ...f.flag('braced', 'Fully braced', usual),
  note: 'Wherever an edge is in compression.',
})
const undersideField = (f: Maker): Field => f.flag('braced', 'Bottom braced', false)
const sheathingField = (f: Maker): Field => f.choice('sheathing', 'Sheathing rating', optionsOf(SPAN_RATINGS), 'Sized')

const wall: Table<Wall> = (part, f, at) => {
  const usual = defaultsOf(part, wallValues)
  const { material, sheathed } = wallValues(part)
  const studs = only(
    material === 'stud',
    ...sectionFields(part, at),
    f.inches('spacingIn', 'Spacing', usual('spacingIn')),
    f.flag('sheathed', 'Sheathed', usual('sheathed')),
    ...only(!sheathed, f.feet('blocking', 'Blocked every', 'No blocking')),
    f.psf('windPsf', 'Wind on its face', at.house.criteria?.wind ? 'From the criteria' : 0),
  )
  return [
    group('Geometry', [...endFields(part, at), ...riseFields(part, at)]),
    group(
      'Construction',
      [
        f.choice('material', 'Material', capitalized(WALL_MATERIALS), usual('material')),
        f.flag('bearing', 'Bearing', usual('bearing')),
        f.inches('thicknessIn', 'Thickness', usual('thicknessIn')),
        ...deadLoadFields(part, at, usual('deadPsf')),
      ],
      assemblyCards(part, at.house),
    ),
    loadsGroup(at.house, at.base, { length: lengthOf(part) }),
    group('Studs', studs),
    ...wallLateralGroups(part, at),
    serviceGroup(part, at, material === 'stud'),
    openingsGroup(part, at),
  ]
}

const opening: Table<Opening> = (part, f, at) => {
  const usual = defaultsOf(part, openingValues)
  const sizedIn = at.shape?.kind === 'header' ? at.shape.bearingIn : undefined
  return [
    group('Opening', [
      { ...f.feet('start', 'Start'), note: 'From the start of its wall.' },
      f.feet('width', 'Width'),
      f.feet('headHeight', 'Head height', usual('headHeight')),
      f.inches('bearingIn', 'Bearing length', sizedWords(part.bearingIn, sizedIn)),
    ]),
    group('Header', [...sectionFields(part, at), bracedField(f, false)]),
    serviceGroup(part, at),
    loadsGroup(at.house, at.base, { length: part.width + (sizedIn ?? openingValues(part).bearingIn) / 12 }),
  ]
}

const beam: Table<Beam> = (part, f, at) => {
  const usual = defaultsOf(part, beamValues)
  return [
    group('Geometry', [
      ...endFields(part, at),
      f.flag('continuous', 'Continuous', usual('continuous')),
      f.flag('dropped', 'Dropped', usual('dropped')),
      f.flag('toRoof', 'Up in the roof', usual('toRoof')),
    ]),
    group('Member', [
      ...sectionFields(part, at),
      bracedField(f, 'From the framing'),
      f.inches('bearingIn', 'End bearing', 'From its supports'),
    ]),
    serviceGroup(part, at),
    loadsGroup(at.house, at.base, { length: lengthOf(part) }),
    stationsGroup(part, at),
  ]
}

const post: Table<Post> = (part, f, at) => [
  group('Geometry', [f.point('at', 'At'), ...riseFields(part, at)]),
  group('Member', [
    ...sectionFields(part, at),
    f.feet('blocking', 'Braced every', 'No bracing'),
    f.inches('eccentricityIn', 'Load off centre', 0),
  ]),
  serviceGroup(part, at),
  loadsGroup(at.house, at.base, {}),
]

const floor: Table<Floor> = (part, f, at) => {
  const usual = defaultsOf(part, floorValues)
  return [
    group(
      'Uniform loads',
      [
        f.choice('use', 'Use', capitalized(FLOOR_USES), usual('use')),
        ...deadLoadFields(part, at, usual('deadPsf')),
        f.psf('livePsf', 'Live load', usual('livePsf')),
      ],
      assemblyCards(part, at.house),
    ),
    loadsGroup(at.house, at.base, part),
    group('Joists', [
      { ...f.amount('spanAngle', 'Direction', '°'), note: '0° runs east–west, 90° north–south.' },
      f.inches('spacingIn', 'Spacing', usual('spacingIn')),
      f.flag('continuous', 'Continuous', usual('continuous')),
      ...sectionFields(part, at),
      undersideField(f),
      sheathingField(f),
    ]),
    serviceGroup(part, at),
    outlineGroup(at.house, at.base),
    holesGroup(at.house, at.base, part),
  ]
}

const roof: Table<Roof> = (part, f, at) => {
  const usual = defaultsOf(part, roofValues)
  const hasRafters = roofValues(part).framing === 'rafters'
  const psf = at.result?.uniform?.psf
  const derived = (typed: number | undefined, type: 'S' | 'Lr'): number | string =>
    psf && typed === undefined ? Number((psf[type] ?? 0).toFixed(1)) : 'From the criteria'
  return [
    group(
      'Uniform loads',
      [
        ...deadLoadFields(part, at, usual('deadPsf')),
        f.choice(
          'deadOnPlan',
          'Dead load is on',
          [
            [false, 'Sloped area'],
            [true, 'Plan area'],
          ],
          usual('deadOnPlan'),
        ),
        { ...f.psf('snowPsf', 'Snow', derived(part.snowPsf, 'S')), warning: snowWarning(at.house) },
        ...roofSnowFields(part, at),
        f.psf('roofLivePsf', 'Roof live load', derived(part.roofLivePsf, 'Lr')),
      ],
      assemblyCards(part, at.house),
    ),
    loadsGroup(at.house, at.base, part),
    group('Shape', [
      f.amount('pitch', 'Pitch', 'in 12'),
      f.feet('overhang', 'Eave overhang', usual('overhang')),
      f.feet('rakeOverhang', 'Rake overhang', usual('rakeOverhang')),
    ]),
    edgesGroup(at.house, at.base, part),
    edgeValuesGroup(part, at),
    group('Framing', [
      f.choice('framing', 'Framing', capitalized(ROOF_FRAMINGS), usual('framing')),
      f.inches('spacingIn', 'Spacing', usual('spacingIn')),
      ...only(hasRafters, ...sectionFields(part, at), undersideField(f)),
      sheathingField(f),
    ]),
    trussGroup(part, at),
    hipGroup(part, at),
    serviceGroup(part, at, hasRafters),
    outlineGroup(at.house, at.base),
  ]
}

const footing: Table<Footing> = (part, f, { base, shape }) => {
  const form = withInput(f.choice('at', 'Form', capitalized(['pad', 'strip'])), {
    value: part.at ? 'pad' : 'strip',
    write: (draft) => switchFootingForm(valueAt(draft, base) as Footing),
  })
  const size = (key: 'widthIn' | 'lengthIn' | 'thicknessIn', label: string): Field =>
    f.inches(key, label, sizedWords(part[key], shape?.kind === 'footing' ? shape[key] : undefined))
  const sizes = [size('widthIn', 'Width'), ...(part.at ? [size('lengthIn', 'Length')] : [])]
  return [
    group('Geometry', [form, ...(part.at ? [f.point('at', 'At')] : [f.point('from', 'From'), f.point('to', 'To')])]),
    group('Size', [...sizes, size('thicknessIn', 'Thickness')]),
  ]
}

const slab: Table<Slab> = (_, f, at) => [
  group('Size', [f.inches('thicknessIn', 'Thickness', SLAB_THICKNESS_IN)]),
  outlineGroup(at.house, at.base),
]

const TABLES = { wall, opening, beam, post, floor, roof, footing, slab }

const partAt = ({ house, base }: Context) => valueAt(house, base) as Element | Opening

/** The groups that go with its kind. */
export function kindGroups(context: Context): Group[] {
  const part = partAt(context)
  const table = TABLES['kind' in part ? part.kind : 'opening'] as Table<typeof part>
  return table(part, fieldsAt(context.house, context.base), context).filter(
    ({ fields, actions }) => fields?.length || actions,
  )
}

export const partGroups = (context: Context): Group[] => [
  ...kindGroups(context),
  bearsOnGroup(partAt(context), context),
  identityGroup(partAt(context), context),
]
