/** The foot of a post. */
import { wallValues } from '@shared/house/kinds/wall'
import { isWood, woodOf, type WoodSection } from '@shared/materials/types'
import { bearingOnConcrete } from '../../../codes/aisc360/plates'
import { woodBearing } from '../../../codes/nds/beam'
import type { CheckCase } from '../../../design/check-case'
import { woodUnder } from '../../../design/flexure/surfaces'
import type { JointLoad } from '../../../design/joints/connectors'
import { byOthersSince, type Ways } from '../../../design/joints/hangers'
import { toeNailedPost } from '../../../design/joints/nailed-ends'
import { leastPlateFor, plateOptions } from '../../../design/joints/plates'
import {
  baseOption,
  basesFor,
  endGrainCases,
  postOnPostCases,
  underEach,
  strapPairOptions,
} from '../../../design/joints/post-connectors'
import { mostOf, nailingGravityOf } from '../../../design/joints/reactions'
import { baseLoadsOf, postBearingCases, type PostDesign } from '../../../design/members/post'
import { isGround, type Member } from '../../../framing/members'
import { MASONRY_PSI } from '../../../codes/tms402/pier'
import type { Takedown } from '../../../takedown/solved'
import type { JointContext, JointPlanner } from '../context'
import { withAnchor } from './anchors'

interface Foot {
  design: PostDesign
  on: Member
  loads: JointLoad[]
}

const TOO_HEAVY = 'it is too heavy for plain bearing on its support'

/** The strength of a support of concrete or masonry. Undefined for any other. */
function solidPsiOf(on: Member, { rules, sizes }: Takedown): number | undefined {
  if (isGround(on)) return rules.concretePsi
  const material = on.kind === 'wall' ? wallValues(on.element).material : sizes.get(on.id)?.solid?.material
  return material === 'concrete' ? rules.concretePsi : material && material !== 'stud' ? MASONRY_PSI : undefined
}

const onSolid = (loads: JointLoad[], sides: number[], psi: number): CheckCase[] =>
  underEach(loads, 'baseBearing', (lb) => (calc) => bearingOnConcrete(calc, lb, sides, psi))

/** The width of the top of a wall or beam, which a post or a plate may overhang. */
function topWidthOf(on: Member, { sizes }: Takedown): number {
  if (on.kind === 'wall') return wallValues(on.element).thicknessIn
  return (on.kind === 'beam' && sizes.get(on.id)?.section?.widthIn) || Infinity
}

function steelWays({ design: { section }, on, loads }: Foot, takedown: Takedown): Ways {
  if (section.family !== 'steel') return byOthersSince("a jack post's plate is its maker's")
  if (mostOf(loads, 'up') || mostOf(loads, 'lateral'))
    return byOthersSince('the welds and anchors of a steel base are not designed for uplift or shear')
  const [psi, under] = [solidPsiOf(on, takedown), woodUnder(on, takedown)]
  if (!psi && (!under || under.endGrain))
    return byOthersSince('a steel column on steel or on a post needs a joint of its own')
  const least = leastPlateFor(section)
  const options = [0, 2, 4, 6].flatMap((moreIn) => {
    const size = { lengthIn: least.lengthIn + moreIn, widthIn: Math.min(least.widthIn, topWidthOf(on, takedown)) }
    const patch = { ...size, inner: false }
    const bearing = under
      ? underEach(
          loads,
          'supportBearing',
          (lb) => (calc) => woodBearing(calc, lb, under.wood, under.service, patch, 'asd'),
        )
      : onSolid(loads, [size.widthIn, size.lengthIn], psi ?? 0)
    return plateOptions(section, size, loads, {
      bearing,
      fasteners: `two 1/2 in ${under ? 'lag screws' : 'anchor bolts'}`,
    })
  })
  return byOthersSince('no plain base plate is strong enough', options)
}

