import type { Point3 } from '@shared/results/model'

/**
 * The direction from the house to the eye, and the field of view in degrees. A narrow field looks as flat as a
 * drawing.
 */
export const VIEWPOINTS = {
  Corner: { key: '1', from: [-0.55, -1, 0.4], fov: 26 },
  Top: { key: '2', from: [0, -0.001, 1], fov: 2 },
  South: { key: '3', from: [0, -1, 0], fov: 2 },
  East: { key: '4', from: [1, 0, 0], fov: 2 },
  North: { key: '5', from: [0, 1, 0], fov: 2 },
  West: { key: '6', from: [-1, 0, 0], fov: 2 },
} satisfies Record<string, { key: string; from: Point3; fov: number }>

export type Viewpoint = keyof typeof VIEWPOINTS

export interface Pose {
  eye: Point3
  target: Point3
  fov: number
  /** True until the user moves the camera. */
  fitted: boolean
}
