import type { CameraSettings } from '../drawing/camera'

export const REVIEW_CAMERA: CameraSettings = {
  yUp: true,
  minScale: 0.2,
  maxScale: 200,
  maxFit: 40,
  margin: { x: 20, top: 16, bottom: 48 },
}
