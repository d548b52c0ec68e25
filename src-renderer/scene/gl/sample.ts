/** One of each thing that the stage draws, too small to see. Drawing them compiles the shaders early. */
import type { Point3 } from '@shared/results/model'
import type { PlacedMember } from './framing-layer'
import type { TintedFace } from './patch-layer'
import type { Ribbon } from './stream-layer'

const ORIGIN: Point3 = [0, 0, 0]
const face = [ORIGIN, ORIGIN, ORIGIN]

export const SAMPLE: { member: PlacedMember; sheet: TintedFace; ribbon: Ribbon } = {
  member: {
    shape: { kind: 'slab', id: '', level: '', outline: [], top: 0, thicknessIn: 0 },
    material: 'lumber',
    offset: 0,
    pieces: [
      { role: 'stud', center: ORIGIN, edges: [ORIGIN, ORIGIN, ORIGIN] },
      { role: 'stud', face, by: ORIGIN },
    ],
  },
  sheet: { id: '', face, color: '#000', opacity: 0 },
  ribbon: { from: ORIGIN, to: ORIGIN, widths: [0, 0], colors: ['#000', '#000'], uplift: false, urgent: false },
}
