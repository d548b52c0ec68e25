/** The lateral results of each building as a whole, as tables for the package, the spreadsheets and the command. */
import { lengthOf } from '../geometry/segment'
import { sentence } from '../text'
import { formatPoint } from '../units'
import { axisName, openFrontsOf, shakenOf, worstTorsionsOf } from './governing'
import type { LateralResults } from './lateral'
import { COMBINATION, FROM_AND_TO, MARK, scheduleOf, type Reader, type Schedule } from './table'

const named = (title: string): Reader<{ id: string }> => ['id', title, 'text', ({ id }) => id]

function seismicTable(lateral: LateralResults): Schedule {
  const rows = shakenOf(lateral)
  const isHud = rows.some(({ method }) => method === 'hud')
  return scheduleOf('Seismic design', 'In risk category II. Without SD1, the category is by SDS alone.', rows, [
    named('Building'),
    ['category', 'Category', 'text', ({ category }) => category],
    ['system', 'System', 'text', ({ system }) => sentence(system)],
    ['sds', 'SDS', 'text', ({ sds }) => sds.toFixed(3)],
    ['sd1', 'SD1', 'text', ({ sd1 }) => sd1?.toFixed(3)],
    ['r', 'R', 'number', ({ r }) => r],
    ['overstrength', 'Ω0', 'number', ({ overstrength }) => (isHud ? null : overstrength)],
    ['cd', 'Cd', 'number', ({ cd }) => (isHud ? null : cd)],
    ['redundancy', 'ρ', 'number', ({ redundancy }) => redundancy],
    ['weight', 'Weight', 'lb', ({ weight }) => weight],
    ['shear', 'Base shear', 'lb', ({ baseShear }) => baseShear],
  ])
}

function irregularityTable({ irregularities }: LateralResults): Schedule {
  const rows = irregularities.map((each) => ({ ...each, id: each.elements[0] ?? each.building }))
  return scheduleOf('Irregularities', 'H is a type in ASCE 7 Table 12.3-1, and V a type in Table 12.3-2.', rows, [
    MARK,
    ['type', 'Type', 'text', ({ type, name, isBarred }) => `${type}: ${name}${isBarred ? ', NOT PERMITTED' : ''}`],
    ['at', 'At', 'text', ({ at }) => formatPoint(at)],
    ['what', 'Found', 'text', ({ what }) => `${sentence(what)}.`],
    ['consequence', 'Consequence', 'text', ({ consequence }) => consequence],
  ])
}

function driftTable({ storyDrifts }: LateralResults): Schedule {
  const rows = storyDrifts.map((each) => ({ ...each, id: each.wall }))
  return scheduleOf('Story drifts', 'Under seismic load, with Cd, at the wall that comes nearest to its limit.', rows, [
    named('Wall'),
    ['level', 'Level', 'text', ({ level }) => level],
    ['diaphragm', 'Under', 'text', ({ diaphragm }) => diaphragm],
    ['way', 'Direction', 'text', ({ way }) => axisName(way)],
    ['drift', 'Drift (in)', 'number', ({ driftIn }) => driftIn],
    ['limit', 'Limit (in)', 'number', ({ limitIn }) => limitIn],
    ['ratio', 'Ratio', 'ratio', ({ ratio }) => ratio],
  ])
}

function torsionTable(lateral: LateralResults): Schedule {
  const note = 'The largest for each load along each axis, counterclockwise in plan, before any combination factor.'
  return scheduleOf('Torsion', note, worstTorsionsOf(lateral), [
    named('Diaphragm'),
    ['load', 'Load', 'text', ({ name }) => name],
    ['mass', 'Center of force', 'text', ({ centerOfMass }) => formatPoint(centerOfMass)],
    ['rigidity', 'Center of rigidity', 'text', ({ centerOfRigidity }) => formatPoint(centerOfRigidity)],
    ['inherent', 'Inherent', 'ft-lb', ({ inherentMoment }) => inherentMoment],
    ['accidental', 'Accidental', 'ft-lb', ({ accidentalMoment }) => accidentalMoment],
    ['driftRatio', 'Drift ratio', 'number', ({ driftRatio }) => driftRatio],
    ['amplification', 'Ax', 'number', ({ amplification }) => amplification],
  ])
}

function openFrontTable(lateral: LateralResults): Schedule {
  const note = 'Each free edge that is over 6 ft past its last wall line (SDPWS 4.2.6). Cross walls take the twist.'
  return scheduleOf('Open fronts', note, openFrontsOf(lateral), [
    named('Diaphragm'),
    ...FROM_AND_TO,
    ['length', 'Cantilever L′', 'ft', ({ length }) => length],
    ['width', 'Width W′', 'ft', ({ width }) => width],
    ['aspect', 'L′ / W′', 'number', ({ length, width }) => length / width],
  ])
}

function stabilityTable({ stability }: LateralResults): Schedule {
  const rows = stability.map((each) => ({ ...each, id: each.building }))
  const note = 'At allowable-stress level. Under soil alone, the push and its moment include a factor of safety of 1.5.'
  return scheduleOf('Sliding and overturning', note, rows, [
    named('Building'),
    ['combination', 'Combination', 'text', (row) => (row.load === 'H' ? row.name : row.combination)],
    ['push', 'Push', 'lb', ({ sliding }) => sliding.demand],
    ['hold', 'Resistance', 'lb', ({ sliding }) => sliding.capacity],
    ['sliding', 'Sliding', 'ratio', ({ sliding }) => sliding.ratio],
    ['tipping', 'Moment', 'ft-lb', ({ overturning }) => overturning.demand],
    ['righting', 'Resistance', 'ft-lb', ({ overturning }) => overturning.capacity],
    ['overturning', 'Overturning', 'ratio', ({ overturning }) => overturning.ratio],
  ])
}

function stripTable({ footingLengths }: LateralResults): Schedule {
  const rows = footingLengths.filter(({ role }) => role === 'holds').map((each) => ({ ...each, id: each.footing }))
  const note =
    'The length of each strip that holds its hardest pull, at allowable-stress level. Its bars are listed with its size.'
  return scheduleOf('Strips under uplift', note, rows, [
    MARK,
    ['length', 'Length', 'ft', lengthOf],
    ...FROM_AND_TO,
    ['pull', 'Pull', 'lb', ({ pullLb }) => pullLb],
    COMBINATION,
  ])
}

/** Those that have rows. */
export const buildingTables = (lateral: LateralResults | undefined): Schedule[] =>
  [seismicTable, irregularityTable, driftTable, torsionTable, openFrontTable, stabilityTable, stripTable]
    .flatMap((make) => (lateral ? make(lateral) : []))
    .filter(({ rows }) => rows.length)
