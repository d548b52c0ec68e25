/** The nails, bolts or screws that make a beam's plies, and a flitch beam's plates, act as one. */
import type { Connector } from '@shared/materials/connectors'
import type { FlitchSection, WoodSection } from '@shared/materials/types'
import { formatInches } from '@shared/units'
import type { Calculation } from '../../../codes/calculation'
import { bolt, NAILS, type Dowel } from '../../../codes/nds/dowel-sizes'
import { dowelValue, faceNailed, penetrates, type DowelFactors, type DowelJoint } from '../../../codes/nds/dowels'
import type { Demand } from '../../../codes/nds/duration'
import { alongLine, crossingLoad, inGroup, spacingByRule } from '../../../codes/nds/fastening'
import type { CheckCase } from '../../check-case'
import type { JointOption } from '../joint'
import { nailingGravityOf } from '../reactions'
import { counted, lazily, quantityAlong, several, shearCases } from './cases'
import { SCREW_EDGES, SCREW_ROW_IN, screwOption, screwsFor, type Screwed } from './screws'

export interface BuiltUp {
  section: WoodSection | FlitchSection
  lengthFt: number
  isHeader: boolean
  factors: DowelFactors
  /** True where a flitch beam's load comes through both of its sides at once, as it does from its top and its bearings. */
  isCentered?: boolean
}

const woodIn = ({ section }: BuiltUp): WoodSection => (section.family === 'flitch' ? section.wood : section)

/** The stiffness of what a load lands on, and of all. */
export function stiffnessOf(beam: BuiltUp): { kept: number; whole: number } {
  const { stiffness, plies } = woodIn(beam)
  return { kept: beam.isCentered ? stiffness : stiffness / plies, whole: beam.section.stiffness }
}

/** One kind of fastener in that beam, with the rows that it has room for and its usual spacing. */
interface Fastener {
  joint: DowelJoint
  rows: number[]
  mostIn: number
  clause: string
}

const MAKERS = "The makers' usual fastening"

/** Rows are at least 1 1/2 in apart and from the edges. Nails join at most three plies, each to the middle one. */
function nailsIn(beam: BuiltUp): Fastener[] {
  const { section, isHeader } = beam
  if (section.family === 'flitch' || section.plies > 3) return []
  const [plyIn, isSawn] = [section.widthIn / section.plies, section.family === 'sawn']
  const nail = isSawn && !isHeader && plyIn <= 1.5 ? NAILS['10d'] : NAILS['16d']
  const joint = faceNailed(nail, plyIn, nailingGravityOf(section), undefined, plyIn)
  const least = section.depthIn > 12 ? 3 : 2
  const rows = [2, 3, 4, 5].filter(
    (count) => count === least || (count > least && (count + 1) * 1.5 <= section.depthIn),
  )
  const usual = isSawn ? { mostIn: isHeader ? 16 : 24, clause: 'IRC Table R602.3(1)' } : { mostIn: 12, clause: MAKERS }
  return penetrates(joint) ? [{ joint, rows, ...usual }] : []
}

/** Rows are at least 4D apart and from the edges. */
function boltsIn(beam: BuiltUp): Fastener[] {
  const [{ section, isCentered }, wood] = [beam, woodIn(beam)]
  const ply = { lengthIn: wood.widthIn / wood.plies, specificGravity: nailingGravityOf(wood), angle: 90 }
  const isFlitch = section.family === 'flitch'
  // Of several plates, the thinnest that they could be is the one against the loaded ply.
  const plates = isFlitch && !isCentered ? wood.plies - 1 : 1
  const main = isFlitch ? { lengthIn: section.plateThicknessIn / plates, material: 'steel' as const } : ply
  const depthIn = Math.min(wood.depthIn, isFlitch ? section.plateDepthIn + 2 : Infinity)
  return [0.5, 0.625, 0.75].flatMap((diameterIn) => {
    const rows = [2, 3].filter((count) => (count + 1) * 4 * diameterIn <= depthIn)
    const joint = { dowel: bolt(diameterIn), side: ply, main, isDouble: isCentered }
    return 8 * diameterIn <= depthIn ? { joint, rows: rows.length ? rows : [1], mostIn: 24, clause: MAKERS } : []
  })
}

function placing({ section }: BuiltUp, { kind, diameterIn }: Dowel, rows: number): string {
  if (kind === 'nail') return section.plies > 2 ? ', from each face' : ''
  const within = rows > 1 && section.family !== 'composite' ? ', and within 5 in across the grain' : ''
  return `, with washers, at least ${formatInches(4 * diameterIn)} from the edges and ends${within}`
}

const faces = ({ section }: BuiltUp, { kind }: Dowel): number => (kind === 'nail' ? section.plies - 1 : 1)

function crossing(
  calc: Calculation,
  beam: BuiltUp,
  joint: DowelJoint,
  { amount, duration }: Demand,
  unit: 'plf' | 'lb',
) {
  dowelValue(calc, joint, duration, beam.factors)
  return crossingLoad(calc, amount, unit, stiffnessOf(beam))
}

const SPACINGS_IN = [24, 16, 12, 8, 6, 4]

