/** The cover with its contents. */
import { SECTIONS, type Section } from '@shared/report'
import { countOf } from '@shared/text'
import { dateOf } from '../date'
import { drawPicture } from '../figures/picture'
import { NOTE, type Book } from '../page/book'
import { INK } from '../page/marks'
import type { Study } from '../study'
import { houseStatusOf } from './problems'

const TITLE_SIZES = [30, 26, 23]
const STAMP = 162
const MIN_PICTURE_HEIGHT = 90

export function cover(book: Book, study: Study, sections: Section[], shown: number): void {
  const { address, client, preparer, jobNumber, buildingCode } = study.house.project ?? {}
  book.open(SECTIONS.cover)
  book.begin('cover')
  book.y += 14
  book.paragraph('Structural calculations', { size: 11, bold: true, color: INK.accent })
  book.y += 2
  const fits = (size: number): boolean => book.typesetter.widest(study.name, { size, bold: true }) <= book.width
  book.paragraph(study.name, { size: TITLE_SIZES.find(fits) ?? 20, bold: true })
  if (address) book.paragraph(address, { size: 11, color: INK.muted })
  book.y += 14

  const fields = [
    ['Client', client],
    ['Prepared by', preparer ?? ''],
    ['Job number', jobNumber ?? ''],
    ['Building code', buildingCode],
    ['Date', dateOf(study)],
  ].filter(([, value]) => value !== undefined)
  const width = book.width / fields.length
  const wrapped = fields.map(([, value = '']) => book.typesetter.wrap(value, { size: 9 }, width - 12))
  const strip = book.take(24 + Math.max(...wrapped.map((lines) => lines.length)) * 12)
  book.page.line([book.left, strip.y], [book.right, strip.y], INK.text, 0.6)
  for (const [i, [name = '']] of fields.entries()) {
    book.page.text(name, [book.left + i * width, strip.y + 12], NOTE)
    wrapped[i].forEach((line, n) => book.page.text(line, [book.left + i * width, strip.y + 25 + n * 12], { size: 9 }))
  }

  const foot = STAMP + 62
  const room = book.bottom - book.y - foot
  if (room > MIN_PICTURE_HEIGHT)
    drawPicture(book.page, study, { x: book.left, y: book.y + 8, width: book.width, height: room - 24 })
  book.y += Math.max(0, room)
  const { y } = book.take(foot - 0.01)
  const { page, left, right } = book
  const { words, color } = houseStatusOf(study)
  page.text(words, [left, y + 9], { size: 9, bold: true, color })
  page.line([left, y + 17], [right, y + 17], INK.text, 0.6)
  page.text('Contents', [left, y + 36], { size: 9, bold: true })
  const end = right - STAMP - 36
  for (const [i, section] of sections.filter((each) => each !== 'cover').entries()) {
    const line = y + 54 + i * 16
    const some = section === 'members' && shown < study.members.length
    const count = some ? ` (${shown} of ${countOf(study.members.length, 'member')})` : ''
    page.text(SECTIONS[section] + count, [left, line], { size: 9 })
    page.reference(section, [end, line], { size: 9, align: 'right' })
    page.line([left, line + 5], [end, line + 5])
  }
  page.box({ x: right - STAMP, y: y + 28, width: STAMP, height: STAMP }, { stroke: INK.faint, width: 0.5 })
  page.text('Stamp and signature', [right - STAMP + 6, y + 39], NOTE)
  const caution = 'These results are for a qualified person to check. The program does not replace that review.'
  page.text(caution, [left, y + foot - 14], NOTE)
}
