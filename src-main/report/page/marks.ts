/** The contents of a page before it is painted. Coordinates are in points from the top left corner. */
import { lerp, type Point } from '@shared/geometry/point'
import { rectangle } from '@shared/geometry/polygon'
import type { Face } from '../typesetting/typesetter'

export const INK = {
  text: '#16191f',
  muted: '#5b6370',
  faint: '#9aa1ad',
  rule: '#d5d9e0',
  wash: '#f3f5f8',
  paper: '#ffffff',
  accent: '#2450c8',
  accentWash: '#dfe7fb',
  error: '#b81f1f',
  warning: '#8a5300',
  ok: '#17733f',
  uplift: '#d98a00',
}

export interface Style extends Face {
  color?: string
  align?: 'left' | 'center' | 'right'
  /** In degrees, counterclockwise about the place that it is given. */
  angle?: number
}

export interface Pen {
  stroke?: string
  fill?: string
  width?: number
  /** Lengths of dash and gap in turn. */
  dash?: number[]
  /** True where rings inside others are left out of the fill. */
  hasHoles?: boolean
  opacity?: number
  round?: boolean
}

/** A PNG or JPEG that the PDF has opened. */
export interface Picture {
  width: number
  height: number
}

/** Text is placed by its baseline. A reference prints the page number of an anchor, and links to it. */
export type Mark =
  | { kind: 'text'; at: Point; text: string; style: Style }
  | { kind: 'reference'; at: Point; anchor: string; style: Style }
  | { kind: 'picture'; picture: Picture; area: Area }
  | { kind: 'path'; lines: Point[][]; closed: boolean; pen: Pen }

export interface Area {
  x: number
  y: number
  width: number
  height: number
}

export class Page {
  readonly marks: Mark[] = []

  /** `section` and `subject` are printed in the page header. */
  constructor(
    readonly section: string,
    readonly subject: string,
    readonly size: Point,
  ) {}

  /** Scales everything on the page toward `origin`. */
  shrink(origin: Point, zoom: number): void {
    for (const mark of this.marks) {
      if (mark.kind === 'path') mark.lines = mark.lines.map((line) => line.map((at) => lerp(origin, at, zoom)))
      else if (mark.kind !== 'picture')
        [mark.at, mark.style] = [lerp(origin, mark.at, zoom), { ...mark.style, size: mark.style.size * zoom }]
    }
  }

  text(text: string, at: Point, style: Style): void {
    if (text) this.marks.push({ kind: 'text', at, text, style })
  }

  reference(anchor: string, at: Point, style: Style): void {
    this.marks.push({ kind: 'reference', at, anchor, style })
  }

  lines(lines: Point[][], pen: Pen): void {
    if (lines.length) this.marks.push({ kind: 'path', lines, closed: false, pen })
  }

  shapes(lines: Point[][], pen: Pen): void {
    if (lines.length) this.marks.push({ kind: 'path', lines, closed: true, pen })
  }

  line(from: Point, to: Point, stroke = INK.rule, width = 0.4): void {
    this.lines([[from, to]], { stroke, width })
  }

  box({ x, y, width, height }: Area, pen: Pen): void {
    this.shapes([rectangle(x, y, x + width, y + height)], pen)
  }
}
