/** A place in the house that a detail shows. */
import type { Point } from '@shared/geometry/point'
import type { Connection } from '@shared/results/joints'
import type { Member } from '@shared/results/results'
import type { Study } from '../../../study'
import { placesAlong } from './lookups'
import type { Sketch } from './sketch'

export interface Occurrence {
  /** Places with the same title share a detail. */
  title: string
  /** The plan that calls it out: the foundation's, or the framing or lateral plan that has its first member. */
  plan: 'foundation' | 'framing' | 'lateral'
  members: Member[]
  /** Where its bubble may point, the best first. */
  at: Point[]
  draw(sketch: Sketch): void
}

export type Finder = (study: Study) => Occurrence[]

export const placesOf = ({ at, line }: Connection): Point[] => (line ? placesAlong(line) : [at])
