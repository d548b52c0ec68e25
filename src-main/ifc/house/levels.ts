/** Levels are where walls start and floors lie. Storeys only lend their names, since many are no floors. */
import { maxBy, medianOf, sum } from '@shared/collections'
import { distanceTo, lengthOf, midpointOf } from '@shared/geometry/segment'
import { formatLength } from '@shared/units'
import type { Product } from '../read/model'
import { decksIn, planAreaOf } from './cover'
import { guess, type Draft } from './draft'
import { sizeOf, stripsOf, topOf } from './wall-leaves'
import { levelsSpanned, type Piece } from './wall-pieces'

const NEAR_FT = 1.25
/** Floors that are closer than this are one level, with offsets. */
const STORY_FT = 6

/** To a sixteenth of an inch. */
export const tidy = (feet: number): number => Math.round((Math.round(feet * 192) / 192) * 1e6) / 1e6 + 0

function isFlatTopped(piece: Piece): boolean {
  const high = stripsOf(piece).filter((strip) => topOf(strip) > piece.heights[1] - 0.5)
  return sum(high, ({ stations }) => sizeOf(stations)) > lengthOf(piece) / 2
}

const standsOn = (upper: Piece, lower: Piece): boolean =>
  upper !== lower &&
  Math.abs(upper.heights[0] - lower.heights[1]) < 0.3 &&
  distanceTo(upper, midpointOf(lower)) < lower.half

function elevationsOf(pieces: Piece[], flat: Piece[], decks: Product[]): number[] {
  const deckNear = (z: number): Product[] => decks.filter(({ max }) => Math.abs(max[2] - z) < NEAR_FT)
  const starting = (z: number, all = pieces): Piece[] => all.filter(({ heights }) => Math.abs(heights[0] - z) < NEAR_FT)
  const passing = (z: number): Piece[] => pieces.filter(({ heights }) => heights[0] < z - 2.5 && heights[1] > z + 2.5)
  const places = new Set([...pieces.map(({ heights }) => heights[0]), ...decks.map(({ max }) => max[2])].map(tidy))
  const votes = [...places].map((z) => {
    const floors = deckNear(z)
    const isStory = sum(floors, planAreaOf) > 150
    const weight = floors.length
      ? 2 * sum(starting(z), lengthOf) + (isStory ? sum(passing(z), lengthOf) : 0)
      : sum(starting(z, flat), lengthOf)
    const largest = floors.length ? maxBy(floors, planAreaOf).max[2] : undefined
    return { weight, z: largest ?? medianOf(starting(z), ({ heights }) => heights[0], lengthOf) }
  })
  const found: number[] = []
  for (const { weight, z } of votes.sort((a, b) => b.weight - a.weight)) {
    if (found.length && weight < 0.08 * sum(pieces, lengthOf)) break
    const lowest = Math.min(...found)
    const under = starting(z).filter(({ heights }) => heights[1] < lowest + NEAR_FT)
    const isFoundation = z < lowest - 1.5 && sum(under, lengthOf) > 0.6 * sum(starting(z), lengthOf)
    if (isFoundation || found.every((other) => Math.abs(other - z) >= STORY_FT)) found.push(z)
  }
  return found.sort((a, b) => a - b)
}

export function findLevels(draft: Draft, pieces: Piece[]): void {
  const { storeys, products } = draft.model
  const [decks, flat] = [decksIn(products), pieces.filter(isFlatTopped)]
  const found = pieces.length ? elevationsOf(pieces, flat, decks) : [0]
  const levels = found.map((z) => ({ id: '', elevation: tidy(z), height: 8, floorDepth: 1 }))
  for (const [i, level] of levels.entries()) {
    const { elevation } = level
    const within = flat.filter(({ heights }) => levelsSpanned(levels, heights).at(-1) === i)
    const ending = within.filter((piece) => !within.some((other) => standsOn(other, piece)))
    const top = ending.length ? medianOf(ending, ({ heights }) => heights[1], lengthOf) : undefined
    const next = levels[i + 1]?.elevation
    if (next === undefined) level.height = tidy(Math.max(0.5, (top ?? elevation + 8) - elevation))
    else {
      const floors = decks.filter(({ max }) => Math.abs(max[2] - next) < NEAR_FT)
      const floor = floors.length ? maxBy(floors, planAreaOf) : undefined
      const gap = top !== undefined && next - top < 2.5 ? Math.max(0, next - top) : 0
      const thickness = floor ? floor.max[2] - floor.min[2] : 1
      // Parapets stand on the walls below, with the roof between them.
      const isParapet = !floor && decks.some(({ min }) => Math.abs(min[2] - next) < NEAR_FT)
      const isOnGrade = next - elevation < STORY_FT && floor && thickness < 0.55
      level.floorDepth = tidy(
        Math.min(
          isOnGrade || isParapet ? gap : thickness < 0.5 ? Math.max(gap, thickness) : thickness,
          next - elevation - 0.5,
        ),
      )
      level.height = tidy(next - elevation - level.floorDepth)
    }
    const near = storeys.filter((storey) => Math.abs(storey.elevation - elevation) < 2)
    const isPlaced = new Set(storeys.map((storey) => storey.elevation)).size === storeys.length
    const filed = pieces.filter(({ heights }) => levelsSpanned(levels, heights)[0] === i)
    const storey = isPlaced
      ? near.length && maxBy(near, (each) => -Math.abs(each.elevation - elevation))
      : maxBy(storeys, ({ id }) => filed.filter((piece) => piece.products[0].storey === id).length)
    const name = (storey && storey.name.slice(0, 40).trim()) || `Level ${i + 1}`
    level.id = levels.some(({ id }) => id === name) ? `${name} (${i + 1})` : name
    if (!storey || !isPlaced)
      guess(
        draft,
        `The level "${level.id}" was put at ${formatLength(elevation)}, where its walls start. No story of the model gives that height.`,
      )
  }
  for (const { name } of storeys)
    if (!levels.some(({ id }) => id === name.slice(0, 40).trim()))
      guess(
        draft,
        `The model's story "${name}" is no floor of its own. What it holds is on the nearest level, at its true height.`,
      )
  draft.levels = levels
}
