/** The wind on an opening goes from its header and sill to the studs beside it, and from the king studs to the plates. */
import { midpointOf } from '@shared/geometry/segment'
import { openingValues } from '@shared/house/kinds/opening'
import { wallValues } from '@shared/house/kinds/wall'
import { woodOf, type WoodSection } from '@shared/materials/types'
import { topAt } from '../../../building/parts'
import { Calculation } from '../../../codes/calculation'
import { windAtEnd, type WindStrip } from '../../../codes/mechanics/jambs'
import { NAILS } from '../../../codes/nds/dowel-sizes'
import { faceNailed, toeNailed } from '../../../codes/nds/dowels'
import { durationOf } from '../../../codes/nds/duration'
import { nailGroup, type NailGroup } from '../../../codes/nds/nail-groups'
import { connectorOption, ofKind } from '../../../design/joints/connectors'
import { lazily } from '../../../design/joints/fasteners/cases'
import type { JointOption, PlannedJoint } from '../../../design/joints/joint'
import { nailingGravityOf } from '../../../design/joints/reactions'
import { repeated } from '../../../design/joints/ties'
import { windOnWall } from '../../../design/members/stud-wind'
import type { HeaderMember } from '../../../framing/members'
import { atServiceLevel, loadAlone } from '../../../loads/combinations'
import { kingsOf } from '../../king-studs'
import type { JointContext, JointPlanner } from '../context'
import { gravityIn } from '../stories/shear'
import { isAngle } from '../stories/solid-tops'

/** Nails that are driven alike in each of several `pieces`. */
interface Nails extends NailGroup {
  pieces?: number
  how: string
}

interface End {
  name: string
  strip: WindStrip
  z: number
  /** From the usual nailing. */
  nails: Nails[]
  /** Of the lighter wood. */
  specificGravity: number
  places: number
}

function nailOption({ pieces = 1, how, ...nails }: Nails, strip: WindStrip, { takedown }: JointContext): JointOption {
  const [wind, count] = [loadAlone(takedown.settings, 'W'), nails.count * pieces]
  const use = `${nails.count} ${nails.joint.dowel.name.replace('nail', nails.factors.isToeNail ? 'toe-nails' : 'nails')}`
  return {
    ...{ use, text: `${use} ${how}`, fasteners: use, quantity: count },
    cases: lazily(() => [
      {
        name: 'endNails',
        combination: wind.name,
        run(calc) {
          const lb = windAtEnd(calc, wind.factors.W ?? 0, strip)
          return nailGroup(calc, lb, { ...nails, count }, durationOf(wind, takedown.rules))
        },
      },
    ]),
  }
}

function jointAt(header: HeaderMember, end: End, isWet: boolean, context: JointContext): PlannedJoint {
  const [{ name, strip, z, nails, specificGravity, places }, { takedown, catalog }] = [end, context]
  const wind = loadAlone(atServiceLevel(takedown.settings), 'W')
  const find = (calc: Calculation): number => windAtEnd(calc, wind.factors.W ?? 0, strip)
  const lateral = find(new Calculation())
  const loads = [{ combination: wind.name, duration: durationOf(wind, takedown.rules).factor, lateral }]
  const clips = (nails.length ? [1, 2] : []).flatMap((count) =>
    ofKind(catalog, 'clip')
      .filter(isAngle)
      .flatMap((clip) => connectorOption(clip, loads, { specificGravity, isWet, count }) ?? [])
      .map((option) => ({
        ...option,
        text: `${option.text} at each end, for the wind on the wall`,
        cases: lazily(() =>
          option.cases().map((each) => ({
            ...each,
            run(calc) {
              find(calc)
              return each.run(calc)
            },
          })),
        ),
      })),
  )
  const nailed = nails.map((each, i) => ({ ...nailOption(each, strip, context), ...(!i && { usual: true }) }))
  return {
    forces: { kind: 'nailing', name, on: null, at: midpointOf(header), z, down: 0, up: 0, lateral },
    options: repeated([...nailed, ...clips], places),
    otherwise: {
      byOthers: nails.length ? 'no listed nails or clips hold it against the wind' : 'the header is not solid wood',
    },
  }
}

const STUD_IN = 1.5

/** An end has room for one nail in each 1 1/2 by 2 in. */
const roomIn = ({ widthIn, depthIn }: WoodSection): number => Math.floor(widthIn / 1.5) * Math.ceil(depthIn / 2)

export const openingEnds: JointPlanner = ({ solved: { member: header, design } }, context) => {
  const { takedown } = context
  const kings = header.kind === 'header' && kingsOf(header, takedown)
  if (!kings) return []
  const { wall, element } = header
  const psf = windOnWall(wall, takedown.lateral?.byMember.get(wall.id)?.wind)
  const [{ headHeight, sillHeight }, studG] = [openingValues(element), gravityIn(wall, context)]
  const wet = [header, wall].some(({ id }) => takedown.sizes.get(id)?.service?.wet)
  const heightOver = (stations: number[]): number => Math.max(...stations.map((at) => topAt(wall, at))) - wall.bottom
  const endNailed = (counts: number[], mainG: number, how: string): Nails[] =>
    counts.map((count) => ({
      ...{ count, joint: faceNailed(NAILS['16d'], STUD_IN, studG, mainG) },
      ...{ factors: { wet, inEndGrain: true }, how },
    }))

  const wood = design.section && woodOf(design.section)
  const [headerG, spanFt] = [nailingGravityOf(wood), element.width]
  const counts = wood ? [4, 6, 8, 12].filter((count, i) => !i || count <= roomIn(wood)) : []
  const overFt = Math.max(headHeight, heightOver([element.start, element.start + spanFt]))
  const atHeader: End = {
    ...{ name: 'Header to king studs', z: wall.bottom + headHeight, places: 2 },
    strip: { psf, spanFt, tributaryFt: (overFt - sillHeight) / 2 },
    nails: endNailed(counts, headerG, 'through the king stud into each end'),
    specificGravity: Math.min(studG, headerG),
  }
  const isDeep = (takedown.sizes.get(wall.id)?.section?.depthIn ?? 0) >= 5.5
  const atSill: End = {
    ...{ name: 'Window sill to studs', z: wall.bottom + sillHeight, places: 2, specificGravity: studG },
    strip: { psf, spanFt, tributaryFt: headHeight / 2 },
    nails: endNailed(isDeep ? [2, 3] : [2], studG, 'through the stud into each end of the sill'),
  }
  const [from, to] = kings.stations
  const atPlates: End = {
    ...{ name: 'King studs to plates', z: wall.bottom, places: 4, specificGravity: studG },
    strip: {
      psf,
      spanFt: heightOver(kings.stations),
      tributaryFt: (to - from + wallValues(wall.element).spacingIn / 12) / 2,
    },
    nails: [NAILS['8d'], NAILS['16d']].map((nail) => ({
      ...{ count: 4, pieces: kings.count, joint: toeNailed(nail, studG), factors: { wet, isToeNail: true } },
      how: 'at each end of each king stud',
    })),
  }
  return [atHeader, ...(sillHeight ? [atSill] : []), atPlates].map((end) => jointAt(header, end, wet, context))
}
