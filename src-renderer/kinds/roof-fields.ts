/** A roof's fields, and those that shape the hips, valleys and girder trusses that it generates. */
import { subtract } from '@shared/geometry/point'
import { lengthOf } from '@shared/geometry/segment'
import { edgesOf, signedArea, type Polygon } from '@shared/geometry/polygon'
import { criteriaValues, snowValues } from '@shared/house/defaults'
import { setEdgeValue, setGable } from '@shared/house/edits/geometry'
import { valueAt } from '@shared/house/edits/paths'
import { ROOF_FRAMINGS, roofEdgeValues, roofValues } from '@shared/house/kinds/roof'
import type { House, Roof } from '@shared/house/schema'
import type { RoofShape } from '@shared/results/model'
import type { MemberResult } from '@shared/results/results'
import type { Path } from '@shared/schema/paths'
import { formatLength } from '@shared/units'
import { assemblyCards, deadLoadFields } from '../fields/assemblies'
import { derivedPsf } from '../fields/derived-loads'
import { defaultsOf, type Context } from '../fields/common'
import { sheathingField, undersideField } from '../fields/framing'
import { loadsGroup } from '../fields/loads'
import { holesGroup, outlineGroup } from '../fields/outline'
import { sectionFields, type Framing } from '../fields/section'
import { serviceGroup, trussServiceGroup } from '../fields/service'
import { snowWarning } from '../fields/snow-warnings'
import { historyOf } from '../stores/edit'
import { capitalized, fieldsAt, foldedGroup, group, only, withInput, type Field, type Group } from '../ui/form/form'
import { atticGroup } from './attic-fields'
import { BEAM_FRAMING } from './beam'

export const ROOF_FRAMING: Framing = {
  examples: '2x8, 1.75x11.875, 11.875 TJI 230',
  deflection: 'roof',
  wet: false,
  canBeDoubled: true,
}

function roofSnowFields(roof: Roof, { house, base }: Context): Field[] {
  const f = fieldsAt(house, base)
  const { groundSnowPsf, combinations } = criteriaValues(house)
  return only(
    roof.snowPsf === undefined && groundSnowPsf > 0 && combinations !== 'hud',
    { ...f.flag('slippery', 'Slippery', false), note: 'Metal, slate or glass, with nothing to hold the snow.' },
    {
      ...f.amount(
        'thermalFactor',
        'Thermal, Ct',
        '',
        snowValues(house.criteria?.snow, undefined, criteriaValues(house)).thermalFactor,
      ),
      note: '1.2 over a porch or an unheated garage.',
    },
  )
}

function trussGroup(roof: Roof, { house, base }: Context): Group {
  const f = fieldsAt(house, base)
  const defaults = roofValues({ ...roof, hipSetback: undefined })
  const hasTrusses = defaults.framing === 'trusses'
  const fields = [
    ...only(
      hasTrusses,
      { ...f.feet('hipSetback', 'Hip setback', defaults.hipSetback), note: 'From the end wall to the hip master.' },
      { ...f.amount('ceilingPitch', 'Ceiling pitch', 'in 12', 0), note: 'Above 0 for scissor trusses.' },
    ),
    { ...f.psf('bottomChordPsf', 'Bottom chord', 0), note: 'Dead load within the walls, in addition to the roof’s.' },
    f.psf('atticLivePsf', 'Attic live load', 0),
  ]
  // These loads count on rafters too, so they stay in sight while they are set.
  return {
    title: 'Trusses',
    fields: hasTrusses ? fields : fields.filter(({ inputs }) => inputs[0].value !== undefined),
  }
}

/** All of a roof's hips and valleys share one `hipMember`. `result` is that of the selected one, if any. */
function hipGroup(roof: Roof, context: Context, result?: MemberResult): Group {
  const { id, hipMember } = roof
  const hip = { id, member: hipMember }
  const at: Context = { ...context, result, spec: 'hipMember' }
  const fields = [...sectionFields(hip, BEAM_FRAMING, at), ...(serviceGroup(hip, BEAM_FRAMING, at).fields ?? [])].map(
    (field) => withInput(field, { name: `Hip ${field.label.toLowerCase()}` }),
  )
  return foldedGroup('Hips and valleys', only(roofValues(roof).framing === 'rafters', ...fields), {
    folded: !result,
    note: `For every hip and valley that ${id} generates. To size one separately, draw a beam under the rafters along it.`,
  })
}

