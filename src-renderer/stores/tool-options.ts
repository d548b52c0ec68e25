/** What each tool can be set to draw. */
import { isCrawlSpace } from '@shared/house/edits/levels'
import { elementsOn } from '@shared/house/edits/places'
import type { RoofForm } from '@shared/house/edits/roof-forms'
import type { Floor, House, Roof } from '@shared/house/schema'
import type { LoadType } from '@shared/loads'

export interface Options {
  wallMode: 'chain' | 'rectangle'
  wallType: 'stud' | 'partition' | 'toRoof' | 'concrete' | 'masonry'
  wallBase: 'none' | 'strip'
  opening: keyof typeof OPENINGS
  doorWidth: number
  windowWidth: number
  garageWidth: number
  beamType: 'flush' | 'dropped' | 'toRoof'
  postType: 'post' | 'padded' | 'toRoof'
  footingMode: 'under' | 'pad' | 'strip' | 'slab'
  slabMode: RegionMode
  floorMode: RegionMode | 'hole'
  floorUse: NonNullable<Floor['use']>
  joistsTurned: boolean
  roofMode: RegionMode
  roofForm: RoofForm
  framing: NonNullable<Roof['framing']>
  pitch: number
  overhang: number
  loadMode: 'lb' | 'plf' | 'psf'
  loadType: LoadType
  loadOn: 'any' | 'floor' | 'roof'
  lb: number
  plf: number
  psf: number
  mirrorMode: 'copy' | 'flip'
  copies: number
}

export type RegionMode = 'fill' | 'room' | 'rectangle' | 'outline'

/** An opening with no head height takes the house file's default of 6'-8". */
export const OPENINGS = {
  door: { width: 'doorWidth', headHeight: undefined },
  window: { width: 'windowWidth', headHeight: undefined },
  garage: { width: 'garageWidth', headHeight: 7 },
} as const

export const defaultOptions = (): Options => ({
  wallMode: 'chain',
  wallType: 'stud',
  wallBase: 'none',
  opening: 'door',
  doorWidth: 3,
  windowWidth: 4,
  garageWidth: 16,
  beamType: 'flush',
  postType: 'post',
  footingMode: 'under',
  slabMode: 'fill',
  floorMode: 'fill',
  floorUse: 'living',
  joistsTurned: false,
  roofMode: 'fill',
  roofForm: 'hip',
  framing: 'trusses',
  pitch: 6,
  overhang: 1,
  loadMode: 'lb',
  loadType: 'D',
  loadOn: 'any',
  lb: 500,
  plf: 100,
  psf: 20,
  mirrorMode: 'copy',
  copies: 2,
})

/** The most common wall material on the level. An empty level gets studs, or concrete if it is a crawl space. */
export function wallTypeFor(house: House, level: string): Options['wallType'] {
  const materials = elementsOn(house, level).flatMap((e) => (e.kind === 'wall' ? (e.material ?? 'stud') : []))
  const [lowest] = house.levels
  if (!materials.length) return lowest.id === level && isCrawlSpace(lowest) ? 'concrete' : 'stud'
  return [...Map.groupBy(materials, (material) => material)].sort((a, b) => b[1].length - a[1].length)[0][0]
}
