/** The least nailing of ordinary framing. The counts are the common-nail choices of IRC Table R602.3(1). */
import type { Member } from '@shared/results/results'
import type { Study } from '../../study'
import type { SheetTable } from '../text-blocks'

type Applies = (member: Member) => boolean

const studs: Applies = ({ shape }) => shape.kind === 'wall' && shape.material === 'stud'
const joists: Applies = ({ kind }) => kind === 'floor'
const iJoists: Applies = (member) => joists(member) && member.material === 'I-joist'
const sawnJoists: Applies = (member) => joists(member) && !iJoists(member)
const roof: Applies = ({ kind }) => kind === 'roof'
const rafters: Applies = ({ shape }) => shape.kind === 'roof' && shape.framing === 'rafters'
const header: Applies = ({ shape }) => shape.kind === 'header' && !!shape.profile

const ROWS: [joint: string, nails: string, where: Applies][] = [
  ['Rafter or truss on plate', '(3) 10d toe-nails', roof],
  ['Blocking on plate, at the eave', '(3) 8d toe-nails each block', roof],
  ['Rafter to ridge, hip or valley', '(3) 10d toe-nails, or (2) 16d end nails', rafters],
  ['Stud to plate', '(2) 16d end nails, or (4) 8d toe-nails', studs],
  ['Stud to stud, and at corners', '16d at 16" O.C.', studs],
  ['Two top plates together', '16d at 16" O.C.', studs],
  ['Top plate splice, where no plan gives one', '24" lap, with (8) 16d each side of the joint', studs],
  ['Top plates lapped at a corner', '(2) 16d', studs],
  ['Sole plate to joist, rim or blocking', '16d at 16" O.C.', studs],
  ['Plies of a lumber header', '16d at 16" O.C. along each edge', header],
  ['Header to king stud', '(4) 8d toe-nails', header],
  ['Sawn joist on sill, plate or beam', '(3) 8d toe-nails', sawnJoists],
  ['I-joist on its bearing, and rim to its end', "By the joist's maker", iJoists],
  ['Rim or blocking on sill or plate', '8d toe-nails at 6" O.C.', joists],
  ['Rim to the end of a sawn joist', '(3) 16d end nails', sawnJoists],
  ['Wall sheathing, where not a shear wall', '8d at 6" O.C. edges, 12" O.C. field', studs],
]

export const nailingTableOf = ({ members }: Study): SheetTable => ({
  title: 'Nailing schedule',
  heads: ['Joint', 'Least nailing'],
  rows: ROWS.filter(([, , where]) => members.some(where)).map(([joint, nails]) => [joint, nails]),
  notes: [
    'Nails are common wire nails: 8d is 0.131" x 2 1/2", 10d is 0.148" x 3", and 16d is 0.162" x 3 1/2".',
    'The plans, schedules and details govern where they call for more. For other joints, follow IRC Table R602.3(1).',
  ],
})