function edgeValuesGroup(roof: Roof, { house, base }: Context): Group {
  const { edges = [] } = roof
  const fields = edgeNames(roof.outline).map((label, edge): Field => {
    const listed = edges.findIndex((own) => own.edge === edge)
    const f = fieldsAt(house, [...base, 'edges', listed < 0 ? edges.length : listed])
    const { isEave, pitch, overhang } = roofEdgeValues({ ...roof, edges: undefined }, edge)
    const own = (key: 'pitch' | 'overhang', field: Field): Field =>
      withInput(field, {
        name: `Edge ${label} ${key}`,
        write: (draft, value) => setEdgeValue(valueAt(draft, base) as Roof, edge, key, value as number | undefined),
      })
    const slope = only(isEave && roof.pitch > 0, own('pitch', f.amount('pitch', label, 'in 12', pitch)))
    const reach = own('overhang', f.feet('overhang', label, overhang))
    return { label, inputs: [...slope, reach].flatMap(({ inputs }) => inputs) }
  })
  return foldedGroup('Pitch and overhang by edge', fields, {
    note: 'An eave has a pitch and an overhang; a gable, only an overhang.',
  })
}

const COMPASS = ['East', 'NE', 'North', 'NW', 'West', 'SW', 'South', 'SE']

/** Names each edge by its corners and the direction that it faces: `1 to 2, South`. */
function edgeNames(outline: Polygon): string[] {
  const turn = Math.sign(signedArea(outline))
  return edgesOf(outline).map((edge, i) => {
    const [dx, dy] = subtract(edge.to, edge.from)
    const facing = COMPASS.at(Math.round(Math.atan2(-dx * turn, dy * turn) / (Math.PI / 4)))
    return `${i + 1} to ${((i + 1) % outline.length) + 1}, ${facing}`
  })
}

function edgesGroup(house: House, base: Path, { id, outline, gables = [] }: Roof): Group {
  const names = edgeNames(outline)
  const fields = edgesOf(outline).map((edge, i) => {
    const size = formatLength(lengthOf(edge))
    const field = fieldsAt(house, base).choice('gables', names[i], [
      [false, `Eave, ${size}`],
      [true, `Gable, ${size}`],
    ])
    return withInput(field, {
      name: `Edge ${field.label}`,
      value: gables.includes(i),
      write: (draft, isGable) => setGable(valueAt(draft, base) as Roof, i, isGable === true, historyOf(id)),
    })
  })
  return { title: 'Eaves and gables', fields }
}

export function roofGroups(roof: Roof, context: Context<RoofShape>): Group[] {
  const f = fieldsAt(context.house, context.base)
  const defaultOf = defaultsOf(roof, roofValues)
  const hasRafters = roofValues(roof).framing === 'rafters'
  const uniform = context.result?.uniform
  const derived = (typed: number | undefined, type: 'S' | 'Lr'): number | string =>
    derivedPsf(typed === undefined ? uniform : undefined, type)
  return [
    group(
      'Uniform loads',
      [
        ...deadLoadFields(roof, context, defaultOf('deadPsf')),
        f.choice(
          'deadOnPlan',
          'Dead load is on',
          [
            [false, 'Sloped area'],
            [true, 'Plan area'],
          ],
          defaultOf('deadOnPlan'),
        ),
        { ...f.psf('snowPsf', 'Snow', derived(roof.snowPsf, 'S')), warning: snowWarning(context.house) },
        ...roofSnowFields(roof, context),
        f.psf('roofLivePsf', 'Roof live load', derived(roof.roofLivePsf, 'Lr')),
      ],
      assemblyCards(roof, context.house),
    ),
    loadsGroup(context.house, context.base, roof),
    group('Shape', [
      f.amount('pitch', 'Pitch', 'in 12'),
      f.feet('overhang', 'Eave overhang', defaultOf('overhang')),
      f.feet('rakeOverhang', 'Rake overhang', defaultOf('rakeOverhang')),
    ]),
    edgesGroup(context.house, context.base, roof),
    edgeValuesGroup(roof, context),
    group('Framing', [
      f.choice('framing', 'Framing', capitalized(ROOF_FRAMINGS), defaultOf('framing')),
      f.inches('spacingIn', 'Spacing', defaultOf('spacingIn')),
      ...only(hasRafters, ...sectionFields(roof, ROOF_FRAMING, context), undersideField(f)),
      sheathingField(f),
    ]),
    ...(hasRafters && roof.pitch > 0 && roof.dormer === undefined ? [atticGroup(roof, context)] : []),
    trussGroup(roof, context),
    hipGroup(roof, context),
    hasRafters ? serviceGroup(roof, ROOF_FRAMING, context) : trussServiceGroup(context),
    outlineGroup(context.house, context.base),
    holesGroup(context.house, context.base, roof),
  ]
}

/** A generated member has no fields of its own: these are the ones of its roof that shape it. */
export function generatedGroups(result: MemberResult, context: Context): Group[] {
  const roof = valueAt(context.house, context.base) as Roof
  return [
    result.role === 'hip' || result.role === 'valley' ? hipGroup(roof, context, result) : trussGroup(roof, context),
  ]
}
