/** Tells roofs, floors and footings apart by their shapes and places. A product's type and name are only hints. */
import { sum } from '@shared/collections'
import { leaveOut, type Draft } from '../draft'
import { areParallel, heightOn, isStair, pitchOf, productsOf, unusedSolids, upperFaces, wordsOf } from './faces'
import type { Face, Solid } from './faces'
import { areNear, isWiderThan, pointsIn, shareUnder, sizeOf, type Region } from './regions'
import { roughFaces } from './rough'
import { isWall, isWithin, shareAlong, type Support } from './supports'

export interface Sorted {
  roofs: Face[]
  /** Floors and slabs on grade. Each is level. */
  plates: Face[]
  footings: Face[]
}

const SHEETS = /^Ifc(Slab|Roof|Footing|Covering|Plate|BuildingElementProxy|BuildingElementPart)$/
/** A slab may fall this much, in 12, to drain. */
const LEVEL_PITCH = 0.45

export const regionsOf = (faces: Face[]): Region[] => faces.map(({ region }) => region)

export function meanHeight(face: Face): number {
  const points = pointsIn(face.region)
  return sum(points, (point) => heightOn(face, point)) / points.length
}

const isCalledRoof = ({ whole }: Solid): boolean =>
  whole.type === 'IfcRoof' || whole.partOf?.type === 'IfcRoof' || /^ROOF/.test(whole.predefinedType ?? '')
const isType = ({ solids }: Face, type: RegExp): boolean => type.test(solids[0].whole.type)

/** The supports that come up to a face from below. */
export const supportsUnder = (face: Face, supports: Support[]): Support[] =>
  supports.filter((each) => {
    const z = (heightOn(face, each.from) + heightOn(face, each.to)) / 2
    const isBelow = each.bottom < z - (each.element.kind === 'beam' ? 0 : face.depth + 0.5)
    return isBelow && each.peak > z - face.depth - 1.5 && isWithin(face.region, each, 1.25)
  })

/** The walls of a story that begins at a face. A parapet is not one. */
const wallsOn = (face: Face, supports: Support[]): Support[] =>
  supports.filter(
    (each) =>
      isWall(each) &&
      Math.abs(each.bottom - heightOn(face, each.from)) < 1.5 &&
      each.peak - each.bottom > 5.5 &&
      isWithin(face.region, each, 0.5),
  )

function isRoof(face: Face, all: Face[], supports: Support[]): boolean {
  if (isCalledRoof(face.solids[0])) return true
  if (isType(face, /Footing/) || sizeOf(face.region) < 8) return false
  const z = meanHeight(face)
  if (!supports.length) return pitchOf(face) > LEVEL_PITCH && z > 6
  const near = supports.filter((each) => each.element.kind !== 'beam' && isWithin(face.region, each, 3))
  if (!near.some(({ bottom }) => bottom < z - 6)) return false
  const words = wordsOf([face])
  const over = all.filter(
    (other) => other !== face && areNear(face.region, other.region) && meanHeight(other) > z + 1.5,
  )
  const isOpen = shareUnder(face.region, regionsOf(over)) < 0.6
  if (pitchOf(face) > LEVEL_PITCH)
    return isOpen && !/ramp|drive|site|terrain|topo|solar|ceiling/.test(words) && near.some(({ peak }) => peak < z + 20)
  if (!isOpen || wallsOn(face, supports).length > 2) return false
  if (/roof|dach|canopy/.test(words)) return true
  const isOnWalls = shareAlong(face.region[0], supportsUnder(face, supports).filter(isWall)) > 0.6
  return (
    isOnWalls && !isType(face, /Covering/) && !/^(deck|balcon|terra[cs])|balcon|terrace|porch|patio|ceiling/.test(words)
  )
}

