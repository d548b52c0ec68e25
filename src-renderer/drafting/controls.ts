/** The controls that a tool shows for its options. */
import { FLOOR_USES } from '@shared/house/kinds/floor'
import { LOAD_NAMES, LOAD_TYPES } from '@shared/loads'
import { sentence } from '@shared/results/format'
import type { ToolName } from '../stores/tool-names'
import { OPENINGS, type Options } from '../stores/tool-options'
import { amountIn, FEET, type Codec } from '../ui/codecs'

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
