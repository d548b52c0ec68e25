/** Every sort of joint, in the order in which a member lists them. */
import type { JointPlanner } from './context'
import { fastened } from './fasteners'
import { doubledJoists } from './fasteners/doubled'
import { beamHangers, stringerHangers } from './hangers/beams'
import { joistHangers, ridgeBoardNails } from './hangers/joists'
import { postBases } from './posts/bases'
import { postCaps } from './posts/caps'
import { holdDownJoints } from './hold-downs'
import { deckTies } from './hold-downs/deck-ties'
import { sillAnchors } from './hold-downs/sills'
import { lateralStraps } from './hold-downs/straps'
import { wallTopAnchors } from './hold-downs/wall-tops'
import { shearTransferJoints } from './stories'
import { remainingLinks } from './stories/links'
import { rimJoints } from './stories/rims'
import { headerSeats, pinchedBeams, stringerSeats } from './stories/seats'
import { bearingTies } from './uplift/bearings'
import { tiedSillBolts } from './uplift/concrete'
import { ridgeStraps } from './uplift/ridges'
import { lineTies } from './uplift/walls'
import { openingEnds } from './walls/openings'
import { studPacks } from './walls/packs'
import { stepSplices } from './walls/steps'
import { veneerLedges, veneerTies } from './walls/veneer'

export const PLANNERS: readonly JointPlanner[] = [
  // Hangers, caps and bases
  joistHangers,
  ridgeBoardNails,
  beamHangers,
  stringerHangers,
  postCaps,
  postBases,
  stringerSeats,

  // Ledgers, plies, heels and splices
  fastened,
  doubledJoists,

  // Ties and straps against uplift
  bearingTies,
  ridgeStraps,
  lineTies,
  tiedSillBolts,

  // Hold-downs and anchors
  holdDownJoints,
  sillAnchors,
  wallTopAnchors,
  lateralStraps,
  deckTies,

  // Shear transfer and rims
  shearTransferJoints,
  rimJoints,

  // Whatever link is left
  remainingLinks,

  // What no link stands for: bearings within a member, and the framing of a wall
  headerSeats,
  pinchedBeams,
  openingEnds,
  studPacks,
  stepSplices,
  veneerTies,
  veneerLedges,
]
