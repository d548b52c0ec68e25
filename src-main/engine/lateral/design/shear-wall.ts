/** A shear wall's sheathing, nailing and anchors, by the segmented method of SDPWS 4.3. */
import { pointAt } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import { SHEAR_PANELS } from '@shared/materials/panels'
import type { WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import type { LateralLoad, ShearWall } from '@shared/results/lateral'
import { formatNumber, formatPoint, formatPounds } from '@shared/units'
import { durationOf, giveDuration } from '../../design/duration'
import { allPass, governing, type Trial } from '../../design/trial'
import { formula, type Comparison, type Working } from '../../design/working'
import type { WallMember } from '../../framing/members'
import type { Takedown } from '../../takedown/pass'
import { isGround } from '../buildings'
import type { Braced } from '../plan'
import { sum } from '../slices'
import { isStud, type Pier } from '../walls'
import { windFactorOf } from '../wind/keys'
import type { Addition } from './addition'
import { BOLT_LAYOUTS, boltShear } from './bolts'
import { holdDownsOf } from './hold-downs'
import { gravityOf } from './wood'

const UNIT_SHEAR = formula('v = (f * ρ * V + VH) / b', 'plf', 'Unit shear', '')
const SPECIES = formula('CG = min(1, 0.5 + G)', '', 'Specific gravity factor', 'SDPWS Table 4.3A, notes')
const SLENDER = formula('Car = min(1, 2 * b / h)', '', 'Aspect ratio factor', 'SDPWS 4.3.5.5.1, Exception 1')
const ALLOWABLE = formula('va = n * vn * CG * Car / Ω', 'plf', 'Allowable unit shear', 'SDPWS 4.1.4')

/** The usual panel with ever closer nails, and then heavier ones. */
const USUAL = [
  ...[6, 4, 3, 2].map((spacing) => `7/16 Sheathing, 8d at ${spacing}`),
  '15/32 Sheathing, 10d at 2',
  '15/32 Structural I, 10d at 2',
]

function shearOn(pier: Pier, { paths }: Braced): Partial<Record<LateralLoad, number>> {
  const shear: Partial<Record<LateralLoad, number>> = {}
  for (const { load, descent } of paths)
    shear[load] = Math.max(shear[load] ?? 0, Math.abs(descent.piers.get(pier)?.shear ?? 0))
  return shear
}

export function designShearWall(
  wall: WallMember,
  stud: WoodSection | undefined,
  braced: Braced,
  takedown: Takedown,
): (Addition & { result: ShearWall }) | undefined {
  const { settings, context, site } = takedown
  const piers = braced.building.piers.get(wall) ?? []
  const factors = { W: windFactorOf(settings.combinations), E: 0.7, H: 0 }
  const loadings = piers.flatMap((pier) => {
    const shear = shearOn(pier, braced)
    return (['W', 'E', 'H'] as const).flatMap((load) => {
      const [lb = 0, soil = 0, f] = [shear[load], shear.H, factors[load]]
      if (lb < 1e-3) return []
      const rho = load === 'E' ? (braced.shaking?.redundancy ?? 1) : 1
      const combination = [f && `${f === 1 ? '' : `${f} `}${load}`, soil > 1e-3 && 'H'].filter(Boolean).join(' + ')
      return { pier, load, lb, soil, f, rho, combination, plf: (f * rho * lb + soil) / (pier.to - pier.from) }
    })
  })
  if (!loadings.length) return undefined
  const worst = loadings.reduce((a, b) => (b.plf > a.plf + 1e-6 ? b : a))
  const result: ShearWall = {
    wall: wall.id,
    level: site.levels[wall.level].id,
    bottom: wall.bottom,
    combination: worst.combination,
    unitShearPlf: worst.plf,
    segments: piers.map((pier) => ({
      from: pointAt(wall, pier.from),
      to: pointAt(wall, pier.to),
      length: pier.to - pier.from,
      height: pier.height,
      aspect: pier.height / (pier.to - pier.from),
      shear: shearOn(pier, braced),
      unitShearPlf: sum(loadings, (each) => (each.pier === pier && each.load === worst.load ? each.plf : 0)),
    })),
    holdDowns: [],
  }
  if (!isStud(wall)) return { result, notChecked: ['Its strength in its own plane, as a shear wall, is not checked.'] }

  const trialsOf = (name: Trial['name'], check: (working: Working, load: LateralLoad, pier: Pier) => Comparison) =>
    loadings.map(({ pier, load, lb, soil, f, rho, combination }): Trial => ({
      name,
      combination,
      at: (pier.from + pier.to) / 2,
      run(working) {
        working.given('V', load === 'H' ? 0 : lb, 'lb', "The segment's share of its wall line's shear")
        working.given('f', f, '', "The combination's factor")
        working.given('ρ', rho, '', 'Redundancy factor, for earthquake')
        working.given('VH', soil, 'lb', 'Shear from unbalanced soil')
        working.given('b', pier.to - pier.from, 'ft', 'Length of the segment')
        working.find(UNIT_SHEAR)
        return check(working, load, pier)
      },
    }))

  const { shearPanel, shearSides } = wall.element
  const options = (shearSides ? [shearSides] : shearPanel ? [1] : [1, 2]).flatMap((sides) =>
    (shearPanel ? [shearPanel] : USUAL)
      .flatMap((name) => SHEAR_PANELS.filter((panel) => panel.name === name))
      .map((panel) => ({
        ...panel,
        sides,
        trials: trialsOf('shearWall', (working, load, { height }) => {
          working.given('vn', panel.nominalPlf, 'plf', `Nominal unit shear of ${panel.name}`, panel.origin)
          working.given('n', sides, '', 'Sides sheathed')
          working.given('G', gravityOf(stud), '', 'Specific gravity of the studs')
          working.find(SPECIES)
          working.given('h', height, 'ft', 'Height of the segment')
          working.find(SLENDER)
          // Soil lasts: the wind's value is taken from a duration factor of 1.6 down to 0.9.
          working.given('Ω', { W: 2, E: 2.8, H: (2.8 * 1.6) / 0.9 }[load], '', 'Reduction factor', 'SDPWS 4.1.4')
          working.find(ALLOWABLE)
          return working.compare('v', 'va', 'plf')
        }),
      })),
  )
  const panel = options.find(({ trials }) => allPass(trials)) ?? options[options.length - 1]
  const { name, grade, thicknessIn, nail, edgeSpacingIn, sides } = panel
  const { demand, capacity, ratio, combination } = governing(panel.trials)[0].check
  const text = `${thicknessIn} in ${grade} on ${sides > 1 ? 'both sides' : 'one side'}, blocked, with ${nail} common nails at ${edgeSpacingIn} in on edges and 12 in elsewhere`
  const sizes = { grade, thicknessIn, nail, edgeSpacingIn, sides }
  result.sheathing = {
    panel: name,
    ...sizes,
    sized: !shearPanel,
    combination,
    shearPlf: demand,
    allowablePlf: capacity,
    ratio,
    text,
  }
  const details: Detail[] = [{ kind: 'shear panel', text }]
  const isQuaking = loadings.some(({ load, plf }) => load === 'E' && plf > 350)
  if (edgeSpacingIn === 2 || (nail === '10d' && edgeSpacingIn === 3) || isQuaking || sides > 1)
    details.push({ kind: 'note', text: 'Use 3x framing, with staggered nails, where panels meet (SDPWS 4.3.7.1)' })

  const under = wall.stretches.flatMap(({ on }) => on)
  const isBolted = under.some((on) => isGround(on) || (on.kind === 'wall' && !isStud(on)))
  const layouts = (isBolted ? BOLT_LAYOUTS : []).map((layout) => ({
    ...layout,
    trials: trialsOf('anchorBolts', (working, load) => {
      working.given('G', Math.min(gravityOf(stud), gravityOf(context.lumber)), '', 'Specific gravity of the sill')
      giveDuration(working, durationOf({ name: load, factors: { [load]: 1 } }, context.rules))
      return boltShear(working, layout)
    }),
  }))
  const bolts = layouts.find(({ trials }) => allPass(trials)) ?? layouts.at(-1)
  if (bolts) {
    const { diameterIn, spacingIn } = bolts
    const words = `${diameterIn === 0.5 ? '1/2' : '5/8'} in anchor bolts at ${spacingIn} in, with plate washers, and at least two to a segment`
    result.anchorBolts = { diameterIn, spacingIn, text: words }
    details.push({ kind: 'anchor bolts', text: words })
  } else details.push({ kind: 'note', text: `Fix its sole plate for ${formatNumber(worst.plf)} plf` })

  result.holdDowns = holdDownsOf(wall, braced, takedown)
  for (const { at, lb, combination } of result.holdDowns)
    details.push({
      kind: 'hold-down',
      at,
      lb,
      text: `Hold-down for ${formatPounds(lb)} at ${formatPoint(at)}, under ${combination}`,
    })
  const notChecked = [
    'Its drift, its collectors, its end posts in tension and its anchors in the concrete are not checked.',
    ...(wallValues(wall.element).spacingIn > 24
      ? ['Its studs are over 24 in apart, so the listed shears do not hold (SDPWS 4.3.7.1).']
      : []),
  ]
  return { result, details, notChecked, trials: [...panel.trials, ...(bolts?.trials ?? [])] }
}
