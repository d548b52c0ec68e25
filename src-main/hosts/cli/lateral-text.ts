/** What `loadpath analyze` prints of wind, seismic load and soil. */
import { governingShearOf, holdDownWallsOf, type LateralResults } from '@shared/results/lateral'
import { tieRunsOf } from '@shared/results/roof-ties'
import { formatLength, formatPoint, formatRatio } from '@shared/units'
import { table, type Cell } from './table'

const tenths = (value: number): Cell => ({ right: value.toFixed(1) })

export function lateralLines(lateral: LateralResults | undefined): string[] {
  if (!lateral) return []
  const { buildings, cases, shearWalls, roofUplift, uplift, soil } = lateral
  const stories = cases.flatMap(({ name, stories: some }) =>
    some.map(({ level, diaphragm, force, shear, spans, lines }): Cell[] => [
      name,
      level,
      diaphragm,
      force,
      shear,
      Math.max(0, ...spans.map(({ unitShearPlf }) => unitShearPlf)),
      Math.max(0, ...spans.map(({ chordLb }) => chordLb)),
      lines.map(({ walls, lb }) => `${walls.join('+')} ${Math.round(lb)}`).join(', '),
    ]),
  )
  return [
    ...buildings.flatMap(({ id, wind, seismic }) => [
      ...table(
        `Wind on ${id}, by ${wind?.method}`,
        ['Pressure', 'psf'],
        wind
          ? [{ name: 'Velocity pressure', psf: wind.velocityPsf }, ...wind.pressures].map(({ name, psf }) => [
              name,
              tenths(psf),
            ])
          : [],
      ),
      ...table(
        `Seismic load on ${id}, by ${seismic?.method}`,
        ['SDS', 'Weight, lb', 'Base shear, lb', 'Redundancy'],
        seismic
          ? [[{ right: seismic.sds.toFixed(3) }, seismic.weight, seismic.baseShear, tenths(seismic.redundancy)]]
          : [],
      ),
    ]),
    ...table(
      'Story shears, lb, before any combination factor',
      ['Load', 'Level', 'Diaphragm', 'Force', 'Shear', 'Unit shear, plf', 'Chord', 'Wall lines'],
      stories,
    ),
    ...table(
      'Shear walls',
      ['Wall', 'Segments', 'Unit shear, plf', 'Under', 'Sheathing', 'Ratio', 'Anchor bolts'],
      shearWalls.map((each) => {
        const [{ wall, segments, sheathing, anchorBolts }, { plf, combination }] = [each, governingShearOf(each)]
        return [
          wall,
          segments.map(({ length }) => formatLength(length)).join(', '),
          plf,
          combination,
          sheathing ? `${sheathing.panel}${sheathing.sides > 1 ? ', both sides' : ''}` : 'not checked',
          { right: sheathing ? formatRatio(sheathing.ratio) : '' },
          anchorBolts ? `${anchorBolts.diameterIn} in at ${anchorBolts.spacingIn} in` : '',
        ]
      }),
    ),
    ...table(
      'Hold-downs must carry, lb',
      ['Wall', 'At', 'To', 'Up', 'Under'],
      holdDownWallsOf(lateral).flatMap(({ wall, holdDowns }) =>
        holdDowns.map(({ at, on, lb, combination }) => [wall, formatPoint(at), on ?? '', lb, combination]),
      ),
    ),
    ...table(
      'Ties at each bearing of each rafter or truss, lb (0 where dead load cancels the uplift)',
      ['Mark', 'Members', 'Bear on', 'Uplift', 'Weight', 'Tie', 'Under'],
      tieRunsOf(roofUplift).map((run) => [
        run.element,
        run.name,
        run.on ?? '',
        run.lift,
        run.weight,
        run.tie,
        run.combination,
      ]),
    ),
    ...table(
      'Net uplift from wind on the roof (0 where dead load cancels it)',
      ['Member', 'Level', 'At its top', 'At its foot', '', 'Under'],
      uplift.map(({ element, level, top, foot, unit, combination }) => [element, level, top, foot, unit, combination]),
    ),
    ...table(
      'Backfill',
      ['Wall', 'Height', 'pcf', 'At the base, psf', 'On the floor, plf', 'On the footing, plf', 'Moment, ft-lb/ft'],
      soil.map((each) => [
        each.wall,
        formatLength(each.backfill),
        each.soilPcf,
        each.basePsf,
        each.floorPlf,
        each.footingPlf,
        each.moment,
      ]),
    ),
    ...table(
      'Lateral balance, lb',
      ['Load', 'Building', 'Applied', 'At the ground', 'Unresolved'],
      cases.map(({ name, building, balance }) => [name, building, balance.applied, balance.ground, balance.unresolved]),
    ),
  ]
}
