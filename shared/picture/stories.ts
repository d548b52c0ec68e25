import type { Model, Point3 } from '../results/model'

/** How far each visible level is raised in the exploded view, in feet. A hidden level is absent. */
export type LevelOffsets = ReadonlyMap<string, number>

export function levelOffsetsOf(levels: Model['levels'], hidden: ReadonlySet<string>, gap: number): LevelOffsets {
  return new Map(levels.filter(({ id }) => !hidden.has(id)).map(({ id }, i) => [id, i * gap]))
}

export const raised = ([x, y, z]: Point3, offset: number): Point3 => [x, y, z + offset]
