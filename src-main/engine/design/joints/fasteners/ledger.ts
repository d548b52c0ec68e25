/** The ways to fasten a 2x ledger to a band joist, to studs, or to concrete or masonry. */
import { angleOf } from '@shared/geometry/point'
import type { Connector } from '@shared/materials/connectors'
import { formatInches } from '@shared/units'
import { isInLedgerTable, ledgerSpacing, type LedgerLoad } from '../../../codes/ibc/ledgers'
import { bolt, LAG_SCREWS, type Dowel } from '../../../codes/nds/dowel-sizes'
import { dowelValue, penetrates, type DowelFactors, type DowelJoint, type Layer } from '../../../codes/nds/dowels'
import type { Demand } from '../../../codes/nds/duration'
import { alongLine, ledgerResultant, type Rows } from '../../../codes/nds/fastening'
import type { CheckCase } from '../../check-case'
import type { JointOption } from '../joint'
import { lazily, quantityAlong, several, shearCases, type Loading } from './cases'
import { SCREW_EDGES, SCREW_ROW_IN, screwOption, screwsFor } from './screws'

/** What a ledger is fastened to. `lapIn` is the height over which it lies against a band joist. */
export type Backing =
  | { kind: 'band'; thicknessIn: number; specificGravity: number; lapIn: number }
  | { kind: 'studs'; depthIn: number; specificGravity: number; spacingIn: number }
  | { kind: 'concrete' | 'masonry'; thicknessIn: number }

/** Its loads are in plf, up or down. */
export interface Ledger extends Loading {
  backing: Backing
  lengthFt: number
  /** That of its joists. */
  depthIn: number
  specificGravity: number
  factors: DowelFactors
  /** For a deck: its loads at allowable-stress level, for the IRC's table. */
  tabulated?: (LedgerLoad & { combination: string })[]
  /** Wind or earthquake along the wall, at allowable-stress level. */
  along?: Demand
}

const THICKNESS_IN = 1.5
const SHEATHING_IN = 0.5
const SIZES = Object.entries({ '2x6': 5.5, '2x8': 7.25, '2x10': 9.25, '2x12': 11.25 })

/** IRC Table R507.9.1.3(2): 2 in from each edge, and 1 5/8 in between two rows. */
const TWO_ROWS_IN = 5.625

/** The least lap in which a 1/2 in bolt is 4D from both edges. */
export const LEAST_LAP_IN = 4

interface Layout extends Rows {
  dowel: Dowel
  /** Its main member, under a load at that angle from the vertical. */
  main(tilt: number): Layer
  factors?: DowelFactors
  /** The depth of ledger that its edge distances need. */
  leastIn: number
  use: string
  words: string
}

function jointOf({ specificGravity }: Ledger, { dowel, main }: Layout, tilt = 0): DowelJoint {
  return { dowel, side: { lengthIn: THICKNESS_IN, specificGravity, angle: 90 - tilt }, main: main(tilt) }
}

function nameOf(ledger: Ledger, leastIn: number): string {
  const depthIn = Math.max(ledger.depthIn, leastIn)
  const size = SIZES.find(([, inches]) => inches >= depthIn - 0.25 && inches >= leastIn)?.[0]
  return size ? `A ${size} ledger` : `A ledger 1 1/2 in thick and ${formatInches(depthIn)} deep`
}

function optionOf(ledger: Ledger, layout: Layout, byTable?: () => CheckCase[]): JointOption {
  const { demands, service, along, lengthFt } = ledger
  const { dowel, rows, spacingIn, use, words } = layout
  const factors = { ...ledger.factors, ...layout.factors }
  const vertical = (): CheckCase[] =>
    shearCases(demands, (calc, { amount, duration }) => {
      dowelValue(calc, jointOf(ledger, layout), duration, factors)
      return alongLine(calc, calc.given('w', amount, 'plf', 'Load on the ledger'), layout)
    })
  // The table's tests allow more than the yield equations do, so there the shear is checked by itself.
  const withShear = byTable ? 0 : service
  const sideways = shearCases(along ? [along] : [], (calc, { amount, duration }) => {
    dowelValue(calc, jointOf(ledger, layout, byTable ? 90 : angleOf([withShear, amount])), duration, factors)
    const plf = byTable
      ? calc.given('v', amount, 'plf', 'Shear along the wall')
      : ledgerResultant(calc, service, amount)
    return alongLine(calc, plf, layout)
  }).map((each): CheckCase => ({ ...each, name: 'ledgerShear' }))
  return {
    use,
    text: `${nameOf(ledger, layout.leastIn)}, with ${words}`,
    fasteners: `${dowel.name}s`,
    spacingIn,
    quantity: quantityAlong(lengthFt, rows, spacingIn),
    cases: lazily(() => [...(byTable ?? vertical)(), ...sideways]),
  }
}

