import { add, roundPoint, scale } from '@shared/geometry/point'
import { directionOf, lengthOf, midpointOf, normalOf, type Segment } from '@shared/geometry/segment'
import { switchFootingForm } from '@shared/house/edits/geometry'
import { appendAt, removeAt, valueAt } from '@shared/house/edits/paths'
import { stepFooting } from '@shared/house/edits/step-footing'
import { lineOf } from '@shared/house/kinds'
import type { Footing, House } from '@shared/house/schema'
import type { FootingShape } from '@shared/results/model'
import type { Path } from '@shared/schema/paths'
import { formatNumber } from '@shared/units'
import { linesPath, ringsPath } from '../drawing/path'
import { band, segmentOnSheet } from '../drawing/sheet'
import { sizedText, type Context } from '../fields/common'
import { historyOf } from '../stores/edit'
import { capitalized, fieldsAt, group, withInput, type Field, type Group } from '../ui/form/form'
import { atElevation, endsOf, KEY_AREA, pixelsOf, rectangleOnSheet } from './geometry'
import type { Drawn, KindUi } from './kind'
import { aroundBody, besideLine } from './tags'
import { footingTool } from './tools/footing'

/** Those that the house gives. Loadpath's own are listed in the strip's checks, and become these when it is locked. */
function wideningsGroup(footing: Footing, line: Segment, house: House, base: Path): Group {
  const path = [...base, 'widenings']
  const cards = (footing.widenings ?? []).map((_, i): Group => {
    const f = fieldsAt(house, [...path, i])
    const sides = [f.inches('widthIn', 'Width'), f.inches('lengthIn', 'Length'), f.inches('thicknessIn', 'Thickness')]
    return {
      title: `Widening ${i + 1}`,
      fields: [f.point('at', 'At'), ...sides],
      actions: [
        { label: `Remove widening ${i + 1}`, icon: 'remove', change: (draft) => removeAt(draft, [...path, i]) },
      ],
    }
  })
  const added = { at: roundPoint(midpointOf(line)), widthIn: 30, lengthIn: 30, thicknessIn: 12 }
  return {
    title: 'Widenings',
    cards,
    note: cards.length ? 'Each is a pad cast with the strip, and takes the point loads on its middle half.' : undefined,
    actions: [{ label: 'Add a widening', icon: 'add', change: (draft) => appendAt(draft, path, added) }],
  }
}

function footingGroups(footing: Footing, { house, base, shape }: Context<FootingShape>): Group[] {
  const f = fieldsAt(house, base)
  const form = withInput(f.choice('at', 'Form', capitalized(['pad', 'strip'])), {
    value: footing.at ? 'pad' : 'strip',
    write: (draft) => switchFootingForm(valueAt(draft, base) as Footing, historyOf(footing.id)),
  })
  const size = (key: 'widthIn' | 'lengthIn' | 'thicknessIn', label: string): Field =>
    f.inches(key, label, sizedText(footing[key], shape?.[key]))
  // This is a command that takes a length, and no field of the house.
  const drop = withInput(
    {
      ...f.feet('stepDownBy', 'Step down by', 'Level'),
      note: 'Toward its To end; negative steps up. It and its wall are cut into level pieces.',
    },
    {
      write: (draft, feet) => void (feet && stepFooting(draft, valueAt(draft, base) as Footing, Number(feet))),
    },
  )
  const line = lineOf(footing)
  const sizes = [size('widthIn', 'Width'), ...(footing.at ? [size('lengthIn', 'Length')] : [])]
  return [
    group('Geometry', [form, ...(footing.at ? [f.point('at', 'At')] : [f.point('from', 'From'), f.point('to', 'To')])]),
    group('Size', [...sizes, size('thicknessIn', 'Thickness')]),
    ...(line && !footing.bearsOn?.length ? [wideningsGroup(footing, line, house, base)] : []),
    group('Steps', footing.at ? [] : [drop]),
  ]
}

/** A bar across the strip at each step, with a tick at each end that points downhill. */
function stepMarks(footing: FootingShape, widthPx: number, zoom: number): string {
  const marks = (footing.steps ?? []).map(({ at }) => {
    const downhill = segmentOnSheet({ from: midpointOf(footing), to: at }, zoom)
    const [from, to] = [1, -1].map((side) => add(downhill.to, scale(normalOf(downhill), side * (widthPx / 2 + 5))))
    const tick = scale(directionOf(downhill), 7)
    return [add(from, tick), from, to, add(to, tick)]
  })
  return linesPath(marks)
}

export const FOOTING_UI: KindUi<Footing, FootingShape> = {
  icon: 'M6 3v6H2v4h12V9h-4V3',
  tool: footingTool,
  groups: footingGroups,
  framing: () => null,
  isArea: false,
  isSupport: false,
  corners: endsOf,
  draw(footing, zoom) {
    const isPad = footing.form === 'pad'
    const width = pixelsOf(footing.widthIn, zoom, isPad ? 16 : 12)
    const ring = isPad
      ? rectangleOnSheet(footing.from, footing.angle, pixelsOf(footing.lengthIn, zoom, 16), width, zoom)
      : band(segmentOnSheet(footing, zoom), width, width / 2)
    const widenings = (footing.widenings ?? []).map(({ at, lengthIn, widthIn }) =>
      rectangleOnSheet(at, footing.angle, pixelsOf(lengthIn, zoom, 16), pixelsOf(widthIn, zoom, 16), zoom),
    )
    const strokes: Drawn['strokes'] = [ring, ...widenings].map((each) => ['footing', ringsPath([each])])
    if (footing.steps) strokes.push(['footing-step', stepMarks(footing, width, zoom)])
    return { body: [ring, ...widenings], strokes }
  },
  follow: (shape, { at, from = at, to = at }) => from && to && { ...shape, form: at ? 'pad' : 'strip', from, to },
  key: [
    { name: 'Footing', strokes: { footing: KEY_AREA } },
    { name: 'Step down in a footing', strokes: { footing: KEY_AREA, 'footing-step': 'M27 1H20v18h7' } },
  ],
  tag: {
    look: 'chip',
    isLargeEnough: (_, zoom) => zoom >= 2,
    forms(footing, { name, lb, load, sizeAndLoad }) {
      const fullest =
        footing.form === 'pad' ? sizeAndLoad : [[name, load, `${formatNumber(lb / lengthOf(footing))} plf avg`]]
      return [...fullest, [name, load]]
    },
    positions: (footing, surroundings) =>
      footing.form === 'pad'
        ? aroundBody(surroundings, [3, 16, 30])
        : besideLine(footing, surroundings, { outside: true }),
  },
  surface: null,
  wireframe: (footing) => [atElevation(endsOf(footing), footing.top)],
  silhouette: () => [],
}
