/** The fields that several members have in common, each of which sets them all. */
import { placeFields, type Context } from '../fields/common'
import type { Field, Group, Input } from '../ui/form/form'
import { kindGroups } from './part-fields'

/** These fields, and the items of a list, are never shared between parts. */
const PLACES: unknown[] = ['at', 'start', 'gables']

/** Two fields are merged if they have the same path within their parts and the same label. */
function keyOf({ label, inputs: [{ path }] }: Field, { base }: Context): string | undefined {
  const own = path.slice(base.length)
  return own.some((key) => typeof key === 'number' || PLACES.includes(key)) ? undefined : `${own.join('.')} ${label}`
}

/** Each kind has its own title for the group with its section, so the merged group is titled Member. */
const asShared = (group: Group): Group =>
  group.fields?.some(({ inputs }) => inputs[0].path.slice(-2).join() === 'member,section')
    ? { ...group, title: 'Member' }
    : group

function groupsOf(context: Context): Group[] {
  const isOpening = context.base.includes('openings')
  return [...kindGroups(context).map(asShared), { title: 'Place', fields: isOpening ? [] : placeFields(context) }]
}

const agreed = <T>(values: T[]): T | undefined => (values.every((each) => each === values[0]) ? values[0] : undefined)

function merged(fields: Field[]): Field {
  const inputs = fields.map((field) => field.inputs[0])
  const [first] = inputs
  const input: Input = {
    ...first,
    value: agreed(inputs.map(({ value }) => value)),
    mixed: inputs.some(({ value }) => value !== first.value),
    fallback: first.fallback && (agreed(inputs.map(({ fallback }) => fallback)) ?? 'Varies'),
    write: (draft, value) => inputs.forEach((each) => each.value !== value && each.write(draft, value)),
  }
  return {
    label: fields[0].label,
    inputs: [input],
    note: agreed(fields.map(({ note }) => note)),
    warning: agreed(fields.map(({ warning }) => warning)),
  }
}

export function sharedGroups(contexts: Context[]): Group[] {
  const all = contexts.map(groupsOf)
  const byKey = all.map(
    (groups, i) =>
      new Map(groups.flatMap(({ fields = [] }) => fields.map((field) => [keyOf(field, contexts[i]), field] as const))),
  )
  return (all.at(0) ?? []).flatMap(({ title, folded, fields = [] }) => {
    const shared = fields.flatMap((field) => {
      const key = keyOf(field, contexts[0])
      const each = key === undefined ? [] : byKey.flatMap((own) => own.get(key) ?? [])
      return each.length === contexts.length ? [merged(each)] : []
    })
    return shared.length ? [{ title, folded, fields: shared }] : []
  })
}
