/** The load on each post and footing, summed level by level from its sources, and then the balance of the house. */
import { groupsBy, maxBy } from '@shared/collections'
import { addInto, totalLoadOf, type ByType, type LoadType } from '@shared/loads'
import { prefixOf } from '@shared/results/callout-prefixes'
import { calloutGroupsOf } from '@shared/results/callouts'
import { sentence } from '@shared/results/format'
import type { Member } from '@shared/results/results'
import { decimal, idsOf, loadColumns, pageOf, poundCells, takedownAnchor, whole } from '../format'
import { kindOf, reportTraitsOf, sizeOf } from '../kinds'
import type { Book } from '../page/book'
import { INK } from '../page/marks'
import { bold, muted, numbers, PAGE, table, wide, type Cell, type Row } from '../page/table'
import { typesIn, type Study } from '../study'

interface Share {
  source: Member
  load: ByType
}

/** Self-weights under this are merged into one line, where a level has several. */
const SMALL_LB = 100

const isWeight = ({ load }: Share): boolean => typesIn([load]).length === 1
const isSmall = (share: Share): boolean =>
  !share.source.uniform && isWeight(share) && Math.abs(share.load.D ?? 0) < SMALL_LB

/** As in `120 sq ft × (D 12, L 40) psf`, with a remark if that product is not the load. */
function howOf({ source, load }: Share, area: number | undefined): string {
  if (!source.uniform || area === undefined)
    return source.sources.some(({ element }) => element === source.id) ? 'its weight and its added loads' : 'its weight'
  const { psf } = source.uniform
  const types = typesIn([load])
  const isProduct = types.every(
    (type) => Math.abs(area * (psf[type] ?? 0) - (load[type] ?? 0)) <= 1 + 0.002 * Math.abs(load[type] ?? 0),
  )
  const rates = types.map((type) => `${type} ${decimal(psf[type] ?? 0)}`).join(', ')
  return `${decimal(area)} sq ft × (${rates}) psf${isProduct ? '' : ' on average; the load is not uniform'}`
}

function rowsOf(study: Study, member: Member, types: LoadType[]): Row[] {
  const areas = new Map(study.examine(member.id).tributary.map(({ element, area }) => [element, area]))
  const bySource = Map.groupBy(member.sources, ({ element }) => element)
  const shares = study.members.flatMap((source): Share[] => {
    const parts = bySource.get(source.id)
    return parts ? [{ source, load: Object.fromEntries(parts.map(({ type, lb }) => [type, lb])) }] : []
  })
  const line = (name: Cell, page: Cell, how: string, load: ByType): Cell[] => [
    '',
    name,
    page,
    muted(how),
    ...poundCells(load, types),
  ]
  const levels = [...Map.groupBy(shares, ({ source }) => source.level)]
  const running: ByType = {}
  const rows = levels.flatMap(([level, all], index): Row[] => {
    const small = all.filter(isSmall).length > 1 ? all.filter(isSmall) : []
    const listed = all.filter((share) => !small.includes(share))
    const lines = listed.map(({ source, load }) => {
      const how = howOf({ source, load }, areas.get(source.id))
      return line(source.id, pageOf(source.id), `${sentence(kindOf(source))}: ${how}`, load)
    })
    const smallIds = idsOf(small.map(({ source }) => source))
    if (small.length) lines.push(line(`${small.length} others`, '', `Weight of ${smallIds}`, totalLoadOf(small)))
    lines[0][0] = bold(level)
    addInto(running, totalLoadOf(all))
    return index < levels.length - 1
      ? [...lines, { total: ['', '', '', 'Subtotal to this level', ...poundCells(running, types)] }]
      : lines
  })
  return [
    ...rows,
    { total: ['', member.id, pageOf(member.id), 'Carried', ...poundCells(member.load, types)] },
    ...(member.ownWeight ? [line('', '', 'Self-weight', { D: member.ownWeight })] : []),
  ]
}

function balance(book: Book, study: Study, isByCallout: boolean): void {
  const { applied, ground, unresolved } = study.results.totals
  const types = typesIn([applied, ground, unresolved])
  const grounded = study.model.flows.filter(({ fate }) => fate === 'ground')
  const landed = Map.groupBy(grounded, ({ from }) => from)
  const standing = study.members.filter(({ id }) => landed.has(id))
  const loadOf = (members: Member[]): Cell[] =>
    poundCells(totalLoadOf(members.flatMap(({ id }) => landed.get(id) ?? [])), types)
  const rows: Row[] = isByCallout
    ? calloutGroupsOf(standing).map(({ callout, members }) => [callout, '', muted(idsOf(members)), ...loadOf(members)])
    : standing.map((member) => [
        member.id,
        pageOf(member.id),
        muted(`${member.callout}: ${kindOf(member)}`),
        ...loadOf([member]),
      ])
  const total = (name: Cell, words: string, load: ByType): Cell[] => [
    name,
    '',
    muted(words),
    ...types.map((type) => whole(load[type] ?? 0)),
  ]
  const isShort = Object.values(unresolved).some((lb = 0) => Math.abs(lb) >= 0.5)
  book.need(Math.min(300, 110 + rows.length * 11.2))
  book.bookmark('Balance of the house', 1)
  book.heading('Balance of the house', 'Unfactored lb, with the weight of the footings')
  const difference = addInto(addInto({ ...applied }, ground, -1), unresolved, -1)
  rows.push(
    { total: total('At the ground', '', ground) },
    total(isShort ? bold('UNRESOLVED', INK.error) : 'Unresolved', '', unresolved),
    { total: total('Applied', '', applied) },
    total('Difference', 'Applied, less what is at the ground and unresolved', difference),
  )
  table(book, ['At the ground', PAGE, wide(''), ...loadColumns(types)], rows)
  book.note('The applied load is summed from areas and lengths, independently of the takedown.')
}

/** The pad and the strip that carry the most. */
const heaviestFootings = ({ members }: Study): Member[] =>
  groupsBy(
    members.filter(({ kind }) => kind === 'footing'),
    ({ callout }) => prefixOf(callout),
  ).map((like) => maxBy(like, ({ design }) => design.max))

export function takedown(book: Book, study: Study, chosen: Member[], isByCallout: boolean): void {
  const members = isByCallout ? heaviestFootings(study) : chosen.filter((member) => reportTraitsOf(member).hasTakedown)
  book.section(
    'takedown',
    `Where the load of ${isByCallout ? 'the most heavily loaded pad and strip' : 'each post and footing'} begins, level by level. Unfactored lb, with live load everywhere and balanced snow. An area is the part of a floor or roof that is tributary to it.`,
  )
  for (const member of members) {
    const types = typesIn(member.sources.map(({ type, lb }) => ({ [type]: lb })))
    const rows = rowsOf(study, member, types)
    const { max, maxCombination } = member.design
    book.need(Math.min(isByCallout ? 120 : 320, 52 + rows.length * 11.6))
    book.anchor(takedownAnchor(member.id))
    book.bookmark(member.id, 1)
    book.heading(
      `${member.callout} · ${member.id}: ${[kindOf(member), sizeOf(member)].filter(Boolean).join(', ')}`,
      `Design load ${whole(max)} lb, under ${maxCombination}`,
    )
    table(book, ['Level', 'Source', PAGE, wide('How'), ...numbers(...types)], rows)
    book.y += 4
  }
  balance(book, study, isByCallout)
}
