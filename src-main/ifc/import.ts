/** An IFC file's way to a house: read, made into elements, and framed. */
import type { Ghost, Imported } from '@shared/imports'
import { validHouse } from '../project/valid'
import { proposeFraming } from '../propose'
import { houseOf } from './house'
import { readModel, type Reading } from './read'
import type { Model } from './read/model'

const ghostOf = ({ products }: Model): Ghost[] =>
  products
    .filter(({ type, triangles }) => triangles.length && !/^Ifc(Opening|Door|Window)/.test(type))
    .map(({ id, type, name, triangles }) => ({
      source: id,
      type,
      name,
      positions: triangles.flat(2).map((feet) => Math.round(feet * 100) / 100),
    }))

export async function importIfc(bytes: Uint8Array, reading: Reading): Promise<Imported> {
  const model = await readModel(bytes, reading)
  reading.onProgress?.({ done: 0.8, doing: 'Finding the walls, floors and roofs' })
  const { house, guessed, leftOut } = houseOf(model)
  reading.onProgress?.({ done: 0.9, doing: 'Framing the house' })
  const framed = proposeFraming(validHouse(house), 'model')
  return { house: validHouse(framed.house), guessed: [...guessed, ...framed.guessed], leftOut, ghost: ghostOf(model) }
}
