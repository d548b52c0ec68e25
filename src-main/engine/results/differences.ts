/** The responses of the released routes `glance` and `revise`. Both are views of two full analyses. */
import { distance, EPSILON } from '@shared/geometry/point'
import type { House } from '@shared/house/schema'
import type { Glance, MemberPart, PlanView, Revision } from '@shared/results/differences'
import type { Shape } from '@shared/results/model'
import type { Analysis } from '@shared/results/results'

/** Whether two pieces of plain data are equal. Both come from the engine, so their keys are in the same order. */
const isAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

function partsOf({ results, model }: Analysis): Map<string, MemberPart> {
  const [links, flows] = [Map.groupBy(results.links, ({ from }) => from), Map.groupBy(model.flows, ({ from }) => from)]
  const partOf = (shape: Shape): MemberPart => ({
    result: results.members[shape.id],
    shape,
    links: links.get(shape.id) ?? [],
    flows: flows.get(shape.id) ?? [],
  })
  return new Map(model.shapes.map((shape) => [shape.id, partOf(shape)]))
}

export function revisionOf(base: Analysis, edited: Analysis): Revision {
  const old = partsOf(base)
  const members = [...partsOf(edited)].map(([id, part]): Revision['members'][0] => {
    const changed = Object.entries(part).filter(
      ([key, value]) => !isAlike(value, old.get(id)?.[key as keyof MemberPart]),
    )
    return changed.length ? [id, Object.fromEntries(changed)] : [id]
  })
  const { totals, diagnostics, timing, combinations, serviceCombinations, lateral } = edited.results
  return {
    results: {
      totals,
      diagnostics,
      timing,
      combinations,
      ...(serviceCombinations && { serviceCombinations }),
      ...(lateral && { lateral }),
    },
    levels: edited.model.levels,
    ...(edited.model.forces && { forces: edited.model.forces }),
    members,
  }
}

export function glanceOf(base: Analysis, house: House, { results, model }: Analysis, view: PlanView): Glance {
  const indexOf = (id: string): number => house.levels.findIndex((level) => level.id === id)
  const bases = new Map(
    house.elements.map((element) => [element.id, 'baseLevel' in element ? element.baseLevel : undefined]),
  )
  // A wall or post through several stories is on each of them, and a header goes with its wall.
  const here = model.shapes.filter((shape) => {
    const baseLevel = bases.get(shape.kind === 'header' ? shape.wall : shape.id) ?? shape.level
    return indexOf(baseLevel) <= indexOf(view.level) && indexOf(view.level) <= indexOf(shape.level)
  })
  const ids = new Set<string | null>(here.map(({ id }) => id))
  const old = new Map(base.model.shapes.map((shape) => [shape.id, shape]))
  return {
    members: here.map((shape) => {
      const { load, section, generatedBy, status, ratio } = results.members[shape.id]
      const tagged = { load, section, generatedBy, ...(view.rated && { status, ratio }) }
      return isAlike(shape, old.get(shape.id)) ? [shape.id, tagged] : [shape.id, tagged, shape]
    }),
    arrivals: model.flows.filter(
      ({ from, to, start, end }) => ids.has(to) && !ids.has(from) && distance(start, end) < EPSILON,
    ),
  }
}
