/** The design stage. A design is the data that sizing leaves, and these functions check it once its supports are sized too. */
import type { Alternative } from '@shared/results/checks'
import type { Member } from '../framing/members'
import { allPass, type CheckCase } from './check-case'
import { checkFooting, footingAlternatives, type FootingDesign } from './concrete/footing'
import type { DesignContext, FixedDesign, MemberChecks, SizingContext } from './context'
import { joistRequirements } from './members/joist-requirements'
import { checkJoists, joistBearingCases, type JoistDesign } from './members/joists'
import { checkPost, postBearingCases, postRequirements, standsOn, type PostDesign } from './members/post'
import {
  bearingLengths,
  checkSpanning,
  isCappedOn,
  seatedRequirements,
  spanningBearingCases,
  type SpanningDesign,
} from './members/spanning'
import { checkStair, stairRequirements, type StairDesign } from './members/stair'
import { checkWall, studRequirements, type WallDesign } from './members/wall'
import { alternativesOf, type Requirements } from './sizing/choose'

export type Design = SpanningDesign | PostDesign | WallDesign | JoistDesign | StairDesign | FootingDesign | FixedDesign

interface Designer<Kind extends Design> {
  check(design: Kind, context: DesignContext): MemberChecks
  /** What any other section would have to meet. */
  requirements?(design: Kind, context: DesignContext): Requirements
  /** For a member that is not sized from a list of sections. */
  alternatives?(design: Kind, context: DesignContext): Alternative[]
  /** Its check cases at one support, by which that support is sized to suit it. */
  bearingCases?(design: Kind, context: DesignContext, support: Member): CheckCase[]
  /** Whether its joint with a post under it can be made. */
  joinsTo?(design: Kind, context: SizingContext, post: Member): boolean
}

const DESIGNERS: { [Kind in Design as Kind['type']]: Designer<Kind> } = {
  spanning: {
    check: checkSpanning,
    requirements: seatedRequirements,
    bearingCases: spanningBearingCases,
    joinsTo: isCappedOn,
  },
  post: { check: checkPost, requirements: postRequirements, bearingCases: postBearingCases, joinsTo: standsOn },
  wall: { check: checkWall, requirements: studRequirements },
  joists: { check: checkJoists, requirements: joistRequirements, bearingCases: joistBearingCases },
  footing: { check: checkFooting, alternatives: footingAlternatives },
  stair: { check: checkStair, requirements: stairRequirements },
  fixed: { check: ({ checks }) => checks },
}

const designerOf = (design: Design): Designer<Design> => DESIGNERS[design.type]

export const checkDesign = (design: Design, context: DesignContext): MemberChecks =>
  designerOf(design).check(design, context)

export const requirementsOf = (design: Design, context: DesignContext): Requirements | undefined =>
  designerOf(design).requirements?.(design, context)

export function alternativesTo(design: Design, context: DesignContext): Alternative[] {
  const requirements = requirementsOf(design, context)
  if (requirements && design.section) return alternativesOf(requirements, design.section)
  return designerOf(design).alternatives?.(design, context) ?? []
}

/** `designs` are those of the members that are sized so far, by id. */
export function sizingContextOf(
  house: Omit<DesignContext, 'sizes'>,
  designs: ReadonlyMap<string, Design>,
  groupSizes: SizingContext['groupSizes'],
): SizingContext {
  const context = { ...house, sizes: designs }
  return {
    ...context,
    groupSizes,
    suitsSupported: (supported, triedSupport) =>
      supported.every(({ id }) => {
        const design = designs.get(id)
        return (
          !design ||
          allPass(designerOf(design).bearingCases?.(design, { ...context, triedSupport }, triedSupport.support) ?? [])
        )
      }),
    joinsSupported(supported, triedSupport, sizing) {
      return supported.every(({ id }) => {
        const design = designs.get(id)
        return (
          !design || (designerOf(design).joinsTo?.(design, { ...sizing, triedSupport }, triedSupport.support) ?? true)
        )
      })
    },
    bearingsIn({ id }, triedSupport) {
      const design = designs.get(id)
      return design?.type === 'spanning' ? bearingLengths(design, { ...context, triedSupport }) : []
    },
  }
}
