/** The house's own wood products, which its members name as their grade. */
import { appendAt, removeAt } from '@shared/house/edits/paths'
import { freshName, madeOf, renameMaterial } from '@shared/house/edits/section'
import type { House } from '@shared/house/schema'
import type { Material } from '@shared/materials/schema'
import { sectionOf } from '@shared/materials/section'
import type { WoodSection } from '@shared/materials/types'
import { DEFAULT_GRADE, DEFAULT_SPECIES } from '@shared/materials/wood'
import { fieldsAt, only, withInput, type Group, type Option } from '../../ui/form/form'

const FAMILIES: Option[] = [
  ['sawn', 'Sawn lumber'],
  ['glulam', 'Glulam'],
  ['composite', 'LVL, PSL or LSL'],
]

function newMaterial({ materials = [] }: House): Material {
  const { values, densityPcf } = sectionOf({ section: '2x10' }) as WoodSection
  const { Fb: fbPsi, Ft: ftPsi, Fv: fvPsi, FcPerp: fcPerpPsi, Fc: fcPsi, E: ePsi, Emin: eMinPsi } = values
  const taken = materials.map(({ name }) => name)
  const stresses = { fbPsi, ftPsi, fvPsi, fcPerpPsi, fcPsi, ePsi, eMinPsi }
  return { name: freshName('Material', taken), family: 'sawn', ...stresses, densityPcf: Math.round(densityPcf) }
}

function materialCard(house: House, { name, family, fbPsi, fbHoggingPsi }: Material, i: number): Group {
  const path = ['materials', i]
  const f = fieldsAt(house, path)
  const users = madeOf(house, name).map(({ id }) => id)
  const refusal = users.length ? `${name} is used by ${users.join(', ')}: choose another grade there first.` : undefined
  const negativeKey = fbHoggingPsi === undefined ? 'fbNegativePsi' : 'fbHoggingPsi'
  const exponent = family === 'glulam' ? 0.1 : '0.136, past 12 in'
  return {
    title: name,
    actions: [{ label: `Remove ${name}`, icon: 'remove', refusal, change: (draft) => removeAt(draft, path) }],
    fields: [
      withInput(f.text('name', 'Name'), {
        name: 'Material name',
        write: (draft, next) => renameMaterial(draft, name, String(next)),
      }),
      f.choice('family', 'Kind', FAMILIES),
      f.amount('fbPsi', 'Bending, Fb', 'psi'),
      ...only(family !== 'sawn', f.amount(negativeKey, 'Fb, negative', 'psi', fbPsi)),
      f.amount('ftPsi', 'Tension, Ft', 'psi'),
      f.amount('fvPsi', 'Shear, Fv', 'psi'),
      f.amount('fcPerpPsi', 'Bearing, Fc⊥', 'psi'),
      f.amount('fcPsi', 'Axial, Fc', 'psi'),
      f.amount('ePsi', 'Modulus, E', 'psi'),
      f.amount('eMinPsi', 'Stability, Emin', 'psi'),
      f.amount('densityPcf', 'Density', 'pcf'),
      ...only(family === 'sawn', f.flag('sizeFactors', 'Size factors', true)),
      ...only(family !== 'sawn', f.amount('depthExponent', 'Depth exponent', '', exponent)),
    ],
  }
}

export function materialsGroup(house: House): Group {
  const { materials = [] } = house
  return {
    title: 'Your own materials',
    folded: true,
    badge: materials.length ? `${materials.length}` : undefined,
    note: `Each is offered as a grade. A new one starts with the reference values of ${DEFAULT_SPECIES} ${DEFAULT_GRADE}: replace them with its own.`,
    cards: materials.map((material, i) => materialCard(house, material, i)),
    actions: [
      { label: 'Add a material', icon: 'add', change: (draft) => appendAt(draft, ['materials'], newMaterial(house)) },
    ],
  }
}
