/** Members of the house as parts of a detail, at their own sizes. */
import type { Point } from '@shared/geometry/point'
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Profile } from '@shared/results/model'
import type { Member } from '@shared/results/results'
import { box, breakLine, lumber, PANEL, panel, steel, TWO_BY, wood } from './parts'
import type { Sketch } from './sketch'

type Framed = Member & { shape: { profile?: Profile } }

const I_FLANGE = 1.4

export const isIJoist = ({ build }: Member): boolean => /TJI|I-joist/i.test(`${build.size} ${build.material}`)

export const pliesOf = ({ build }: Member): number => Number(/^(\d+)-/.exec(build.size)?.[1] ?? 1)

function iShape(x: number, y: number, { widthIn: width, depthIn: depth }: Profile, flange: number, web: number) {
  const side = polygon(
    width / 2,
    0,
    width / 2,
    flange,
    web / 2,
    flange,
    web / 2,
    depth - flange,
    width / 2,
    depth - flange,
    width / 2,
    depth,
  )
  return [...side, ...side.toReversed().map(([u, v]): Point => [-u, v])].map(([u, v]): Point => [
    x + width / 2 + u,
    y + v,
  ])
}

export const cutIJoist = (sketch: Sketch, x: number, y: number, widthIn: number, depthIn: number): void =>
  sketch.shape('S-DETL', iShape(x, y, { widthIn, depthIn, steel: false }, I_FLANGE, 0.4), { fill: 'white' })

/** A beam or a joist that is cut through, with its bottom left corner here. */
export function cutMember(sketch: Sketch, member: Framed, x: number, y: number): void {
  const { profile } = member.shape
  if (!profile) return
  const plies = pliesOf(member)
  const ply = { ...profile, widthIn: profile.widthIn / plies }
  if (profile.steel) return steel(sketch, iShape(x, y, profile, 0.35, 0.25))
  if (profile.parts) {
    for (const { sideIn, bottomIn, widthIn, depthIn } of profile.parts) {
      const outline = box(x + (profile.widthIn - widthIn) / 2 + sideIn, y + bottomIn, widthIn, depthIn)
      ;(widthIn < TWO_BY ? panel : lumber)(sketch, outline)
    }
    return
  }
  for (let i = 0; i < plies; i++) {
    const left = x + i * ply.widthIn
    if (isIJoist(member)) cutIJoist(sketch, left, y, ply.widthIn, ply.depthIn)
    else lumber(sketch, box(left, y, ply.widthIn, ply.depthIn))
  }
}

/** A level beam or joist seen from its side, from one x to another. */
export function sideOfMember(sketch: Sketch, member: Framed, from: number, to: number, y: number): void {
  const { depthIn = 0, steel: isSteel } = member.shape.profile ?? {}
  wood(sketch, rectangle(from, y, to, y + depthIn))
  const flange = isSteel ? 0.4 : isIJoist(member) ? I_FLANGE : 0
  for (const at of flange ? [y + flange, y + depthIn - flange] : [])
    sketch.line('S-DETL-BYND', polygon(from, at, to, at))
}

interface StudWall {
  x?: number
  thickness: number
  /** Where its plates are, and where it is broken off. */
  from: number
  to: number
  plates: number
  plateIn?: number
  /** On its left face, from the break to this height. */
  sheathedTo?: number
}

/** The top or the bottom of a stud wall, cut through its plates. */
export function studWall(
  sketch: Sketch,
  { x = 0, thickness, from, to, plates, plateIn = TWO_BY, sheathedTo }: StudWall,
): void {
  const way = Math.sign(to - from)
  wood(sketch, rectangle(x, from, x + thickness, to))
  for (let i = 0; i < plates; i++) lumber(sketch, box(x, from + way * i * plateIn, thickness, way * plateIn))
  if (sheathedTo !== undefined) panel(sketch, rectangle(x - PANEL, sheathedTo, x, to))
  breakLine(sketch, [x - PANEL, to], [x + thickness, to])
}

export const topPlatesOf = ({ build }: Member): number => (build.notes.includes('Three top plates') ? 3 : 2)
