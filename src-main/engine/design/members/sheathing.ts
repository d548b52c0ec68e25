/** Wood structural panels, by span rating: IRC Table R503.2.1.1(1). */
import table from '@resources/materials/sheathing-spans.json'
import { floorValues } from '@shared/house/kinds/floor'
import { roofValues } from '@shared/house/kinds/roof'
import type { ByType } from '@shared/loads'
import type { SheetMember } from '../../framing/members'
import type { Notes } from '../context'
import { allPass, type Trial } from '../trial'
import { formula } from '../working'
import { isCeiling, isDeck } from './exposure'

type Panel = (typeof table.rows)[0]

const LOAD = formula(
  'w = wL + max(0, wD - 10)',
  'psf',
  'Live load, with any dead load past the 10 psf that the table allows for',
  '',
)

/** Live psf at that spacing, or undefined where the panel cannot span it. Its edges are taken as unsupported. */
function allowedPsf(panel: Panel, sheet: SheetMember, spacingIn: number): number | undefined {
  if (sheet.kind === 'floor') {
    const [kind, psf] = panel.floor_load_at_max_span_psf?.split(' ') ?? []
    return spacingIn <= panel.floor_max_span_in ? Number(psf) - (kind === 'total' ? 10 : 0) : undefined
  }
  if (spacingIn > panel.roof_max_span_no_edge_support_in) return undefined
  const closer = [
    spacingIn <= 16 ? panel.roof_live_at_16in_psf : null,
    spacingIn <= 24 ? panel.roof_live_at_24in_psf : null,
  ]
  return Math.max(panel.roof_live_at_max_span_psf, ...closer.map((psf) => psf ?? 0))
}

const maxSpanOf = (panel: Panel, sheet: SheetMember): number =>
  sheet.kind === 'floor' ? panel.floor_max_span_in : panel.roof_max_span_no_edge_support_in

/** `psf` is the most of each load on it. `snowFactor` brings snow to allowable-stress level. */
export function designSheathing(sheet: SheetMember, psf: ByType, snowFactor: number): Notes & { trials: Trial[] } {
  const { sheathing } = sheet.element
  if (!sheathing && isCeiling(sheet)) return { trials: [] }
  if (!sheathing && isDeck(sheet)) return { trials: [], notChecked: ['The decking is not checked.'] }
  const { spacingIn } = sheet.kind === 'floor' ? floorValues(sheet.element) : roofValues(sheet.element)
  const [combination, live] = Object.entries({ L: psf.L ?? 0, Lr: psf.Lr ?? 0, S: (psf.S ?? 0) * snowFactor }).reduce(
    (a, b) => (b[1] > a[1] ? b : a),
  )

  const trialOf = (panel: Panel): Trial => ({
    name: 'sheathing',
    combination: combination === 'S' ? 'D + S, where it is deepest' : `D + ${combination}`,
    run(working) {
      const allowed = allowedPsf(panel, sheet, spacingIn)
      working.given('s', spacingIn, 'in', 'Spacing of its supports')
      working.given(
        'smax',
        Math.max(1, maxSpanOf(panel, sheet)),
        'in',
        `Longest span of a ${panel.span_rating} panel`,
        table.origin,
      )
      if (!allowed) return working.compare('s', 'smax', 'in')
      working.given('wL', live, 'psf', 'Live load or snow')
      working.given('wD', psf.D ?? 0, 'psf', 'Dead load')
      working.find(LOAD)
      working.given('wa', allowed, 'psf', 'Allowable live load', table.origin)
      return working.compare('w', 'wa', 'psf')
    },
  })
  const passes = (panel: Panel): boolean => allPass([trialOf(panel)])
  const usual = table.rows.filter((panel) => (panel.panel_type === 'single floor') === (sheet.kind === 'floor'))
  const panel = table.rows.find(({ span_rating }) => span_rating === sheathing) ?? usual.find(passes)
  if (!panel)
    return {
      trials: [],
      notChecked: [
        `No listed panel spans ${spacingIn} in under this load, so the sheathing or decking is not checked.`,
      ],
    }
  const isGarage = sheet.kind === 'floor' && sheet.element.use === 'garage'
  return {
    trials: [trialOf(panel)],
    details: [
      {
        kind: 'sheathing',
        text: `${panel.min_thickness_in.split(',')[0]} in ${panel.panel_type}, span rating ${panel.span_rating}`,
      },
    ],
    notChecked: isGarage ? ['The sheathing is not checked under a wheel.'] : [],
  }
}
