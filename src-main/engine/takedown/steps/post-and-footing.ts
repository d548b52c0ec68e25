import { lengthOf } from '@shared/geometry/segment'
import { designFooting } from '../../design/concrete/footing'
import { localLoads } from '../../design/concrete/footing-loads'
import { designPost } from '../../design/members/post'
import { carryFooting, carryPost } from '../../distribution/lines'
import type { Emit } from '../../distribution/transfer'
import type { FootingMember, PostMember } from '../../framing/members'
import { along, type Load } from '../../loads/load'
import { evenWeight } from '../../loads/own-loads'
import { reduced, reductionOf } from '../../loads/reduction'
import { inFixedOrder, loadsAlong, type StepContext, type StepOutput } from './step'

export function solvePost(post: PostMember, landed: Load[], context: StepContext, emit: Emit): StepOutput {
  const carried = loadsAlong(post, inFixedOrder(landed), emit)
  const reduction = reductionOf(post, carried, context.settings, context.framing)
  const design = designPost(post, reduced(carried, reduction, context.framing), context)
  const { ownWeight } = design
  carryPost(post, carried.concat(along(post, evenWeight(post, ownWeight))), emit)
  return { carried, ownWeight, design, reduction }
}

export function solveFooting(footing: FootingMember, arrived: Load[], context: StepContext, emit: Emit): StepOutput {
  const landed = footing.isPad ? inFixedOrder(arrived) : arrived
  const carried = along(footing, landed)
  const reduction = reductionOf(footing, carried, context.settings, context.framing)
  const designed = reduced(localLoads(footing, carried, context), reduction, context.framing)
  const design = designFooting(footing, landed, designed, context)
  const { ownWeight } = design
  const all = carried.concat(along(footing, evenWeight(footing, ownWeight)))
  carryFooting(footing, all, emit)
  return { carried, ownWeight, design, reduction, stationLoads: lengthOf(footing) ? all : undefined }
}
