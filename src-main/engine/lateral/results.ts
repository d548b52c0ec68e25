/** The lateral load paths, as plain data. */
import { LOAD_NAMES } from '@shared/loads'
import type { CalculationStep, Verdict } from '@shared/results/checks'
import {
  isOrigin,
  type LateralCase,
  type LateralFlow,
  type LateralResults,
  type StoryShear,
} from '@shared/results/lateral'
import type { MemberResult } from '@shared/results/results'
import { formula, Working } from '../design/working'
import type { Member } from '../framing/members'
import type { Site } from '../framing/site'
import type { Passed, Takedown } from '../takedown/pass'
import type { Story } from './carry'
import { lineOf, spansOf } from './diaphragms'
import type { Braced, Lateral, Path } from './plan'
import { sum } from './slices'
import { upliftsOf } from './uplift/members'

const FROM_FACES = formula('Fx = p * A', 'lb', 'Wind at this level', '')
const STORY = formula('Vx = Fx + Va', 'lb', 'Shear in the story under it', '')

function storyOf(story: Story, { load, descent }: Path, { shaking }: Braced, site: Site): StoryShear {
  const { diaphragm, forces, lines } = story
  const level = load === 'E' ? shaking?.levels.get(diaphragm) : undefined
  const own = forces.filter(({ flow }) => isOrigin(flow))
  const [force, area] = [sum(own, ({ lb }) => lb), sum(own, (each) => each.area ?? 0)]
  const steps: CalculationStep[] = [...(level?.steps ?? [])]
  const working = new Working(steps)
  if (area) {
    working.given('A', area, 'sq ft', 'Projected area of the walls and roofs that it holds')
    working.given('p', force / area, 'psf', 'Their mean pressure')
    working.find(FROM_FACES)
  } else if (!level) working.given('Fx', force, 'lb', 'Force at this level')
  const shear = new Working([])
  shear.given('Fx', force, 'lb', '')
  shear.given('Va', sum(forces, ({ lb }) => lb) - force, 'lb', 'From the shear walls above')
  shear.find(STORY)
  return {
    diaphragm: diaphragm.id,
    sheets: diaphragm.sheets.map(({ id }) => id),
    level: site.levels[diaphragm.level].id,
    z: diaphragm.z,
    force,
    shear: shear.get('Vx'),
    lines: lines.map((line) => lineOf(line, descent.way)),
    spans: spansOf(story, descent.way, level?.factor ?? 1),
    steps: [...steps, ...(shear.steps ?? []).slice(1)],
  }
}

/** Each direction of a path, with what turns its pounds to run along that direction. */
export const sensesOf = ({ load, senses }: Path) =>
  senses.map(({ key, from, way, sign }) => ({
    named: { key, load, way, name: `${load === 'E' ? 'Earthquake' : LOAD_NAMES[load]} from ${from}` },
    turn: load === 'H' ? sign : 1,
  }))

/** Without those in which opposite forces have cancelled. */
export const turned = (flows: LateralFlow[], turn: number): LateralFlow[] =>
  flows.filter(({ lb }) => Math.abs(lb) > 1e-6).map((flow) => (turn > 0 ? flow : { ...flow, lb: -flow.lb }))

function casesOf(path: Path, braced: Braced, site: Site): LateralCase[] {
  const { descent, applied } = path
  const stories = descent.stories
    .filter(({ forces }) => forces.length)
    .map((story) => storyOf(story, path, braced, site))
  return sensesOf(path).map(({ named, turn }) => ({
    ...named,
    building: braced.building.id,
    flows: turned(descent.flows, turn),
    stories: stories.map((story) => ({
      ...story,
      force: turn * story.force,
      shear: turn * story.shear,
      lines: story.lines.map((line) => ({ ...line, lb: turn * line.lb })),
    })),
    balance: {
      applied: turn * applied,
      ground: turn * descent.reaching('ground'),
      unresolved: turn * descent.reaching('unresolved'),
    },
  }))
}

export function lateralOf(takedown: Takedown, lateral: Lateral, verdicts: Map<Passed, Verdict>): LateralResults {
  const isWindy = lateral.all.some(({ wind }) => wind)
  const lifts = isWindy ? upliftsOf(takedown, verdicts) : { uplift: [], upliftByStory: [], roofUplift: [] }
  return {
    buildings: lateral.all.map(({ building: { id, members, grade }, wind, shaking }) => ({
      id,
      grade,
      members: members.map((member) => member.id),
      ...(wind && {
        wind: {
          method: wind.criteria.method,
          velocityPsf: wind.q,
          steps: wind.steps,
          pressures: [...wind.pressures.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')),
        },
      }),
      ...(shaking && {
        seismic: {
          method: shaking.method,
          sds: shaking.sds,
          weight: shaking.weight,
          baseShear: shaking.baseShear,
          redundancy: shaking.redundancy,
          steps: shaking.steps,
        },
      }),
    })),
    cases: lateral.all.flatMap((braced) => braced.paths.flatMap((path) => casesOf(path, braced, takedown.site))),
    shearWalls: takedown.bracing?.shearWalls ?? [],
    throughWalls: takedown.bracing?.throughWalls ?? [],
    ...lifts,
    soil: [...lateral.fills.values()].map(({ result }) => result),
  }
}

export function wallShearOf(wall: Member, lateral: Lateral | undefined): Pick<MemberResult, 'lateral'> {
  if (wall.kind !== 'wall' || !lateral) return {}
  const shear: NonNullable<MemberResult['lateral']> = { W: 0, E: 0 }
  for (const { load, descent } of lateral.of(wall)?.paths ?? [])
    shear[load] = Math.max(shear[load] ?? 0, Math.abs(descent.walls.get(wall) ?? 0))
  return { lateral: shear }
}
