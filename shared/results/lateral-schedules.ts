/** The schedules that wind, earthquake and soil add. */
import { formatPoint } from '../units'
import {
  governingShearOf,
  holdDownWallsOf,
  type HoldDownWall,
  type LateralResults,
  type RoofUpliftMember,
  type ShearWall,
  type Uplift,
} from './lateral'
import { tieRunsOf } from './roof-ties'
import { column, compareCells, scheduleOf, type Schedule } from './table'

const common = column<{ id: string; level: string; combination: string }>
const MARK_AND_LEVEL = [
  common('id', 'Mark', 'text', ({ id }) => id),
  common('level', 'Level', 'text', ({ level }) => level),
]
const COMBINATION = common('combination', 'Combination', 'text', ({ combination }) => combination)

function shearWallSchedule(shearWalls: ShearWall[]): Schedule {
  const walls = shearWalls.map((wall) => ({ ...wall, ...governingShearOf(wall), id: wall.wall }))
  const of = column<(typeof walls)[number]>
  const readers = [
    ...MARK_AND_LEVEL,
    of('length', 'Full-height length', 'ft', ({ segments }) => segments.reduce((sum, { length }) => sum + length, 0)),
    of('shear', 'Unit shear', 'plf', ({ plf }) => plf),
    of('allowable', 'Allowable', 'plf', ({ sheathing }) => sheathing?.allowablePlf),
    of('ratio', 'Ratio', 'ratio', ({ sheathing }) => sheathing?.ratio),
    COMBINATION,
    of('largest', 'Largest shear', 'plf', ({ unitShearPlf }) => unitShearPlf),
    of('sheathing', 'Sheathing', 'text', ({ sheathing }) => sheathing?.text ?? 'not checked'),
    of('bolts', 'Anchor bolts', 'text', ({ anchorBolts }) => anchorBolts?.text),
  ]
  const note =
    'Values are for the segment and combination with the highest ratio. The largest shear is the maximum of all of them. Concrete and masonry are not checked for in-plane shear.'
  return scheduleOf('Shear walls', note, readers, walls)
}

function holdDownSchedule(walls: HoldDownWall[]): Schedule {
  const all = walls.flatMap(({ wall, level, holdDowns }) =>
    holdDowns.map((each, index) => ({ ...each, id: wall, level, index })),
  )
  const of = column<(typeof all)[number]>
  const readers = [
    ...MARK_AND_LEVEL,
    of('at', 'At', 'text', ({ at }) => formatPoint(at)),
    of('on', 'Fixed to', 'text', ({ on }) => on),
    of('lb', 'Tension', 'lb', ({ lb }) => lb),
    COMBINATION,
  ]
  const note = 'Net of the resisting dead load, and including the stories above. Hardware is not checked.'
  const schedule = scheduleOf('Hold-downs', note, readers, all)
  return { ...schedule, rows: schedule.rows.map((row, i) => ({ ...row, holdDown: all[i].index })) }
}

function roofTieSchedule(pieces: RoofUpliftMember[]): Schedule {
  const runs = tieRunsOf(pieces).map((run) => ({ ...run, id: run.element }))
  const of = column<(typeof runs)[number]>
  const readers = [
    MARK_AND_LEVEL[0],
    of('members', 'Members', 'text', ({ name }) => name),
    of('on', 'Bear on', 'text', ({ on }) => on ?? 'nothing'),
    of('lift', 'Lift', 'lb', ({ lift }) => lift),
    of('weight', 'Weight', 'lb', ({ weight }) => weight),
    of('tie', 'Tie', 'lb', ({ tie }) => tie),
    of('held', 'Held by', 'text', ({ tie }) => (tie ? 'a tie' : 'weight')),
    of('from', 'First at', 'text', ({ places }) => formatPoint(places[0])),
    of('to', 'Last at', 'text', ({ places }) => (places.length > 1 ? formatPoint(places[places.length - 1]) : null)),
    COMBINATION,
  ]
  const note =
    'At one bearing of each rafter or truss, under the wind with the greatest uplift. Hardware is not checked.'
  return scheduleOf('Roof ties', note, readers, runs)
}

function upliftSchedule(uplift: Uplift[]): Schedule {
  const rows = uplift.map((each) => ({ ...each, id: each.element }))
  const of = column<(typeof rows)[number]>
  const readers = [
    ...MARK_AND_LEVEL,
    of('top', 'At its top', 'number', ({ top }) => Math.round(top)),
    of('foot', 'At its foot', 'number', ({ foot }) => Math.round(foot)),
    of('unit', 'Unit', 'text', ({ unit }) => unit),
    of('studTop', 'One stud, top', 'lb', ({ perStud }) => perStud?.top),
    of('studFoot', 'One stud, foot', 'lb', ({ perStud }) => perStud?.foot),
    of('held', 'Held by', 'text', ({ foot }) => (foot ? 'what is under it' : 'weight')),
    COMBINATION,
  ]
  const note =
    'The net roof uplift that the ties at the top and base of each member must carry. Hardware is not checked.'
  return scheduleOf('Uplift', note, readers, rows)
}

const byMark = (a: HoldDownWall, b: HoldDownWall): number => compareCells(a.wall, b.wall)

export const lateralSchedules = ({ roofUplift, uplift, ...walls }: LateralResults): Schedule[] => [
  shearWallSchedule(walls.shearWalls.toSorted(byMark)),
  holdDownSchedule(holdDownWallsOf(walls).sort(byMark)),
  roofTieSchedule(roofUplift),
  upliftSchedule(uplift),
]
