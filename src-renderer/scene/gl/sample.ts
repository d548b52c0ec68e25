/** One of each thing that the stage draws, too small to be seen. */
import type { Point3 } from '@shared/results/model'
import type { Shown } from './framing-layer'
import type { Tinted } from './patch-layer'
import type { Ribbon } from './stream-layer'

const SPOT: Point3 = [0, 0, 0]
const face = [SPOT, SPOT, SPOT]

export const SAMPLE: { member: Shown; sheet: Tinted; ribbon: Ribbon } = {
  member: {
    shape: { kind: 'slab', id: '', level: '', outline: [], top: 0, thicknessIn: 0 },
    material: 'lumber',
    lift: 0,
    pieces: [
      { role: 'stud', center: SPOT, edges: [SPOT, SPOT, SPOT] },
      { role: 'stud', face, by: SPOT },
    ],
  },
  sheet: { id: '', face, color: '#000', opacity: 0 },
  ribbon: { from: SPOT, to: SPOT, widths: [0, 0], colors: ['#000', '#000'], uplift: false, urgent: false },
}
