/** The assembly builder: layers from the library, or typed, add up to a dead load that elements share. */
import library from '@resources/assemblies.json'
import { builtOf, psfOf, renameAssembly, type Assembled } from '@shared/house/assemblies'
import { appendAt, removeAt, setAt, valueAt } from '@shared/house/edits/paths'
import { freshName } from '@shared/house/edits/section'
import { wallValues } from '@shared/house/kinds/wall'
import type { Assembly, House } from '@shared/house/schema'
import { fieldsAt, withInput, type Field, type Group, type Option } from '../ui/form/form'
import { formatDecimal } from '../ui/format'
import type { Context } from './common'

/** No assembly has an empty name, so this choice cannot be mistaken for one. */
const BLANK = ''

const inPsf = (psf: number): string => `${formatDecimal(psf, 2)} psf`
const optionOf = (assembly: Assembly, heading: string): Option => [
  assembly.name,
  `${assembly.name} · ${inPsf(psfOf(assembly))}`,
  heading,
]
const namesIn = ({ assemblies = [] }: House): string[] => assemblies.map(({ name }) => name)

const HEADINGS: Record<string, string> = { roof: 'Roofs', floor: 'Floors', wall: 'Walls', foundation: 'Foundations' }

const presetOptions = (house: House, use?: string): Option[] => [
  [BLANK, 'A new one, layer by layer'],
  ...library.presets
    .filter((preset) => (!use || preset.for === use) && !namesIn(house).includes(preset.name))
    .map((preset) => optionOf(preset, HEADINGS[preset.for])),
]

/** A preset is copied into the house, so that the file stands alone. Returns the assembly's name. */
function adopt(draft: House, choice: string, layers: Assembly['layers'] = []): string {
  if (namesIn(draft).includes(choice)) return choice
  const preset = library.presets.find(({ name }) => name === choice)
  const name = preset?.name ?? freshName('Assembly', namesIn(draft))
  appendAt(draft, ['assemblies'], { name, layers: structuredClone(preset?.layers ?? layers) })
  return name
}

function layerField(house: House, index: number, i: number): Field {
  const layers = ['assemblies', index, 'layers']
  const f = fieldsAt(house, [...layers, i])
  const label = `Layer ${i + 1}`
  const [name, count, psf] = [
    f.text('name', label),
    f.amount('count', `${label} count`, '', 1),
    f.psf('psf', `${label} weight`),
  ].map(({ inputs }) => inputs[0])
  const remove = (draft: House): void => void (valueAt(draft, layers) as Assembly['layers']).splice(i, 1)
  return {
    label,
    unlabeled: true,
    inputs: [name, { ...count, prefix: '×', width: 48 }, { ...psf, width: 70 }],
    actions: [{ label: `Remove layer ${i + 1}`, icon: 'remove', change: remove }],
  }
}

const LAYER_OPTIONS: Option[] = [
  [BLANK, 'Custom material'],
  ...library.materials.map(({ group, name, psf }): Option => [name, `${name} · ${inPsf(psf)}`, group]),
]

function assemblyCard(house: House, assembly: Assembly, index: number): Group {
  const { name, layers } = assembly
  const path = ['assemblies', index]
  const users = builtOf(house, name).map(({ id }) => id)
  const another = withInput(
    fieldsAt(house, [...path, 'layers']).choice(layers.length, 'Add a layer', LAYER_OPTIONS, 'Choose'),
    {
      write(draft, choice) {
        const { name = 'Material', psf = 0 } = library.materials.find((material) => material.name === choice) ?? {}
        appendAt(draft, [...path, 'layers'], { name, psf })
      },
    },
  )
  const refusal = users.length
    ? `${name} is used by ${users.join(', ')}: choose another assembly there first.`
    : undefined
  return {
    title: name,
    badge: inPsf(psfOf(assembly)),
    note: users.length ? `Used by ${users.join(', ')}.` : 'Not used yet.',
    actions: [{ label: `Remove ${name}`, icon: 'remove', refusal, change: (draft) => removeAt(draft, path) }],
    fields: [
      withInput(fieldsAt(house, path).text('name', 'Name'), {
        name: 'Assembly name',
        write: (draft, next) => renameAssembly(draft, name, String(next)),
      }),
      ...layers.map((_, i) => layerField(house, index, i)),
      another,
    ],
  }
}

export function assembliesGroup(house: House): Group {
  const { assemblies = [] } = house
  const another = fieldsAt(house, ['assemblies']).choice(assemblies.length, 'Add one', presetOptions(house), 'Choose')
  return {
    title: 'Assemblies',
    folded: true,
    badge: assemblies.length ? `${assemblies.length}` : undefined,
    note: 'Layers add up to a dead load. Give an assembly to floors, roofs and walls under Edit.',
    fields: [
      withInput(another, { name: 'Add an assembly', write: (draft, choice) => void adopt(draft, String(choice)) }),
    ],
    cards: assemblies.map((assembly, i) => assemblyCard(house, assembly, i)),
  }
}

/** An element has an assembly or a typed dead load: setting one clears the other. */
export function deadLoadFields(part: Assembled, { house, base }: Context, defaultPsf: number): Field[] {
  const f = fieldsAt(house, base)
  const { assemblies = [] } = house
  const own = assemblies.find(({ name }) => name === part.assembly)
  const use = part.kind === 'wall' && wallValues(part).material !== 'stud' ? 'foundation' : part.kind
  const options = [...assemblies.map((each) => optionOf(each, 'In this house')), ...presetOptions(house, use)]
  // A new assembly starts at the weight that the element has, so that no load is lost meanwhile.
  const start = own?.layers ?? [{ name: 'All layers', psf: part.deadPsf ?? defaultPsf }]
  return [
    withInput(f.choice('assembly', 'Assembly', options, 'None'), {
      write(draft, choice) {
        setAt(draft, [...base, 'assembly'], choice === undefined ? undefined : adopt(draft, String(choice), start))
        if (choice !== undefined) setAt(draft, [...base, 'deadPsf'], undefined)
      },
    }),
    withInput(f.psf('deadPsf', 'Dead load', own ? `${formatDecimal(psfOf(own), 2)} (assembly)` : defaultPsf), {
      write(draft, psf) {
        setAt(draft, [...base, 'deadPsf'], psf)
        if (psf !== undefined) setAt(draft, [...base, 'assembly'], undefined)
      },
    }),
  ]
}

/** The builder of the element's own assembly, to go under its fields. */
export const assemblyCards = ({ assembly }: Assembled, house: House): Group[] =>
  (house.assemblies ?? []).flatMap((each, i) =>
    each.name === assembly ? { ...assemblyCard(house, each, i), actions: undefined } : [],
  )
