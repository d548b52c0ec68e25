/** A shear wall's sheathing, straps, frames and anchors, by SDPWS 4.3. */
import { wallValues } from '@shared/house/kinds/wall'
import type { WoodSection } from '@shared/materials/types'
import type { Detail } from '@shared/results/checks'
import { ALLOWABLE_LEVEL } from '@shared/results/method'
import { PIER_METHODS, type HoldDown, type ShearWall } from '@shared/results/shear-walls'
import { formatPoint, formatPounds } from '@shared/units'
import { isStud } from '../../building/parts'
import { specificGravityOf } from '../../codes/nds/fasteners'
import { restsOn } from '../../framing/kinds'
import type { WallMember } from '../../framing/members'
import type { LateralSystem } from '../../lateral'
import { atServiceLevel } from '../../loads/combinations'
import { governing, withCure } from '../check-case'
import type { DesignContext, MemberChecks } from '../context'
import { anchorsOf } from './shear-walls/anchors'
import { sheathingCure } from './shear-walls/cures'
import { frameChecks } from './shear-walls/frames'
import { loadingsOn, type Loading } from './shear-walls/loadings'
import { joinedIn, segmentsIn, whyOf } from './shear-walls/segments'
import { chooseSheathing, sheathingText, trialOf, type Sheathed } from './shear-walls/sheathing'
import { strapsOf } from './opening-straps'
import { isSheathed, peakPlf } from './shear-walls/zones'

const INNER_ENDS =
  'Only the forces at its two ends go down to the foundation. The uplift along its plate, and the compression at the inner ends of its segments (SDPWS 4.3.6.1.3), are checked on a beam that runs along under it, and on no other framing.'
const CONFIRM_BOARDS =
  "The strength of its boards is from SDPWS Table 4.3D as recalled, which no transcription confirms. Confirm it, and the boards' nails."

/** Close nails split a 2x stud. */
function needsThickFraming({ family, edgeSpacingIn, nail, sides }: Sheathed, atService: Loading[]): boolean {
  const isHighSeismic = atService.some((loading) => loading.load === 'E' && peakPlf(loading) > 350)
  return (
    family === 'panel' && (edgeSpacingIn === 2 || (nail === '10d' && edgeSpacingIn === 3) || isHighSeismic || sides > 1)
  )
}

function sheathedChecks(
  wall: WallMember,
  stud: WoodSection | undefined,
  under: Record<'loadings' | 'atService', Loading[]>,
  system: LateralSystem,
  context: DesignContext,
  leastGa: number,
): MemberChecks & { result: Partial<ShearWall> } {
  const tried = trialOf(wall, under.loadings, specificGravityOf(stud), context.settings.method)
  const panel = chooseSheathing(wall, tried, leastGa)
  const { name, grade, thicknessIn, nail, edgeSpacingIn, sides, maxStudSpacingIn } = panel
  const { demand, capacity, ratio, combination } = governing(panel.cases)[0].check
  const text = sheathingText(panel)
  const sizes = { panel: name, grade, thicknessIn, nail, edgeSpacingIn, sides, sized: !wall.element.shearPanel }
  const outcome = { combination, shearPlf: demand, allowablePlf: capacity, ratio }
  const { anchorBolts, plateUpliftPlf, ...anchors } = anchorsOf(wall, stud, under, system, context)
  const { straps, ...strapped } = strapsOf(wall, under.atService, specificGravityOf(stud), context)
  const details: Detail[] = [{ kind: 'shear panel', text, plf: Math.max(...under.loadings.map(peakPlf)) }]
  if (leastGa) details.push({ kind: 'note', text: 'Its sheathing is chosen for story drift, and not for strength' })
  if (needsThickFraming(panel, under.atService))
    details.push({ kind: 'note', text: 'Use 3x framing, with staggered nails, where panels meet (SDPWS 4.3.7.1)' })
  const isPerforated = under.loadings.some(({ pier }) => pier.form.method === 'perforated')
  const isOnFraming = restsOn(wall).some(({ kind }) => kind === 'beam' || kind === 'floor')
  const isOffTable = wallValues(wall.element).spacingIn > maxStudSpacingIn
  return {
    result: {
      sheathing: { ...sizes, gaKipsPerIn: sides * panel.gaKipsPerIn, ...outcome, text },
      ...(anchorBolts && { anchorBolts }),
      ...(plateUpliftPlf && { plateUpliftPlf }),
      ...(straps.length && { straps }),
    },
    cases: [...withCure(panel.cases, () => sheathingCure(panel, tried)), ...strapped.cases, ...anchors.cases],
    details: [...details, ...strapped.details, ...anchors.details],
    ...(isOffTable && { status: 'not checked' }),
    notChecked: [
      ...(isPerforated && isOnFraming ? [INNER_ENDS] : []),
      ...(panel.family === 'boards' ? [CONFIRM_BOARDS] : []),
      ...(isOffTable
        ? [`Its studs are over ${maxStudSpacingIn} in apart, so the tabulated shear values do not apply (SDPWS 4.3.7).`]
        : []),
    ],
  }
}

