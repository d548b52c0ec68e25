import { expect, test } from 'vitest'
import { fitted, panned, showing, toDrawing, toScreen, zoomed } from '../../../src-renderer/drawing/camera.ts'

const settings = { yUp: true, minScale: 1, maxScale: 40, maxFit: 30, margin: { x: 50, top: 20, bottom: 80 } }
const camera = { center: [10, 5], scale: 10, size: [800, 600], yUp: true }
const near = (point) => point.map((value) => expect.closeTo(value))

test('north is up the screen in a plan, and y runs down in a diagram', () => {
  expect(toScreen(camera, [12, 8])).toEqual([420, 270])
  expect(toScreen({ ...camera, yUp: false }, [12, 8])).toEqual([420, 330])
  expect(toDrawing(camera, [420, 270])).toEqual(near([12, 8]))
})

test('a pan moves the drawing by its pixels', () => {
  expect(toScreen({ ...camera, ...panned(camera, [30, -40]) }, [12, 8])).toEqual(near([450, 230]))
})

test.each([
  [2, 20],
  [100, 40],
  [0.001, 1],
])('a zoom by %d keeps the point under the pointer, within the limits', (factor, scale) => {
  const pose = zoomed(camera, factor, [420, 270], settings)
  expect(pose.scale).toBe(scale)
  expect(toScreen({ ...camera, ...pose }, [12, 8])).toEqual(near([420, 270]))
})

test('a fit fills the view inside its margins', () => {
  // 500 px of height for 50 ft.
  const fit = { ...camera, ...fitted({ minX: 0, minY: 0, maxX: 20, maxY: 50 }, camera.size, settings) }
  expect(toScreen(fit, [10, 50])).toEqual(near([400, 20]))
  expect(toScreen(fit, [10, 0])).toEqual(near([400, 520]))
})

test('a single point, or a view with no size, still gives a camera', () => {
  const point = { minX: 3, minY: 3, maxX: 3, maxY: 3 }
  expect(fitted(point, camera.size, settings).scale).toBe(30)
  expect(fitted(point, [0, 0], settings).center.every(Number.isFinite)).toBe(true)
})

test('only what is out of sight moves the camera, and never closer', () => {
  expect(showing(camera, { minX: 0, minY: 0, maxX: 20, maxY: 10 }, settings)).toBeNull()
  expect(showing(camera, { minX: 100, minY: 0, maxX: 102, maxY: 2 }, settings)).toEqual({
    center: near([101, -2]),
    scale: 10,
  })
})
