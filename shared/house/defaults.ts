/** What an absent field stands for. The engine and the inspector's placeholders both read these. */
import { readSize, sectionOf, type Stock } from '../materials/section'
import type { Beam, Criteria, Floor, House, Level, Opening, Roof, Wall } from './schema'

export type CriteriaValues = Required<Omit<Criteria, 'wind' | 'seismic' | 'design' | 'sizing' | 'snow'>>

export function criteriaValues({ criteria = {} }: Pick<House, 'criteria'>): CriteriaValues {
  return {
    combinations: criteria.combinations ?? 'asce7-16',
    distribution: criteria.distribution ?? 'statics',
    selfWeight: criteria.selfWeight ?? true,
    liveLoadReduction: criteria.liveLoadReduction ?? false,
    groundSnowPsf: criteria.groundSnowPsf ?? 0,
    soilBearingPsf: criteria.soilBearingPsf ?? 1500,
  }
}

export const stockOf = ({ materials, criteria }: Pick<House, 'materials' | 'criteria'>): Stock => ({
  materials,
  species: criteria?.sizing?.species,
  grade: criteria?.sizing?.grade,
})

/** Every level with its floor depth and its elevation: by default, on top of the one before. */
export function stackLevels(levels: Level[]): Required<Omit<Level, 'underlay'>>[] {
  let top = 0
  return levels.map(({ id, height, floorDepth = 1, elevation = top }) => {
    top = elevation + height + floorDepth
    return { id, height, floorDepth, elevation }
  })
}

export const CONCRETE_PCF = 150
const GROUTED_MASONRY_PCF = 120
export const SLAB_THICKNESS_IN = 4

type Filled<T, Keys extends keyof T> = Required<Pick<T, Keys>>

/** From its size alone: a nominal one is sawn lumber's, and any other is actual. */
const studDepthIn = (section: string | undefined): number | undefined =>
  section ? (sectionOf({ section })?.depthIn ?? readSize(section)?.[2]) : undefined

export function wallValues(
  wall: Wall,
): Filled<Wall, 'material' | 'bearing' | 'toRoof' | 'sheathed' | 'spacingIn' | 'thicknessIn' | 'deadPsf'> {
  const { material = 'stud', bearing = true, toRoof = false, sheathed = true, spacingIn = 16 } = wall
  const studIn = studDepthIn(wall.member?.section) ?? (bearing ? 5.5 : 3.5)
  const thicknessIn = wall.thicknessIn ?? (material === 'stud' ? studIn : 8)
  const solidPsf = ((material === 'concrete' ? CONCRETE_PCF : GROUTED_MASONRY_PCF) * thicknessIn) / 12
  const deadPsf = wall.deadPsf ?? (material === 'stud' ? (bearing ? 10 : 7) : solidPsf)
  return { material, bearing, toRoof, sheathed, spacingIn, thicknessIn, deadPsf }
}

/** A door's head. The bearing is the least that sizing starts from: one jack stud up to 6 ft, and two beyond. */
export function openingValues(opening: Opening): Filled<Opening, 'headHeight' | 'bearingIn'> {
  const { headHeight = 6 + 8 / 12, bearingIn = opening.width > 6 ? 3 : 1.5 } = opening
  return { headHeight, bearingIn }
}

export function beamValues(beam: Beam): Filled<Beam, 'continuous' | 'toRoof' | 'dropped'> {
  const { continuous = true, toRoof = false, dropped = false } = beam
  return { continuous, toRoof, dropped }
}

/** IRC Table R301.5; a balcony takes the 60 psf of ASCE 7 Table 4.3-1. An attic has limited storage, a ceiling none. */
const LIVE_PSF: Record<NonNullable<Floor['use']>, number> = {
  living: 40,
  sleeping: 30,
  attic: 20,
  ceiling: 10,
  deck: 40,
  balcony: 60,
  stair: 40,
  garage: 50,
}

export function floorValues(floor: Floor): Filled<Floor, 'use' | 'spacingIn' | 'continuous' | 'deadPsf' | 'livePsf'> {
  const { use = 'living', spacingIn = 16, continuous = false } = floor
  const { deadPsf = use === 'ceiling' ? 5 : 10, livePsf = LIVE_PSF[use] } = floor
  return { use, spacingIn, continuous, deadPsf, livePsf }
}

/** Snow and roof live load follow from the criteria, and so come from the engine with the results. */
export function roofValues(
  roof: Roof,
): Filled<
  Roof,
  | 'gables'
  | 'overhang'
  | 'rakeOverhang'
  | 'framing'
  | 'hipSetback'
  | 'spacingIn'
  | 'deadPsf'
  | 'deadOnPlan'
  | 'ceilingPitch'
  | 'bottomChordPsf'
  | 'atticLivePsf'
> {
  const { gables = [], overhang = 0, rakeOverhang = 0, framing = 'trusses', hipSetback = 8 } = roof
  const { spacingIn = 24, deadPsf = 15, deadOnPlan = false } = roof
  const { ceilingPitch = 0, bottomChordPsf = 0, atticLivePsf = 0 } = roof
  return {
    gables,
    overhang,
    rakeOverhang,
    framing,
    hipSetback,
    spacingIn,
    deadPsf,
    deadOnPlan,
    ceilingPitch,
    bottomChordPsf,
    atticLivePsf,
  }
}

export function roofEdgeValues(roof: Roof, index: number): { isEave: boolean; pitch: number; overhang: number } {
  const usual = roofValues(roof)
  const isEave = !usual.gables.includes(index)
  const { pitch = roof.pitch, overhang = isEave ? usual.overhang : usual.rakeOverhang } =
    roof.edges?.find(({ edge }) => edge === index) ?? {}
  return { isEave, pitch, overhang }
}

/** ASCE 7's Ce, Ct and W2, and whether snow slides off the surface. */
export type SnowValues = Required<NonNullable<Criteria['snow']>> & { slippery: boolean }

/** The default W2 is the largest on the map of ASCE 7-22. */
export function snowValues(snow: Criteria['snow'], roof?: Roof): SnowValues {
  const { exposureFactor = 1, thermalFactor = 1, winterWind = 0.65 } = snow ?? {}
  return {
    exposureFactor,
    thermalFactor: roof?.thermalFactor ?? thermalFactor,
    winterWind,
    slippery: roof?.slippery ?? false,
  }
}

export const emptyHouse = (): House => ({ format: 'loadpath/1', levels: [{ id: 'main', height: 8 }], elements: [] })