/** Undefined for a wall that takes no shear. `leastGa` is the stiffness that its drift calls for. */
export function checkShearWall(
  wall: WallMember,
  stud: WoodSection | undefined,
  holdDowns: HoldDown[],
  system: LateralSystem,
  context: DesignContext,
  leastGa = 0,
): (MemberChecks & { result: ShearWall }) | undefined {
  const { settings, framing } = context
  const piers = system.building.piers.get(wall) ?? []
  const loadings = loadingsOn(piers, system, settings)
  if (!loadings.length) return undefined
  const worst = loadings.reduce((a, b) => (peakPlf(b) > peakPlf(a) + 1e-6 ? b : a))
  const [acrossOpenings, why] = [joinedIn(wall, piers), whyOf(wall, system)]
  const result: ShearWall = {
    wall: wall.id,
    level: framing.levels[wall.level].id,
    bottom: wall.bottom,
    method: PIER_METHODS.findLast((method) => piers.some(({ form }) => form.method === method)) ?? 'segmented',
    ...(why && { why }),
    combination: worst.combination,
    unitShearPlf: peakPlf(worst),
    segments: segmentsIn(wall, loadings, worst.load, system),
    ...(acrossOpenings.length && { acrossOpenings }),
    holdDowns,
  }
  if (!isStud(wall)) return { result, cases: [] }

  const atService = loadingsOn(piers, system, atServiceLevel(settings))
  const inSheathing = (all: Loading[]): Loading[] => all.filter(({ pier }) => isSheathed(pier))
  const under = { loadings: inSheathing(loadings), atService: inSheathing(atService) }
  const sheathed = under.loadings.length ? sheathedChecks(wall, stud, under, system, context, leastGa) : undefined
  const frames = frameChecks(
    wall,
    atService.filter(({ pier }) => !isSheathed(pier)),
    specificGravityOf(stud),
  )
  const methods = acrossOpenings.map(({ whole: { from, to }, method }): Detail => ({
    kind: 'note',
    text: `It is one ${method} wall from ${formatPoint(from)} to ${formatPoint(to)}. Sheathe and nail it above and below its openings as beside them`,
  }))
  const atEnds = holdDowns.map(({ at, lb, combination }): Detail => {
    const text = `Hold-down for ${formatPounds(lb)}${ALLOWABLE_LEVEL[settings.method]} at ${formatPoint(at)}, under ${combination}`
    return { kind: 'hold-down', at, lb, text }
  })
  return {
    ...sheathed,
    result: { ...result, ...sheathed?.result, ...(frames.frames.length && { frames: frames.frames }) },
    cases: [...(sheathed?.cases ?? []), ...frames.cases],
    details: [...(sheathed?.details ?? []), ...methods, ...frames.details, ...atEnds],
    notChecked: [...(sheathed?.notChecked ?? []), ...frames.notChecked],
  }
}
