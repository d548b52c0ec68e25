/** One step of the pass: a member takes all of its load, gets its section, adds its weight and hands everything on. */
import { lengthOf } from '@shared/geometry/point'
import { areaOf } from '@shared/geometry/polygon'
import { addInto, isCase, typeOf, type ByType } from '@shared/loads'
import { designFooting } from '../design/concrete/footing'
import { localLoads } from '../design/concrete/footing-loads'
import { notDesigned, type Context } from '../design/context'
import { designPost } from '../design/members/post'
import { designSheet } from '../design/members/sheet'
import { designSpanning } from '../design/members/spanning'
import { isLine, isSheet, isSpot, type LineMember, type Member, type SheetMember } from '../framing/members'
import { along, psfAt, tagged, type AreaLoad, type Load, type StationLoad } from '../loads/load'
import { evenWeight, sheetLoads, typedLoads } from '../loads/own-loads'
import { reduced, reductionOf } from '../loads/reduction'
import { givenLoads } from '../loads/uniform'
import { pointPiece } from '../statics/piece'
import { carry, sharingOf } from './carry'
import { beamLineOf, carryAlong, emitReactions, isSpanning, reactionLoads, type Spanning } from './carry-line'
import { carryArea } from './carry-sheet'
import { governingJoists } from './joists'
import { loadsOnJoists } from './rakes'
import { preparedDesign, solveWall } from './solve-wall'
import type { Solved } from './solved'
import type { Emit } from './transfer'

function solveSpanning(
  member: Spanning,
  carried: StationLoad[],
  designed: StationLoad[],
  context: Context,
  emit: Emit,
): Solved {
  const design =
    (member.kind === 'header' && preparedDesign(member, designed, context)) ||
    designSpanning(member, beamLineOf(member), designed, context)
  const { ownWeight, flexure, section, strength } = design
  const alongIt =
    designed === carried && member.kind === 'beam'
      ? design.alongIt
      : carried.concat(along(member, evenWeight(member, ownWeight)))
  if (!flexure) {
    carryAlong(member, alongIt, emit)
    return { carried, ownWeight, alongIt, design }
  }
  const reactions = reactionLoads(member, alongIt)
  emitReactions(member, reactions, emit)
  return {
    carried,
    ownWeight,
    alongIt,
    design,
    reactions,
    bent: [{ loads: design.alongIt, flexure, section, strength }],
  }
}

function solveLine(member: LineMember, landed: Load[], context: Context, emit: Emit): Solved {
  const typed = typedLoads(member)
  for (const load of typed.off) emit('unresolved', load)
  const couples = (member.kind === 'wall' && context.lateral?.overturning(member)) || []
  const carried = along(member, landed.concat(typed.on, couples))
  if (member.kind === 'wall') return solveWall(member, carried, context, emit)
  const reduction = reductionOf(member, carried, context.settings, context.site)
  const designed = reduced(localLoads(member, carried, context), reduction, context.site)
  if (isSpanning(member)) {
    const solved = solveSpanning(member, carried, designed, context, emit)
    solved.reduction = reduction
    return solved
  }
  const design =
    member.kind === 'post' ? designPost(member, designed, context) : designFooting(member, landed, designed, context)
  const { ownWeight } = design
  const all = [...carried, ...along(member, evenWeight(member, ownWeight))]
  carryAlong(member, all, emit)
  return {
    carried,
    ownWeight,
    design,
    reduction,
    footing: 'size' in design ? design.size : undefined,
    alongIt: lengthOf(member) ? all : undefined,
  }
}

/** The most of each type anywhere on it: the worst of its given loads and snow cases, with every typed load that presses. */
function heaviestPsf(given: AreaLoad[], typed: AreaLoad[]): ByType {
  const peakOf = (load: AreaLoad): number =>
    Math.max(0, load.psf, ...(load.gradient ? (load.outline ?? []) : []).map((corner) => psfAt(load, corner)))
  const psf: ByType = {}
  for (const loads of [given.filter(({ type }) => !isCase(type)), given.filter(({ type }) => isCase(type))]) {
    for (const [type, alike] of Map.groupBy(loads, (load) => typeOf(load.type)))
      addInto(psf, { [type]: Math.max(...alike.map(peakOf)) })
  }
  for (const load of typed) addInto(psf, { [load.type]: peakOf(load) })
  return psf
}

function solveSheet(sheet: SheetMember, landed: Load[], context: Context, emit: Emit): Solved {
  const { settings } = context
  const { main = [], cladding = [] } = context.lateral?.onRoof(sheet) ?? {}
  const [given, typed] = [[...givenLoads(sheet, context), ...main], sheetLoads(sheet)]
  const [areas, loads] = [
    [...given, ...typed.areas],
    [...landed, ...typed.loads],
  ]
  for (const area of areas) carryArea(sheet, area, sharingOf(sheet, settings), emit)
  carry(sheet, loads, settings, emit)

  const joists = governingJoists(sheet, [...areas, ...cladding], loadsOnJoists(sheet, areas, loads), context.site)
  // A truss's bottom chord is not under the sheathing.
  const onTop = given.filter(({ outline }) => outline !== sheet.element.outline)
  const design = designSheet(sheet, joists, heaviestPsf(onTop, typed.areas), context)
  const spread = areas.map((area) =>
    tagged(area, pointPiece(0, area.psf * (area.outline ? areaOf(area.outline) : sheet.area))),
  )
  const bent = design.bent.map(({ joist, ...rest }) => ({ ...rest, loads: joist.loads }))
  return { carried: [...loads, ...spread], ownWeight: 0, given, joists, design, bent }
}

const byGiver = (a: Load, b: Load): number => (a.via === b.via ? 0 : a.via < b.via ? -1 : 1)

export function solveMember(member: Member, arrived: Load[], context: Context, emit: Emit): Solved {
  // So that nothing depends on which giver the pass reached first. Loads along a line are sorted as they are placed.
  const landed = isLine(member) && !isSpot(member) ? arrived : arrived.toSorted(byGiver)
  if (isSheet(member)) return solveSheet(member, landed, context, emit)
  if (member.kind !== 'slab') return solveLine(member, landed, context, emit)
  carry(member, landed, context.settings, emit)
  return { carried: landed, ownWeight: 0, design: notDesigned('A slab on grade is not checked.') }
}