const SPACINGS_IN = [24, 16, 12, 8, 6, 4]
const TABLE_SPACINGS_IN = [36, 32, 28, 24, 20, 18, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4]

function inLine(dowel: Dowel, spacingIn: number, main: Layout['main'], into: string, isStaggered: boolean): Layout {
  const [use, edgeIn] = [`${dowel.name}s at ${spacingIn} in`, 4 * dowel.diameterIn]
  const words = `${use} ${into}, ${isStaggered ? 'staggered in two rows' : 'in one row'}, at least ${formatInches(edgeIn)} from every edge and end`
  return { dowel, rows: 1, spacingIn, main, leastIn: 2 * edgeIn + (isStaggered ? 1.625 : 0), use, words }
}

/** For a load that one row cannot carry. The group factor of a row of two is 1. */
function inPairs(dowel: Dowel, spacingIn: number, main: Layout['main']): Layout {
  const [use, apartIn] = [`pairs of ${dowel.name}s at ${spacingIn} in`, 4 * dowel.diameterIn]
  const words = `${use} through the band joist, one ${formatInches(apartIn)} over the other and at least that from every edge and end`
  return { dowel, rows: 2, spacingIn, main, leastIn: 3 * apartIn, use, words }
}

/** A bolt needs a nut inside the house, so it is counted as two lag screws. */
const costOf = ({ dowel, rows, spacingIn }: Layout): number =>
  ((dowel.kind === 'bolt' && !dowel.rootIn ? 2 : 1) * rows * dowel.diameterIn ** 2) / spacingIn

const cheapestFirst = (layouts: Layout[]): Layout[] => layouts.sort((a, b) => costOf(a) - costOf(b))

/** The table's lag screws pass through the band, so they bear as bolts of their root diameter. */
const THROUGH_SCREW: Dowel = { ...LAG_SCREWS['1/2'], kind: 'bolt' }

function onBand(ledger: Ledger, band: Backing & { kind: 'band' }): JointOption[] {
  const { thicknessIn: lengthIn, specificGravity, lapIn } = band
  const main = (tilt: number): Layer => ({ lengthIn, specificGravity, angle: 90 - tilt })
  const { tabulated } = ledger
  if (tabulated?.every(isInLedgerTable) && lapIn >= TWO_ROWS_IN - 1e-6) {
    const layouts = [THROUGH_SCREW, bolt(0.5)].flatMap((dowel) =>
      TABLE_SPACINGS_IN.map((spacingIn) => inLine(dowel, spacingIn, main, 'through the band joist', true)),
    )
    return cheapestFirst(layouts).map((layout) =>
      optionOf(ledger, layout, () =>
        tabulated.map((load) => ({
          name: 'ledgerSpacing',
          combination: load.combination,
          run: (calc) => ledgerSpacing(calc, load, layout.dowel.rootIn ? 'lag screw' : 'bolt', layout.spacingIn),
        })),
      ),
    )
  }
  const bolts = [0.5, 0.625, 0.75].filter((diameterIn) => 8 * diameterIn <= lapIn + 1e-6).map(bolt)
  const singles = bolts.flatMap((dowel) =>
    SPACINGS_IN.map((spacingIn) =>
      inLine(dowel, spacingIn, main, 'through the band joist', lapIn >= 8 * dowel.diameterIn + 1.625),
    ),
  )
  const pairs = bolts
    .filter(({ diameterIn }) => 12 * diameterIn <= lapIn + 1e-6)
    .flatMap((dowel) => [8, 6, 4].map((spacingIn) => inPairs(dowel, spacingIn, main)))
  return [...singles, ...pairs].map((layout) => optionOf(ledger, layout))
}

/** Softwood's, for the group factor, which it hardly changes. */
const MODULUS_PSI = 1.4e6

/** The upper board bears along the whole edge of the lower, which carries many times what its screws do. Each is its own group. */
function onTwoBoards(layout: Layout): Layout {
  return {
    ...layout,
    rows: 2 * layout.rows,
    use: `two ledgers, each with ${layout.use}`,
    words: `${layout.words}; and a second like it, tight under the first and strapped to it at each stud`,
  }
}

