/** Each material in the house, with its reference values and the table that they come from. */
import { formatNumber } from '@shared/units'
import { bold, muted, NONE, numbers, wide } from '../format'
import { sectionOfMember } from '../member-section'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { table, type Cell } from '../page/table'
import type { Study } from '../study'

export function materials(book: Book, study: Study): void {
  const used = study.members.flatMap((member) => {
    const found = sectionOfMember(study, member)
    if (!found) return []
    const values = 'values' in found ? found.values : undefined
    const stresses = values && [values.Fb, values.Fv, values.Fc, values.FcPerp, values.E].map(formatNumber)
    const material = 'Fy' in found ? `${found.material}, Fy = ${formatNumber(found.Fy)} psi` : found.material
    return {
      material,
      stresses,
      origin: found.origin,
      unconfirmed: !!member.unconfirmed,
      size: found.name.replace(/^\d+-(?!\d+\/)/, ''),
    }
  })
  if (!used.length) return
  const groups = Map.groupBy(
    used,
    ({ material, stresses, origin, unconfirmed }) => `${material} ${stresses} ${origin} ${unconfirmed}`,
  )
  const rows = [...groups.values()].map((like): Cell[] => {
    const [{ material, stresses = [NONE, NONE, NONE, NONE, NONE], origin, unconfirmed }] = like
    const sizes = [...new Set(like.map(({ size }) => size))].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    return [
      bold(material),
      sizes.join(', '),
      ...stresses,
      unconfirmed ? { text: `${origin} (unconfirmed)`, color: INK.warning } : muted(origin),
    ]
  })
  book.heading('Materials', 'Reference design values in psi, before adjustment')
  table(book, ['Material', 'Sizes', ...numbers('Fb', 'Fv', 'Fc', 'Fc⊥', 'E'), wide('Source')], rows)
}
