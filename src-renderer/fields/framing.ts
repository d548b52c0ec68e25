/** The groups that place walls, beams and posts. */
import { lengthOf } from '@shared/geometry/point'
import { addOpening } from '@shared/house/edits/geometry'
import { freshId, removePart } from '@shared/house/edits/ids'
import { appendAt, removeAt, valueAt } from '@shared/house/edits/paths'
import type { Beam, Post, Wall } from '@shared/house/schema'
import type { Shape } from '@shared/results/model'
import { formatLength } from '@shared/units'
import { fieldsAt, type Field, type Group } from '../ui/form/form'
import { levelOptions, type Context } from './common'

export const endFields = (part: Wall | Beam, { house, base }: Context): Field[] => [
  fieldsAt(house, base).point('from', 'From'),
  { ...fieldsAt(house, base).point('to', 'To'), note: `${formatLength(lengthOf(part))} long` },
]

function heightOf(shape: Shape | undefined): number | undefined {
  if (shape?.kind === 'post') return shape.top - shape.bottom
  return shape?.kind === 'wall' ? shape.top[0][1] - shape.bottom : undefined
}

export function riseFields(part: Wall | Post, { house, base, shape }: Context): Field[] {
  const f = fieldsAt(house, base)
  const usual = part.toRoof
    ? 'To the roof'
    : ((part.height === undefined ? heightOf(shape) : undefined) ?? 'The level’s')
  return [
    f.feet('height', 'Height', usual),
    f.choice('baseLevel', 'Stands on level', levelOptions(house), part.level),
    f.flag('toRoof', 'Rises to the roof', false),
  ]
}

export function openingsGroup({ openings = [] }: Wall, { house, base }: Context): Group {
  const cards = openings.map(({ id }, i): Group => {
    const f = fieldsAt(house, [...base, 'openings', i])
    return {
      title: id,
      fields: [f.feet('start', 'Start'), f.feet('width', 'Width')],
      link: id,
      actions: [{ label: `Remove opening ${id}`, icon: 'remove', change: (draft) => removePart(draft, id) }],
    }
  })
  return {
    title: 'Openings',
    cards,
    actions: [
      {
        label: 'Add an opening',
        icon: 'add',
        change: (draft) => addOpening(valueAt(draft, base) as Wall, freshId(house, 'H')),
      },
    ],
  }
}

export function stationsGroup(beam: Beam, { house, base }: Context): Group {
  const { supports = [] } = beam
  const path = [...base, 'supports']
  const next = [0, lengthOf(beam)].find((end) => !supports.includes(end)) ?? lengthOf(beam) / 2
  return {
    title: 'Supports not modelled',
    note: supports.length ? 'What rests on these counts as reaching the ground.' : undefined,
    actions: [{ label: 'Add a station', icon: 'add', change: (draft) => appendAt(draft, path, next) }],
    fields: supports.map((_, i) => ({
      ...fieldsAt(house, path).feet(i, `Station ${i + 1}`),
      actions: [{ label: `Remove station ${i + 1}`, icon: 'remove', change: (draft) => removeAt(draft, [...path, i]) }],
    })),
  }
}
