/** Lists every product that no element came from. */
import type { Element } from '@shared/house/schema'
import type { LeftOut } from '@shared/imports'
import type { Product } from '../read/model'
import type { Draft } from './draft'

const NOUNS: Record<string, string | undefined> = {
  IfcBuildingElementProxy: 'generic object',
  IfcBuildingElementPart: 'part',
  IfcFurnishingElement: 'furnishing',
  IfcFurniture: 'furnishing',
  IfcOpeningElement: 'opening',
  IfcFlowTerminal: 'fixture',
  IfcCovering: 'finish',
  IfcElementAssembly: 'assembly',
}

export function counted(type: string, count: number): string {
  const noun =
    NOUNS[type] ??
    type
      .replace(/^Ifc/, '')
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
  return `${count} ${count === 1 ? noun : noun.replace(/([^aeiou])y$/, '$1ie').replace(/(sh|s|x)$/, '$1e') + 's'}`
}

const STRUCTURAL = /^Ifc(Wall|Slab|Roof|Beam|Column|Stair|StairFlight|Ramp|RampFlight|Footing|Pile|Chimney)$/

function usualReason({ type, triangles }: Product): string {
  if (STRUCTURAL.test(type))
    return triangles.length
      ? 'Loadpath could not make an element of this shape. Draw it if it carries or adds load.'
      : 'The file gives no shape that can be read. Draw it if it carries or adds load.'
  if (/^Ifc(Door|Window|OpeningElement)$/.test(type))
    return 'Not in a wall. A hole in a floor or roof comes from the shape of that floor or roof.'
  if (type === 'IfcBuildingElementProxy')
    return 'The model does not say what these are, and their shapes did not tell. Draw any that carries or adds load.'
  return 'Not structure. Add a load for anything heavy.'
}

const sourcesOf = (element: Element): string[] =>
  [element, ...(element.kind === 'wall' ? (element.openings ?? []) : [])].flatMap(({ source }) => source ?? [])

export function leftOutOf({ model, elements, leftOut }: Draft): LeftOut[] {
  const used = new Set(elements.flatMap(sourcesOf))
  const wholes = new Set(model.products.map(({ partOf }) => partOf?.id))
  // A whole with no shape of its own is accounted for by its parts.
  const unused = model.products
    .filter(({ id, triangles }) => !used.has(id) && (triangles.length || !wholes.has(id)))
    .map((product) => (product.isGeneric ? { ...product, type: 'IfcBuildingElementProxy' } : product))
  const why = (product: Product): string => leftOut.get(product.id) ?? usualReason(product)
  return [...Map.groupBy(unused, (product) => `${product.type} ${why(product)}`).values()]
    .sort(([a], [b]) => Number(STRUCTURAL.test(b.type)) - Number(STRUCTURAL.test(a.type)))
    .map((group) => ({
      what: counted(group[0].type, group.length),
      why: why(group[0]),
      sources: group.map(({ id }) => id),
    }))
}
