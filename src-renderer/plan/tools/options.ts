/** What each tool can be set to draw. */
import { isCrawlSpace } from '@shared/house/edits/levels'
import { elementsOn } from '@shared/house/edits/places'
import type { RoofForm } from '@shared/house/edits/roof-forms'
import { FLOOR_USES, type Floor, type House, type Roof } from '@shared/house/schema'
import { LOAD_NAMES, LOAD_TYPES, type LoadType } from '@shared/loads'
import { sentence } from '@shared/results/format'
import { amountIn, FEET, type Codec } from '../../inspector/fields/codecs'
import type { ToolName } from './names'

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

/** A head that is absent is the house file's own, 6'-8". */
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

/** What most of the level's walls are; on a bare level, concrete if it is the lowest and too low to stand in. */
export function wallTypeFor(house: House, level: string): Options['wallType'] {
  const materials = elementsOn(house, level).flatMap((e) => (e.kind === 'wall' ? (e.material ?? 'stud') : []))
  const [lowest] = house.levels
  if (!materials.length) return lowest.id === level && isCrawlSpace(lowest) ? 'concrete' : 'stud'
  return [...Map.groupBy(materials, (material) => material)].sort((a, b) => b[1].length - a[1].length)[0][0]
}

type KeysOf<Value> = { [Key in keyof Options]: Options[Key] extends Value ? Key : never }[keyof Options]

/** `modes` are shown side by side, and one key steps through them. */
export type Control =
  | { kind: 'modes' | 'list'; key: KeysOf<string>; label: string; choices: [value: string, label: string][] }
  | { kind: 'amount'; key: KeysOf<number>; label: string; codec: Codec; range: [number, number]; whole?: boolean }

const chooser =
  (kind: 'modes' | 'list') =>
  <Key extends KeysOf<string>>(key: Key, label: string, choices: Partial<Record<Options[Key], string>>): Control => ({
    kind,
    key,
    label,
    choices: Object.entries(choices) as [string, string][],
  })
const [modes, list] = [chooser('modes'), chooser('list')]

const amount = (key: KeysOf<number>, label: string, codec: Codec, low: number, high: number): Control => ({
  kind: 'amount',
  key,
  label,
  codec,
  range: [low, high],
  whole: key === 'copies',
})

const DRAWN = { rectangle: 'Rectangle', outline: 'Outline' }
const USES = Object.fromEntries(FLOOR_USES.map((use) => [use, sentence(use)]))
const TYPES = Object.fromEntries(LOAD_TYPES.map((type) => [type, LOAD_NAMES[type]]))
const MOST_LOAD = { lb: 1e7, plf: 1e6, psf: 1000 }

export function controlsOf(tool: ToolName, options: Options): Control[] {
  switch (tool) {
    case 'wall':
      return [
        modes('wallMode', 'Draw walls as', { chain: 'Chain', rectangle: 'Rectangle' }),
        list('wallType', 'Type', {
          stud: 'Bearing studs',
          partition: 'Partition',
          toRoof: 'Up to the roof',
          concrete: 'Concrete',
          masonry: 'Masonry',
        }),
        list('wallBase', 'Footing', { none: 'No footing', strip: 'On a strip' }),
      ]
    case 'opening':
      return [
        modes('opening', 'Preset', { door: 'Door', window: 'Window', garage: 'Garage door' }),
        amount(OPENINGS[options.opening].width, 'Width', FEET, 0.5, 200),
      ]
    case 'beam':
      return [modes('beamType', 'Type', { flush: 'Flush', dropped: 'Dropped', toRoof: 'Under rafters' })]
    case 'post':
      return [modes('postType', 'Type', { post: 'Alone', padded: 'On a pad', toRoof: 'Up to the roof' })]
    case 'footing':
      return [
        modes('footingMode', 'Form', { under: 'Fit under', pad: 'Pad', strip: 'Strip', slab: 'Slab' }),
        ...(options.footingMode === 'slab'
          ? [list('slabMode', 'Shape', { fill: 'Inside walls', room: 'One bay', ...DRAWN })]
          : []),
      ]
    case 'floor':
      return [
        modes('floorMode', 'Shape', { fill: 'Inside walls', room: 'One bay', ...DRAWN, hole: 'Hole' }),
        ...(options.floorMode === 'hole' ? [] : [list('floorUse', 'Use', USES)]),
      ]
    case 'roof':
      return [
        modes('roofMode', 'Shape', { fill: 'From walls', ...DRAWN }),
        list('roofForm', 'Form', { hip: 'Hip', gable: 'Gable', shed: 'Shed', flat: 'Flat' }),
        list('framing', 'Framing', { trusses: 'Trusses', rafters: 'Rafters' }),
        ...(options.roofForm === 'flat' ? [] : [amount('pitch', 'Pitch', amountIn(':12'), 0, 48)]),
        amount('overhang', 'Overhang', FEET, 0, 50),
      ]
    case 'load': {
      const unit = options.loadMode
      return [
        modes('loadMode', 'Form', { lb: 'Point', plf: 'Line', psf: 'Area' }),
        amount(unit, 'Amount', amountIn(unit), -MOST_LOAD[unit], MOST_LOAD[unit]),
        list('loadType', 'Type', TYPES),
        list('loadOn', 'On', { any: 'What is there', floor: 'The floor', roof: 'The roof' }),
      ]
    }
    case 'mirror':
      return [modes('mirrorMode', 'Mirror', { copy: 'Make a copy', flip: 'Flip over' })]
    case 'array':
      return [amount('copies', 'Copies', amountIn(''), 1, 100)]
    default:
      return []
  }
}
