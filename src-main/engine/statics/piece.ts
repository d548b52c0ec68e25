import { EPSILON } from '@shared/geometry/point'
import { cutsBetween } from '@shared/geometry/stations'

/**
 * The weight of a linear load, as two triangles: one that peaks at its start and one that peaks at its end. In this form
 * it stays the same however the load is projected, and a point load needs no case of its own.
 */
export interface Weight {
  startLb: number
  endLb: number
}

/** A load along a member, with `from` <= `to`. Where they are equal it is a point load. */
export interface Piece extends Weight {
  from: number
  to: number
}

/** The two Gauss points lie this fraction of a length to each side of its middle. */
export const GAUSS_OFFSET = 1 / (2 * Math.sqrt(3))

export const poundsOf = (weight: Weight): number => weight.startLb + weight.endLb

export const isPoint = (piece: Piece): boolean => piece.to - piece.from <= EPSILON

export const pointPiece = (at: number, lb: number): Piece => ({ from: at, to: at, startLb: lb / 2, endLb: lb / 2 })

export function linePiece(from: number, to: number, plf: number, endPlf = plf): Piece {
  return { from, to, startLb: (plf * (to - from)) / 2, endLb: (endPlf * (to - from)) / 2 }
}

/** Pounds per foot at a station of a line load. */
export function plfAt({ from, to, startLb, endLb }: Piece, station: number): number {
  const length = to - from
  return (2 * (startLb + ((endLb - startLb) * (station - from)) / length)) / length
}

/** The weight between two fractions of the length. */
export function weightBetween({ startLb, endLb }: Weight, t1: number, t2: number): Weight {
  const rise = endLb - startLb
  return { startLb: (startLb + rise * t1) * (t2 - t1), endLb: (startLb + rise * t2) * (t2 - t1) }
}

/** The part of a line load between two of its stations. */
export function slice<T extends Piece>(piece: T, from: number, to: number): T {
  const length = piece.to - piece.from
  const { startLb, endLb } = weightBetween(piece, (from - piece.from) / length, (to - piece.from) / length)
  return { ...piece, from, to, startLb, endLb }
}

export function isCutBy({ from, to }: Piece, stations: readonly number[]): boolean {
  for (let i = 0; i < stations.length; i++) if (stations[i] > from + EPSILON && stations[i] < to - EPSILON) return true
  return false
}

export function cutAt<T extends Piece>(piece: T, stations: readonly number[]): T[] {
  if (!isCutBy(piece, stations)) return [piece]
  const cuts = cutsBetween(piece.from, piece.to, stations)
  const pieces: T[] = []
  for (let i = 1; i < cuts.length; i++) pieces.push(slice(piece, cuts[i - 1], cuts[i]))
  return pieces
}

function untaggedPart(load: Piece, from: number, to: number): Piece {
  const length = load.to - load.from
  const { startLb, endLb } = weightBetween(load, (from - load.from) / length, (to - load.from) / length)
  return { from, to, startLb, endLb }
}

/** Cuts loads at the stations, which must be in order. The cut parts drop their tags, since the solver needs none. */
export function cutAll(loads: readonly Piece[], stations: readonly number[]): Piece[] {
  const pieces: Piece[] = []
  for (let at = 0; at < loads.length; at++) {
    const load = loads[at]
    let from = load.from
    for (let i = 0; i < stations.length; i++) {
      if (stations[i] <= from + EPSILON || stations[i] >= load.to - EPSILON) continue
      pieces.push(untaggedPart(load, from, stations[i]))
      from = stations[i]
    }
    pieces.push(from === load.from ? load : untaggedPart(load, from, load.to))
  }
  return pieces
}

/** Cuts a load where it changes sign, so that each part acts only downward or only upward. */
export function cutAtZero<T extends Piece>(piece: T): T[] {
  const { from, to, startLb, endLb } = piece
  return startLb * endLb < 0 ? cutAt(piece, [from + ((to - from) * startLb) / (startLb - endLb)]) : [piece]
}

export const middleOf = (piece: Pick<Piece, 'from' | 'to'>): number => (piece.from + piece.to) / 2

const signOf = ({ startLb, endLb }: Weight): number => (startLb * endLb < 0 ? NaN : Number(startLb + endLb < 0))

/** Sums loads of one type that have the same extent, so that each sum is solved once. Upward loads are summed separately. */
export function pooled(loads: readonly Piece[]): Piece[] {
  const pools: Piece[] = []
  for (let at = 0; at < loads.length; at++) {
    const load = loads[at]
    const { from, to, startLb, endLb } = load
    let i = 0
    while (i < pools.length && !(pools[i].from === from && pools[i].to === to && signOf(pools[i]) === signOf(load))) i++
    if (i === pools.length) pools.push({ from, to, startLb, endLb })
    else {
      pools[i].startLb += startLb
      pools[i].endLb += endLb
    }
  }
  return pools
}
