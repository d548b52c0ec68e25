/** The figures of a member's page: its diagrams, its place in the plan, and the list beside them. */
import type { Stack } from '@shared/picture/stack'
import type { MemberCalculations } from '@shared/results/inspection'
import type { Member } from '@shared/results/results'
import { formatNumber } from '@shared/units'
import { CURVE_HEIGHT, curvesIn, CUTS_HEIGHT, drawCurve, drawCuts, drawLoads, LOAD_HEIGHT } from '../figures/diagrams'
import { areaColor, drawLocator } from '../figures/plan'
import { memberAnchor, planAnchor, takedownAnchor, whole } from '../format'
import { isRepetitive, reportTraitsOf } from '../kinds'
import { NOTE, type Book } from '../page/book'
import { INK, type Area } from '../page/marks'
import type { Study } from '../study'

export const SIDE = 150
const LOCATOR_HEIGHT = 104
const MAX_AREAS = 5
/** In the short form: the locator's height beside a diagram and without one, and the areas that are listed. */
const SHORT = { locator: 64, alone: 84, areas: 3 }

type Line = { name: string; value?: string; anchor?: string; swatch?: string }

function listAt({ page, typesetter }: Book, lines: Line[], { x, y, width }: Area): void {
  for (const [i, { name, value = '', anchor, swatch }] of lines.entries()) {
    const base = y + 8 + i * 10
    if (swatch) page.box({ x, y: base - 5.4, width: 6, height: 6 }, { fill: swatch, opacity: 0.4 })
    const inset = swatch ? 9 : 0
    const end = x + width - (anchor ? 27 : 0)
    page.text(typesetter.fit(name, NOTE, end - x - inset - typesetter.width(value, NOTE) - 4), [x + inset, base], NOTE)
    page.text(value, [end, base], { size: 7, align: 'right' })
    if (anchor) page.text('p.', [end + 6, base], NOTE)
    if (anchor) page.reference(anchor, [x + width, base], { size: 7, align: 'right' })
    page.line([x, base + 2.8], [x + width, base + 2.8], INK.rule, 0.3)
  }
}

function forceLines(member: Member): Line[] {
  if (!member.forces) return []
  const { shear, momentMax, momentMin, deflectionIn } = member.forces
  const deflection = deflectionIn === undefined ? 'not checked' : `${deflectionIn.toFixed(3)} in`
  return [
    ...(isRepetitive(member) ? [{ name: 'Maximum in any one piece:' }] : []),
    { name: 'Largest shear', value: `${formatNumber(shear)} lb` },
    { name: 'Positive moment', value: `${whole(momentMax)} ft-lb` },
    ...(momentMin <= -0.5 ? [{ name: 'Negative moment', value: `${whole(momentMin)} ft-lb` }] : []),
    { name: 'Immediate deflection', value: deflection },
  ]
}

function sideLines(member: Member, { tributary }: MemberCalculations, isShort: boolean): Line[] {
  const most = isShort ? SHORT.areas : MAX_AREAS
  const { id } = member
  const areas = tributary
    .map(({ element, area }, i) => ({ element, area, swatch: areaColor(i) }))
    .filter(({ element, area }) => element !== id && Math.abs(area) >= 0.5)
  return [
    ...areas.slice(0, most).map(({ element, area, swatch }) => ({
      name: `From ${element}`,
      anchor: memberAnchor(element),
      value: `${whole(area)} sq ft`,
      swatch,
    })),
    ...(areas.length > most ? [{ name: `and on ${areas.length - most} more` }] : []),
    ...forceLines(member),
    { name: 'Key plan', anchor: planAnchor(id) },
    ...(reportTraitsOf(member).hasTakedown && !isShort ? [{ name: 'Takedown', anchor: takedownAnchor(id) }] : []),
  ]
}

/** The short form leaves out the curve of deflection, whose peak is in the list beside it. */
export function figureLayout(member: Member, found: MemberCalculations, isShort: boolean) {
  const { diagram } = found
  const curves = (diagram ? curvesIn(diagram) : []).filter(({ key }) => !isShort || key !== 'deflection')
  const curvesTop = LOAD_HEIGHT + (diagram?.cuts || diagram?.stud ? CUTS_HEIGHT : 0)
  const lines = sideLines(member, found, isShort)
  const locatorHeight = isShort ? (diagram ? SHORT.locator : SHORT.alone) : diagram ? LOCATOR_HEIGHT : 190
  const listed = lines.length * 10 + 6
  const height = diagram
    ? Math.max(curvesTop + 10 + curves.length * CURVE_HEIGHT, locatorHeight + listed)
    : Math.max(locatorHeight, listed)
  return { curves, curvesTop, lines, locatorHeight, height }
}

export function figures(book: Book, study: Study, member: Member, isShort: boolean, stack?: Stack): void {
  const found = study.examine(member.id)
  const { diagram, tributary } = found
  const { curves, curvesTop, lines, locatorHeight, height } = figureLayout(member, found, isShort)
  const area = book.take(height)
  const { page, typesetter } = book
  const side = { ...area, x: book.right - SIDE, width: SIDE }
  const main = { ...area, width: area.width - SIDE - 18 }
  drawLocator(page, study, member.shape, tributary, { ...(diagram ? side : main), height: locatorHeight })
  listAt(book, lines, { ...side, y: area.y + (diagram ? locatorHeight + 4 : 0) })
  if (!diagram || !stack) return
  const one = isRepetitive(member) ? 'The piece with the largest moment. ' : ''
  const caption = `${one}Load under ${member.design.maxCombination}${curves.length ? '; envelopes of all combinations' : ''}`
  page.text(typesetter.fit(caption, { size: 6.2 }, main.width), [main.x, main.y + 5], { size: 6.2, color: INK.muted })
  const frame = (y: number) => ({ page, typesetter, length: diagram.length, area: { ...main, y: main.y + 10 + y } })
  drawLoads(frame(0), stack, diagram.supports)
  if (diagram.cuts) drawCuts(frame(LOAD_HEIGHT), diagram.cuts)
  if (diagram.stud)
    drawCuts({ ...frame(LOAD_HEIGHT), length: diagram.stud.length }, diagram.stud.cuts, ['One stud', 'foot at left'])
  for (const [i, curve] of curves.entries()) drawCurve(frame(curvesTop + i * CURVE_HEIGHT), curve)
}

/** What stands in place of the figures, where they are left out. */
export const forcesLine = (member: Member): string =>
  forceLines(member)
    .map(({ name, value }) => `${name} ${value}.`)
    .join(' ')