function isFooting(face: Face, supports: Support[]): boolean {
  const z = meanHeight(face)
  const isOnIt = (each: Support): boolean => Math.abs(each.bottom - z) < 1 && isWithin(face.region, each, 0)
  if (isType(face, /Footing/)) return !isWiderThan(face.region, 9)
  const isUnder = (each: Support): boolean => each.bottom < z - face.depth - 1 && isWithin(face.region, each, 0.5)
  return face.depth > 0.45 && !isWiderThan(face.region, 5) && supports.some(isOnIt) && !supports.some(isUnder)
}

/** The thicker faces that a face lies on or hangs under, if they cover most of it. */
function coresOf(face: Face, others: Face[]): Face[] {
  const [point] = pointsIn(face.region)
  const cores = others.filter((other, i) => {
    const rise = heightOn(face, point) - heightOn(other, point)
    const isThicker = Math.abs(other.depth - face.depth) < 0.01 ? i < others.indexOf(face) : other.depth > face.depth
    const touches = rise - face.depth < 0.5 && -rise - other.depth < 0.5
    return isThicker && touches && areParallel(face, other) && areNear(face.region, other.region)
  })
  return shareUnder(face.region, regionsOf(cores)) > 0.7 ? cores : []
}

function isCeiling(face: Face, all: Face[], supports: Support[]): boolean {
  if (face.depth > 0.3 || wallsOn(face, supports).length) return false
  const z = meanHeight(face)
  const over = all.filter((other) => areNear(face.region, other.region) && meanHeight(other) > z + 0.3)
  const isHung = supportsUnder(face, supports).some((each) => isWall(each) && each.bottom < z - 6)
  return /ceiling|soffit|gypsum/.test(wordsOf([face])) || (isHung && shareUnder(face.region, regionsOf(over)) > 0.7)
}

export function sortFaces(draft: Draft, supports: Support[]): Sorted {
  const all = unusedSolids(draft)
    .filter((solid) => SHEETS.test(solid.whole.type) && !isStair(solid))
    .flatMap((solid) => {
      const faces = upperFaces(solid, 0.9)
      return isCalledRoof(solid) || /roof/.test(solid.words) ? roughFaces(solid, faces) : faces
    })
  const sorted: Sorted = { roofs: [], plates: [], footings: [] }
  const leave = (why: string, face: Face): void => leaveOut(draft, why, ...productsOf([face]))
  const roofs = all.filter((face) => isRoof(face, all, supports))
  const level = all.filter((face) => !roofs.includes(face) && pitchOf(face) <= LEVEL_PITCH)
  const footings = new Set(level.filter((face) => isFooting(face, supports)))
  const sheets = [...roofs, ...level.filter((face) => !footings.has(face) && !isType(face, /Covering/))]
  for (const face of roofs)
    if (coresOf(face, roofs).length) leave("A layer of a roof. Its weight is part of that roof's dead load.", face)
    else sorted.roofs.push(face)
  for (const face of level) {
    if (footings.has(face)) sorted.footings.push(face)
    else if (isType(face, /Covering/) || coresOf(face, sheets).length)
      leave('A finish or a layer. Its weight is part of the dead load of the floor or roof that it is on.', face)
    else if (isCeiling(face, all, supports))
      leave('A ceiling. Its weight is part of the dead load of the floor or roof over it.', face)
    else if (!isWiderThan(face.region, 2) || sizeOf(face.region) < 12)
      leave('Too small to be a floor. Add a load for it if it is heavy.', face)
    else if (isType(face, /Slab|Footing/) || (face.depth < 2.5 && isInHouse(face, supports))) sorted.plates.push(face)
  }
  return sorted
}

/** A table, a counter or a car has no walls around it at its own height. */
function isInHouse(face: Face, supports: Support[]): boolean {
  const z = meanHeight(face)
  const ending = supports.filter(
    ({ bottom, top }) => Math.abs(bottom - z) < 1.2 || Math.abs(top - z) < face.depth + 0.7,
  )
  return (
    sizeOf(face.region) > 50 && (shareAlong(face.region[0], ending) > 0.6 || /floor|slab|deck/.test(wordsOf([face])))
  )
}
