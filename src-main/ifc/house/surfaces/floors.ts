/** Framed floors with their holes, and slabs on grade. */
import { linkedGroups, maxBy } from '@shared/collections'
import { angleOf, leftOf, type Point } from '@shared/geometry/point'
import { areaOf, edgesOf, extentAlong, type Polygon } from '@shared/geometry/polygon'
import { directionOf, lengthOf, type Segment } from '@shared/geometry/segment'
import { floorValues, normalizeSpanAngle } from '@shared/house/kinds/floor'
import type { Floor } from '@shared/house/schema'
import { guess, leaveOut, newId, type Draft, type DraftLevel } from '../draft'
import { heightOn, productsOf, sourceOf, wordsOf, type Face } from './faces'
import { linesAlong, pulled, roundedRing } from './pull'
import { closed, common, grown, holds, isWiderThan, piecesOf, pointsIn } from './regions'
import { shareUnder, simplified, sizeOf, union, type Region } from './regions'
import { meanHeight, regionsOf, supportsUnder, type Sorted } from './sort'
import { deckOf, footprintOf, isWall, isWithin, levelAt, offsetOf, rounded, shareAlong, type Support } from './supports'

const CONCRETE = /concrete|beton|béton|hormig/
const WOOD = /wood|joist|lumber|timber|holz|truss|\b2 ?x ?\d/

function isOnGrade(face: Face, plates: Face[], supports: Support[]): boolean {
  const [z, words] = [meanHeight(face), wordsOf([face])]
  const lower = plates.filter((other) => meanHeight(other) < z - 3)
  if (shareUnder(face.region, regionsOf(lower)) > 0.3) return false
  const { type, predefinedType } = face.solids[0].whole
  if (type === 'IfcFooting' || predefinedType === 'BASESLAB' || /on.grade/.test(words)) return true
  const under = supportsUnder(face, supports)
  const story = under.filter((each) => isWall(each) && each.bottom < z - 6.5)
  if (shareAlong(face.region[0], story) > 0.6) return false
  const isLedge =
    !isWiderThan(face.region, 10) &&
    story.some(({ element }) => element.kind === 'wall' && (element.material ?? 'stud') === 'stud')
  if (isLedge || /balcon|balkon/.test(words) || under.some(({ element }) => element.kind === 'beam')) return false
  if (CONCRETE.test(words) || WOOD.test(words)) return CONCRETE.test(words)
  const isOnPosts = under.filter((each) => !isWall(each)).length > 1 && !isWiderThan(face.region, 20)
  return !isOnPosts && !/\bdeck/.test(words) && (face.depth < 0.7 || shareAlong(face.region[0], under) < 0.6)
}

/** The walls that pass a height. */
const wallsAt = (supports: Support[], z: number): Support[] =>
  supports.filter((each) => isWall(each) && each.bottom < z && each.peak > z)

function useOf(face: Face, { roofs, plates }: Sorted, supports: Support[]): Floor['use'] {
  const [z, words] = [meanHeight(face), wordsOf([face])]
  const isInside = (height: number): boolean => shareUnder(face.region, [footprintOf(wallsAt(supports, height))]) > 0.5
  if (/garage/.test(words)) return 'garage'
  if (isInside(z + 1.5)) return undefined
  const over = [...roofs, ...plates].filter((other) => meanHeight(other) > z)
  if (shareUnder(face.region, regionsOf(over)) > 0.7) {
    const isTall = (point: Point): boolean =>
      over.some((other) => holds(other.region, point) && heightOn(other, point) - other.depth > z + 7)
    const points = pointsIn(face.region)
    if (points.filter(isTall).length < points.length / 5) return /ceiling/.test(words) ? 'ceiling' : 'attic'
    if (isInside(z - face.depth - 1) && !/deck|porch/.test(words)) return undefined
  }
  const under = supportsUnder(face, supports)
  const isHeld = under.some((each) => !isWall(each)) || shareAlong(face.region[0], under) > 0.6
  return isHeld || /deck|porch/.test(words) ? 'deck' : 'balcony'
}

/** From the face of the thickest wall to its center. */
const REACH_FT = 1.25

/** An edge goes to the line that carries most of it, unless the wall that stands on it is cantilevered past that. */
function insetOf(edge: Segment, below: Support[], above: Support[], reachFt: number): number {
  const [under, over] = [below, above].map((supports) => {
    const lines = linesAlong(edge, supports, reachFt, reachFt).filter(({ length }) => length > lengthOf(edge) / 5)
    const weightOf = ({ length, supports, inset }: (typeof lines)[number]): number =>
      (length * Math.max(...supports.map(({ thickness }) => thickness))) / (1 + Math.abs(inset) / 2)
    return lines.length ? maxBy(lines, weightOf).inset : undefined
  })
  return under === undefined || (over !== undefined && over < under - 0.6) ? (over ?? 0) : under
}

/** The level whose floor overhead is nearest. One is added under a floor that the lowest walls stand on. */
function levelUnder(draft: Draft, z: number): DraftLevel {
  const { levels } = draft
  if (z > levels[0].elevation + 1.5) {
    const lower = levels.filter(({ elevation }) => elevation < z - 1.5)
    return maxBy(lower, (level) => -Math.abs(deckOf(level) - z))
  }
  if (levels[0].height < 1) return levels[0]
  const id = levels.some((level) => level.id === 'Sills') ? 'Sills below' : 'Sills'
  levels.unshift({ id, elevation: rounded(levels[0].elevation - 1.25), height: 0.25, floorDepth: 1 })
  guess(
    draft,
    `The model has no foundation under its lowest framed floor, so the level ${id} was added to hold that floor.`,
  )
  return levels[0]
}

