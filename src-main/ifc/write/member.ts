/** Writes one member and its pieces. */
import type { PieceMaterial } from '@shared/picture/pieces'
import type { Point3 } from '@shared/results/model'
import { sentence } from '@shared/text'
import { STEM_DIGITS } from '../own/carried'
import { globalId } from './ids'
import type { Part } from './parts'
import { named, type Project, type Storey } from './project'
import { cornersOf, writeSolids } from './solids'
import { label, real, word, type StepFile, type Value } from './step'

export interface Heading {
  id: string
  globalId: string
  /** The first digits of the GlobalId of each of its pieces. */
  stem: string
  description: string
  storey: Storey
  /** What it looks like, and what it is called. */
  look: PieceMaterial
  material?: string
  fails: boolean
}

export interface Written {
  ref: string
  id: string
  corners: Point3[]
  /** Absent for what is only the whole of its parts. */
  material?: string
}

const COLORS: Record<string, number[]> = {
  lumber: [0.85, 0.72, 0.5],
  timber: [0.72, 0.52, 0.3],
  steel: [0.35, 0.42, 0.5],
  concrete: [0.7, 0.7, 0.68],
  masonry: [0.65, 0.42, 0.35],
  fails: [0.85, 0.15, 0.12],
}

/** The attributes that a class has between its tag and its predefined type. */
const MORE: Record<string, Value[] | undefined> = {
  IfcElementAssembly: [word('FACTORY')],
  IfcStairFlight: [undefined, undefined, undefined, undefined],
}

/** A solid has one style, so only those of one color are shared. */
function styledSolid(file: StepFile, sweep: string[], look: string): string {
  const color = file.share('IfcColourRgb', undefined, ...COLORS[look].map((each) => real(each)))
  const style = file.share('IfcSurfaceStyle', label(look), word('BOTH'), [
    file.share('IfcSurfaceStyleShading', color, '0.'),
  ])
  const solid = file.shareAmong(look, 'IfcExtrudedAreaSolid', sweep)
  file.share('IfcStyledItem', solid, [style], undefined)
  return solid
}

/** The member is first, and its pieces follow. */
export function writeMember(project: Project, member: Part, heading: Heading): Written[] {
  const { file } = project
  const counts = new Map<string, number>()

  function identify(what: string): string[] {
    const count = (counts.get(what) ?? 0) + 1
    counts.set(what, count)
    const id = heading.stem + globalId(what, `${count}`).slice(STEM_DIGITS)
    return [id, `${heading.id} ${what} ${count}`]
  }

  function write(part: Part, within: string): Written[] {
    const [type, predefined, what] = part.sort
    const [id, name] = part === member ? [heading.globalId, heading.id] : identify(what)
    const { axes, sweeps } = writeSolids(file, part.solids, heading.storey.elevation)
    const placement = file.add('IfcLocalPlacement', within, axes)
    const items = sweeps.map((sweep) =>
      styledSolid(file, sweep, heading.fails ? 'fails' : (part.material ?? heading.look)),
    )
    const body =
      items.length && file.add('IfcShapeRepresentation', project.body, "'Body'", "'SweptSolid'", [...new Set(items)])
    const ref = file.add(
      type,
      label(id),
      ...named(name, part === member ? heading.description : undefined, what),
      placement,
      body ? file.add('IfcProductDefinitionShape', undefined, undefined, [body]) : undefined,
      label(heading.id),
      ...(MORE[type] ?? []),
      word(predefined),
    )
    const parts = part.parts.map((each) => write(each, placement))
    if (parts.length)
      project.relate(
        'IfcRelAggregates',
        [id],
        ref,
        parts.map(([first]) => first.ref),
      )
    const material = (!part.material && heading.material) || sentence(part.material ?? heading.look)
    return [
      { ref, id, corners: part.solids.flatMap(cornersOf), material: body ? material : undefined },
      ...parts.flat(),
    ]
  }

  return write(member, heading.storey.placement)
}