/** Screws are 4D apart and from the ledger's edges, within 5 in (NDS 12.5.1.3). A stud's edge takes at most 1/2 in. */
function onStuds(ledger: Ledger, studs: Backing & { kind: 'studs' }): JointOption[] {
  const groups = [
    ['3/8', 2],
    ['3/8', 3],
    ['1/2', 2],
    ['1/2', 3],
  ] as const
  const layouts = [1, 2].flatMap((perBay) =>
    groups.map(([size, rows]): Layout => {
      const dowel = LAG_SCREWS[size]
      const apartIn = 4 * dowel.diameterIn
      const screwIn = Math.floor(THICKNESS_IN + SHEATHING_IN + Math.min(studs.depthIn - 0.5, 2 * apartIn + 1))
      const lengthIn = screwIn - THICKNESS_IN - SHEATHING_IN - dowel.tipIn
      const [mainEaLb, sideEaLb] = [studs.depthIn, 3 * dowel.diameterIn].map((inches) => MODULUS_PSI * 1.5 * inches)
      const spacingIn = studs.spacingIn / perBay
      const into = perBay > 1 ? 'each stud and of one added between them' : 'each stud'
      return {
        dowel,
        rows,
        spacingIn,
        main: (tilt) => ({ lengthIn, specificGravity: studs.specificGravity, angle: tilt }),
        factors: { row: { count: rows, spacingIn: apartIn, mainEaLb, sideEaLb } },
        leastIn: (rows + 1) * apartIn,
        use: `${rows} × ${dowel.name}s ${perBay > 1 ? 'with added studs' : 'per stud'}`,
        words: `${several(rows, dowel)}, ${screwIn} in long, in the middle of ${into}, ${formatInches(apartIn)} apart and at least that from the ledger's edges`,
      }
    }),
  )
  const fitting = layouts.filter((layout) => penetrates(jointOf(ledger, layout)))
  return [...fitting, ...fitting.slice(-1).map(onTwoBoards)].map((layout) => optionOf(ledger, layout))
}

function onSolid(ledger: Ledger, material: 'concrete' | 'masonry', thicknessIn: number): JointOption[] {
  const lengthIn = Math.min(6, thicknessIn - 2)
  if (lengthIn < 4) return []
  const into = `set ${formatInches(lengthIn)} into ${material === 'concrete' ? 'the concrete' : 'grouted cells'}`
  const layouts = [0.5, 0.625, 0.75].flatMap((diameterIn) =>
    [32, 24, 16, 8].map((spacingIn) =>
      inLine(bolt(diameterIn), spacingIn, () => ({ lengthIn, material }), into, false),
    ),
  )
  return cheapestFirst(layouts).map((layout) => optionOf(ledger, layout))
}

/** A maker's shear is for the face of wood, so screws are not used in a stud's edge. It is the same in every direction. */
function screwedToBand(ledger: Ledger, band: Backing & { kind: 'band' }, catalog: readonly Connector[]): JointOption[] {
  const { atService, service, along, factors, lengthFt } = ledger
  const specificGravity = Math.min(ledger.specificGravity, band.specificGravity)
  const wood = { sideIn: THICKNESS_IN, mainIn: band.thicknessIn, specificGravity, factors }
  const demands = along ? [...atService, { ...along, amount: Math.hypot(service, along.amount) }] : atService
  const leastIn = 3 * SCREW_ROW_IN
  return (band.lapIn < leastIn ? [] : screwsFor(wood, catalog)).flatMap((screw) =>
    [24, 16, 12, 8, 6].flatMap((spacingIn) => {
      const option = screwOption(screw, 2, { demands, scale: spacingIn / 12 }, wood)
      if (!option) return []
      const use = `pairs of ${option.fasteners} at ${spacingIn} in`
      const text = `${nameOf(ledger, leastIn)}, tight to the band joist with no sheathing between, with ${use}, ${SCREW_EDGES}`
      return { ...option, use, text, spacingIn, quantity: quantityAlong(lengthFt, 2, spacingIn) }
    }),
  )
}

export function ledgerOptions(ledger: Ledger, catalog: readonly Connector[]): JointOption[] {
  const { backing } = ledger
  if (backing.kind === 'band') return [...onBand(ledger, backing), ...screwedToBand(ledger, backing, catalog)]
  return backing.kind === 'studs' ? onStuds(ledger, backing) : onSolid(ledger, backing.kind, backing.thicknessIn)
}
