/** What a wall is made of, from the names and layers that the model gives it. */
import { maxBy } from '@shared/collections'
import type { Wall } from '@shared/house/schema'
import type { Product } from '../read/model'

export interface Build {
  /** Absent where the model does not say. */
  material?: Wall['material']
  /** The thickness of the layer that carries load. */
  coreFt: number
  hasVeneer: boolean
}

const BRICK = /brick|stone|veneer|ziegel|klinker/i
const WORDS: [Wall['material'], RegExp][] = [
  ['stud', /stud|lumber|timber|wood|holz|fram(e|ing)|\b2x\d|siding|partition/i],
  ['masonry', /cmu|block|masonry|brick|stone|mauer|ziegel|stein|leichtbeton|porenbeton/i],
  ['concrete', /concrete|b[eé]ton|\bicf\b|foundation|stem wall/i],
]
const materialIn = (words: string): Wall['material'] => WORDS.find(([, pattern]) => pattern.test(words))?.[0]

const STEEL_STUDS = /(metal|steel|mtl)\W+(stud|fram)|light.ga(u)?ge|cold.formed|metallst/i

export const hasSteelStuds = ({ materials, name, typeName }: Product): boolean =>
  [name, typeName, ...materials.map((each) => each.name)].some((words) => STEEL_STUDS.test(words))

/** Masonry that is thinner than this is a veneer. */
export const VENEER_FT = 0.42

export function buildOf({ materials, name, typeName }: Product, thickness: number): Build {
  const layers = materials.flatMap(({ name, thickness = 0 }) => {
    const material = materialIn(name)
    return material && thickness ? { name, material, thickness } : []
  })
  const cores = layers.filter((layer) => layer.thickness > (layer.material === 'stud' ? 0.1 : VENEER_FT))
  if (cores.length) {
    const core = maxBy(cores, (layer) => layer.thickness + (layer.material === 'stud' ? 0 : 1))
    const hasVeneer = layers.some(
      (layer) => layer !== core && BRICK.test(layer.name) && layer.thickness > 0.2 && layer.thickness <= VENEER_FT,
    )
    return { material: core.material, coreFt: Math.min(core.thickness, thickness), hasVeneer }
  }
  const words = [name, typeName, ...materials.map((each) => each.name)].join(' ')
  const material = materialIn(words)
  return { material, coreFt: thickness, hasVeneer: material === 'stud' && BRICK.test(words) && thickness > 0.6 }
}