function holesOf([, ...rings]: Region, outline: Polygon, below: Support[]): Polygon[] {
  const holes = rings
    .map((ring) => ring.toReversed())
    .filter((ring) => isWiderThan([ring], 1.3))
    .map((ring) => [pulled(ring, (edge) => insetOf(edge, below, [], 0.9))])
  return piecesOf(simplified(common(union(holes), [outline]), 0.02))
    .map(([ring]) => roundedRing(ring))
    .filter((ring) => areaOf(ring) > 2)
}

function shorterSpanOf(outline: Polygon): number {
  const along = directionOf(maxBy(edgesOf(outline), lengthOf))
  const way = maxBy([along, leftOf(along)], (each) => -extentAlong(outline, each))
  return normalizeSpanAngle(Math.round(angleOf(way) * 100) / 100)
}

const USES: Partial<Record<NonNullable<Floor['use']>, string>> = {
  attic: 'A floor with little headroom under the roof was taken as an attic with limited storage.',
  ceiling: 'A floor that the model calls a ceiling was taken as ceiling joists with no storage.',
  deck: 'A framed floor outside the walls was taken as a deck.',
  balcony: 'A framed floor outside the walls, with nothing under its outer edge, was taken as a balcony.',
  garage: 'A framed floor that the model calls a garage was given the live load of one.',
}

function addPlate(draft: Draft, faces: Face[], piece: Region, use: Floor['use'] | 'grade', supports: Support[]): void {
  const main = maxBy(faces, ({ region }) => sizeOf(region))
  const z = meanHeight(main)
  const reaches = (each: Support): boolean => each.bottom < z - 0.3 && each.peak > z - main.depth - 1.5
  const below = supports.filter((each) => reaches(each) && (!isWall(each) || each.bottom < z - main.depth - 0.3))
  const above = supports.filter((each) => isWall(each) && Math.abs(each.bottom - z) < 1.5 && each.peak > z + 1)
  const outline = pulled(piece[0], (edge) => insetOf(edge, below, above, REACH_FT))
  if (!outline.length) return
  const source = sourceOf(faces)
  if (use === 'grade') {
    const standing = supports.filter((each) => each.bottom < z + 1.5 && each.peak > z + 1)
    const isIndoors = shareUnder([outline], [footprintOf(standing.filter(isWall))]) > 0.3
    if (!isIndoors && !standing.some((each) => isWithin(grown([outline], isWall(each) ? -1 : 0.5), each, 0)))
      return leaveOut(draft, 'Paving outside the house, with nothing standing on it.', ...productsOf(faces))
    const [id, level] = [newId(draft, 'slab'), levelAt(draft, z)]
    const thickness = main.depth > 0.15 && main.depth < 5 && { thicknessIn: Math.round(main.depth * 48) / 4 }
    draft.elements.push({
      id,
      kind: 'slab',
      level: level.id,
      outline,
      ...thickness,
      ...offsetOf(z - level.elevation),
      source,
    })
    return guess(
      draft,
      'A slab with no room under it was taken as concrete on grade. Draw a floor instead if it is framed.',
      id,
    )
  }
  const [id, level, holes] = [newId(draft, 'floor'), levelUnder(draft, z), holesOf(piece, outline, below)]
  const floor: Floor = { id, kind: 'floor', level: level.id, outline, spanAngle: shorterSpanOf(outline), source }
  draft.elements.push(Object.assign(floor, holes.length ? { holes } : {}, use && { use }, offsetOf(z - deckOf(level))))
  const { deadPsf, livePsf } = floorValues(floor)
  const loads = `Its loads are guesses: ${deadPsf} psf dead, for wood framing and light finishes, and ${livePsf} psf live.`
  guess(draft, `${(use && USES[use]) ?? 'Each floor indoors was taken as living space.'} ${loads}`, id)
  if (CONCRETE.test(wordsOf(faces)))
    guess(
      draft,
      'The model has concrete in a floor that is off the ground. It is framed in wood here, and the weight of that concrete is not counted.',
      id,
    )
  if (holes.length < piece.length - 1) guess(draft, 'Holes in a floor that fit between two joists were filled.', id)
}

/** Slabs that are drawn room by room, with no more than a partition between them, become one. */
const GAP_FT = 0.7

export function addFloors(draft: Draft, sorted: Sorted, supports: Support[]): void {
  const { plates } = sorted
  const heights = new Map(plates.map((face) => [face, meanHeight(face)]))
  const zOf = (face: Face): number => heights.get(face) ?? 0
  const rising = plates.toSorted((a, b) => zOf(a) - zOf(b))
  const uses = Map.groupBy(rising, (face) =>
    isOnGrade(face, plates, supports) ? 'grade' : useOf(face, sorted, supports),
  )
  for (const [use, alike] of uses) {
    const links = alike.flatMap((face, i) => (i && zOf(face) - zOf(alike[i - 1]) < 0.15 ? [[face, alike[i - 1]]] : []))
    for (const faces of linkedGroups(alike, links))
      for (const piece of piecesOf(simplified(closed(union(regionsOf(faces)), GAP_FT), 0.08))) {
        const own = faces.filter(({ region }) => shareUnder(region, [piece]) > 0.5)
        if (own.length) addPlate(draft, own, piece, use, supports)
      }
  }
}
