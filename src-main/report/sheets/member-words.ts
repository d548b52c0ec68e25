/** What the plans, sections and details all say of a member. */
import type { Member } from '@shared/results/results'
import type { Study } from '../study'
import { shorthand } from './shorthand'

const isGlulam = (material: string): boolean => /\d\dF-/.test(material)

/** Its size, and the kind of wood where that is not sawn lumber. */
export function sizeWords({ build, material = '' }: Member): string {
  const product = /LVL|PSL|LSL/.exec(material)?.[0] ?? (isGlulam(material) && 'GLB')
  return shorthand(build.size.replace(/(?= at )|$/, product ? ` ${product}` : ''))
}

export const materialWords = (material: string): string =>
  material.toUpperCase() + (isGlulam(material) ? ' GLULAM (GLB)' : '')

export const diaphragmOf = ({ results }: Study, { id }: Member) =>
  results.lateral?.diaphragms.find(({ member }) => member === id)

export const detailOf = ({ details }: Member, wanted: string) => details.find(({ kind }) => kind === wanted)

/** The thickest that its span or its shear asks for. */
export function panelWords(study: Study, member: Member): string | undefined {
  const [forSpan, forShear] = [detailOf(member, 'sheathing')?.text, diaphragmOf(study, member)?.leastPanel]
  const size = forShear ? (forSpan ?? 'sheathing').replace(/^([\d /]+ in )?/, `${forShear} `) : forSpan
  const kinds = detailOf(member, 'sheathing nails')?.panels
  return size && shorthand(kinds ? `${size}, of ${kinds}` : size)
}

/** The model has such a beam under its rafters, and it is built among them. */
export const hasHungRafters = (study: Study, { id, shape, role }: Member): boolean =>
  shape.kind === 'beam' &&
  shape.toRoof &&
  !role &&
  study.into(id).some(({ from }) => {
    const roof = study.member(from)
    return roof?.kind === 'roof' && roof.connections.some(({ kind, on }) => kind === 'hanger' && on === id)
  })