function solidWays({ design, on, loads }: Foot, wood: WoodSection, psi: number, context: JointContext): Ways {
  const { takedown, catalog } = context
  const sides = [wood.widthIn, wood.depthIn].sort((a, b) => a - b)
  sides[0] = Math.min(sides[0], topWidthOf(on, takedown))
  const bearing = [...endGrainCases(loads, wood, design.service), ...onSolid(loads, sides, psi)]
  const use = { specificGravity: nailingGravityOf(wood), isWet: design.service.wet }
  const bases = basesFor(wood, catalog).flatMap((base) => {
    const option = baseOption(base, loads, { ...use, also: base.down_100_lb ? [] : bearing })
    // An anchor bolt is not checked in shear, so only a base that is cast in takes any.
    if (!option || (base.anchor_dia_in && mostOf(loads, 'lateral'))) return []
    return withAnchor(option, base.anchor_dia_in, design, on, takedown) ?? []
  })
  if (mostOf(loads, 'lateral')) return byOthersSince('no listed base that fits takes its shear', bases)
  if (mostOf(loads, 'up') || !bearing.length)
    return byOthersSince('no listed base that fits holds it down in its species', bases)
  const text = 'Plain bearing, on a moisture barrier, with a 1/2 in steel pin into the post and into its support'
  return byOthersSince(TOO_HEAVY, [...bases, { use: 'steel pin', text, cases: () => bearing }])
}

function woodWays({ design, on, loads }: Foot, wood: WoodSection, { takedown, catalog }: JointContext): Ways {
  const under = woodUnder(on, takedown)
  if (!under) return byOthersSince('no listed base joins a wood post to steel')
  if (mostOf(loads, 'lateral')) return byOthersSince('no listed base takes the shear of a braced post on wood')
  const bearing = under.endGrain
    ? postOnPostCases(loads, { wood, service: design.service }, under)
    : postBearingCases(design, takedown, on)
  const gravities: [number, number] = [nailingGravityOf(wood), nailingGravityOf(under.wood)]
  const wet = design.service.wet || under.service.wet
  // Nails in end grain hold nothing down, nor do nails into a plate or a floor's sheathing.
  const nailed = !mostOf(loads, 'up') || on.kind === 'beam' ? [toeNailedPost({ gravities, wet }, loads, bearing)] : []
  const roomIn =
    on.kind === 'post' || on.kind === 'wall'
      ? Infinity
      : on.kind === 'floor' || on.kind === 'roof'
        ? 0
        : under.wood.depthIn
  const use = { specificGravity: Math.min(...gravities), isWet: wet, also: bearing }
  const straps = strapPairOptions(roomIn, loads, use, catalog).map((option) =>
    on.kind === 'wall' ? { ...option, text: `${option.text}, down to the studs under it` } : option,
  )
  const because = mostOf(loads, 'up') ? 'no listed pair of straps that fits holds it down' : TOO_HEAVY
  return byOthersSince(because, [...nailed, ...straps])
}

function waysOf(foot: Foot, context: JointContext): Ways {
  const { section, sway } = foot.design
  if (sway?.isEmbedded)
    return byOthersSince('it runs on down through its pier, and its tie to that concrete is not designed')
  if (!woodOf(section)) return steelWays(foot, context.takedown)
  if (!isWood(section)) return byOthersSince(`no listed base fits a ${section.name}`)
  const psi = solidPsiOf(foot.on, context.takedown)
  return psi ? solidWays(foot, section, psi, context) : woodWays(foot, section, context)
}

export const postBases: JointPlanner = ({ solved: { member, design }, needs }, context) => {
  const need = needs.find(({ kind }) => kind === 'post base')
  const on = context.takedown.framing.get(need?.on ?? '')
  if (member.kind !== 'post' || !need || !on) return []
  const forces = { ...need, z: member.bottom }
  if (design.type !== 'post') return [{ forces, need, ...byOthersSince('masonry without bars cannot be held down') }]
  const loads = baseLoadsOf(design, design.section, context.takedown)
  const lateral = mostOf(loads, 'lateral')
  return [{ forces: { ...forces, ...(lateral && { lateral }) }, need, ...waysOf({ design, on, loads }, context) }]
}
