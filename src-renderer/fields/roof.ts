/** What only a roof has: its snow, its trusses, its hips and valleys, and edges that differ from the rest. */
import { criteriaValues, snowValues } from '@shared/house/defaults'
import { setEdgeValue } from '@shared/house/edits/geometry'
import { valueAt } from '@shared/house/edits/paths'
import { roofEdgeValues, roofValues } from '@shared/house/kinds/roof'
import type { Beam, Roof } from '@shared/house/schema'
import type { MemberResult } from '@shared/results/results'
import { fieldsAt, foldedGroup, only, withInput, type Field, type Group } from '../ui/form/form'
import type { Context } from './common'
import { edgeNames } from './outline'
import { sectionFields } from './section'
import { serviceGroup } from './service'

export function roofSnowFields(roof: Roof, { house, base }: Context): Field[] {
  const f = fieldsAt(house, base)
  const { groundSnowPsf, combinations } = criteriaValues(house)
  return only(
    roof.snowPsf === undefined && groundSnowPsf > 0 && combinations !== 'hud',
    { ...f.flag('slippery', 'Slippery', false), note: 'Metal, slate or glass, with nothing to hold the snow.' },
    {
      ...f.amount('thermalFactor', 'Thermal, Ct', '', snowValues(house.criteria?.snow).thermalFactor),
      note: '1.2 over a porch or an unheated garage.',
    },
  )
}

export function trussGroup(roof: Roof, { house, base }: Context): Group {
  const f = fieldsAt(house, base)
  const usual = roofValues({ ...roof, hipSetback: undefined })
  const hasTrusses = usual.framing === 'trusses'
  const fields = [
    ...only(
      hasTrusses,
      { ...f.feet('hipSetback', 'Hip setback', usual.hipSetback), note: 'From the end wall to the hip master.' },
      { ...f.amount('ceilingPitch', 'Ceiling pitch', 'in 12', 0), note: 'Above 0 for scissor trusses.' },
    ),
    { ...f.psf('bottomChordPsf', 'Bottom chord', 0), note: 'Dead load within the walls, besides the roof’s.' },
    f.psf('atticLivePsf', 'Attic live load', 0),
  ]
  // These loads count on rafters too, so they stay in sight while they are set.
  return {
    title: 'Trusses',
    fields: hasTrusses ? fields : fields.filter(({ inputs }) => inputs[0].value !== undefined),
  }
}

/** They share one `hipMember`. `result` is that of the one on view, if any. */
export function hipGroup(roof: Roof, context: Context, result?: MemberResult): Group {
  const { id, level, outline, hipMember } = roof
  const hip: Beam = { id, kind: 'beam', level, from: outline[0], to: outline[1], member: hipMember }
  const at: Context = { ...context, result, spec: 'hipMember' }
  const fields = [...sectionFields(hip, at), ...(serviceGroup(hip, at).fields ?? [])].map((field) =>
    withInput(field, { name: `Hip ${field.label.toLowerCase()}` }),
  )
  return foldedGroup('Hips and valleys', only(roofValues(roof).framing === 'rafters', ...fields), {
    folded: !result,
    note: `For every hip and valley that ${id} generates. To set one apart, draw a beam under the rafters along it.`,
  })
}

export function edgeValuesGroup(roof: Roof, { house, base }: Context): Group {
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

/** A generated member has no fields of its own: these are the ones of its roof that shape it. */
export function generatedGroups(result: MemberResult, context: Context): Group[] {
  const roof = valueAt(context.house, context.base) as Roof
  return [
    result.role === 'hip' || result.role === 'valley' ? hipGroup(roof, context, result) : trussGroup(roof, context),
  ]
}