/** With no `demands`, which are in plf before any is kept, it has its usual fastening. */
export function lineOptions(beam: BuiltUp, demands: readonly Demand[]): JointOption[] {
  const nails = nailsIn(beam)
  const fasteners = demands.length || !nails.length ? [...nails, ...boltsIn(beam)] : nails
  return fasteners.flatMap(({ joint, rows: counts, mostIn, clause }) => {
    const { dowel } = joint
    const spacings = SPACINGS_IN.filter((inches) => inches <= mostIn && (dowel.kind === 'nail' || inches >= 6))
    return (demands.length ? counts : counts.slice(0, 1))
      .flatMap((rows) => spacings.slice(0, demands.length ? undefined : 2).map((spacingIn) => ({ rows, spacingIn })))
      .sort((a, b) => a.rows / a.spacingIn - b.rows / b.spacingIn)
      .map((layout): JointOption => {
        const { rows, spacingIn } = layout
        const usual = (): CheckCase[] => [
          { name: 'usualSpacing', combination: '', run: (calc) => spacingByRule(calc, spacingIn, mostIn, clause) },
        ]
        const loaded = (): CheckCase[] =>
          shearCases(demands, (calc, demand) => alongLine(calc, crossing(calc, beam, joint, demand, 'plf'), layout))
        return {
          use: `${rows} × ${dowel.name}s at ${spacingIn} in`,
          text: `Its plies joined by ${counted(rows, 'row')} of ${dowel.name}s at ${spacingIn} in${placing(beam, dowel, rows)}`,
          fasteners: `${dowel.name}s`,
          spacingIn,
          quantity: quantityAlong(beam.lengthFt, rows, spacingIn) * faces(beam, dowel),
          cases: lazily(demands.length ? loaded : usual),
        }
      })
  })
}

/** More fasteners where a load is concentrated, in pounds. `place` says where that is. */
export function groupOptions(beam: BuiltUp, demands: readonly Demand[], place: string): JointOption[] {
  return [...nailsIn(beam), ...boltsIn(beam)].flatMap(({ joint, rows: counts }) => {
    const { dowel } = joint
    const isNail = dowel.kind === 'nail'
    // Two bolts in a row along the load have no group factor.
    const [most, apartIn] = isNail ? [Math.max(...counts), 3] : [counts[0], 4]
    const full = (isNail ? [2, 4, 6, 8, 10, 12] : [1, 2, 4, 6, 8]).map((columns) => [most, columns])
    const fewer = counts.filter((rows) => rows < most).map((rows) => [rows, 2])
    return [...fewer, ...full].map(([rows, columns]): JointOption => {
      const count = rows * columns
      const layout = columns > 1 ? `, in ${counted(rows, 'row')} at ${apartIn} in` : ''
      return {
        use: `${count} × ${dowel.name}s`,
        text: `Its plies joined ${place} by ${several(count, dowel)} more${layout}${placing(beam, dowel, rows)}`,
        fasteners: `${dowel.name}s`,
        quantity: count * faces(beam, dowel),
        cases: lazily(() =>
          shearCases(demands, (calc, demand) => inGroup(calc, crossing(calc, beam, joint, demand, 'lb'), count)),
        ),
      }
    })
  })
}

/** Screws join at most three plies, as nails do, and may run on into the third. */
function screwsIn(beam: BuiltUp, catalog: readonly Connector[]) {
  const { section, factors } = beam
  const [{ kept, whole }, sideIn] = [stiffnessOf(beam), section.widthIn / section.plies]
  const wood: Screwed = {
    sideIn,
    mainIn: section.widthIn - sideIn,
    specificGravity: nailingGravityOf(section),
    factors,
  }
  return {
    wood,
    screws: section.family === 'flitch' || section.plies > 3 ? [] : screwsFor(wood, catalog),
    share: 1 - kept / whole,
    rows: [2, 3].filter((count) => (count + 1) * SCREW_ROW_IN <= section.depthIn),
    where: `${section.plies > 2 ? ', from each face' : ''}, ${SCREW_EDGES}`,
  }
}

/** The demands are in plf, at allowable-stress level. */
export function screwedLines(beam: BuiltUp, demands: readonly Demand[], catalog: readonly Connector[]): JointOption[] {
  const { wood, screws, share, rows: counts, where } = screwsIn(beam, catalog)
  const layouts = counts
    .flatMap((rows) => [24, 16, 12, 6].map((spacingIn) => ({ rows, spacingIn })))
    .sort((a, b) => a.rows / a.spacingIn - b.rows / b.spacingIn)
  return screws.flatMap((screw) =>
    layouts.flatMap(({ rows, spacingIn }) => {
      const option = screwOption(screw, rows, { demands, scale: (share * spacingIn) / 12 }, wood)
      if (!option) return []
      const text = `Its plies joined by ${counted(rows, 'row')} of ${option.fasteners} at ${spacingIn} in${where}`
      const quantity = quantityAlong(beam.lengthFt, rows, spacingIn) * (beam.section.plies - 1)
      return { ...option, use: `${option.use} at ${spacingIn} in`, text, spacingIn, quantity }
    }),
  )
}

/** The demands are in pounds, at allowable-stress level. */
export function screwedGroups(beam: BuiltUp, demands: readonly Demand[], place: string, catalog: readonly Connector[]) {
  const { wood, screws, share, rows, where } = screwsIn(beam, catalog)
  return screws.flatMap((screw) =>
    rows.slice(-1).flatMap((most) =>
      [2, 4, 6].flatMap((columns): JointOption | [] => {
        const count = most * columns
        const option = screwOption(screw, count, { demands, scale: share }, wood)
        if (!option) return []
        const text = `Its plies joined ${place} by ${count} ${option.fasteners} more, in ${counted(most, 'row')} at 6 in${where}`
        return { ...option, text, quantity: count * (beam.section.plies - 1) }
      }),
    ),
  )
}
