import { scale, type Point } from '@shared/geometry/point'
import type { Box } from '@shared/geometry/polygon'
import { computed, shallowReactive, shallowRef, watch } from 'vue'
import { useProject } from '../stores/project'
import { useSelection, type Place } from '../stores/selection'
import { fitted, panned, showing, zoomed, type Camera, type CameraSettings, type Pose } from './camera'

/** A box stays fitted as the view is resized, until the user moves the camera. */
type Aim = { box: Box } | { pose: Pose }

/** Kept by each view's settings, so that a view that is closed and opened again looks the same. */
const aims = shallowReactive(new Map<CameraSettings, Aim & { opened: number }>())

const lastRevealed = new Map<CameraSettings, Place>()

export type Viewport = ReturnType<typeof useViewport>

/**
 * A view's camera. It fits `bounds` (null while unknown) once for each house that is opened, and edits leave it alone.
 * With `follow`, it keeps fitting them until the user moves it.
 */
export function useViewport(
  settings: CameraSettings,
  bounds: () => Box | null,
  { follow = false, size = shallowRef<Point>([0, 0]) } = {},
) {
  const project = useProject()
  const selection = useSelection()

  const camera = computed((): Camera => {
    const aim = aims.get(settings) ?? { pose: { center: [0, 0] as Point, scale: 1 } }
    const pose = 'pose' in aim ? aim.pose : fitted((follow && bounds()) || aim.box, size.value, settings)
    return { ...pose, size: size.value, yUp: settings.yUp }
  })

  function move(pose: Pose | null): void {
    if (pose) aims.set(settings, { pose, opened: project.opened })
  }

  function fit(): void {
    const box = bounds()
    if (box) aims.set(settings, { box, opened: project.opened })
  }

  watch(
    () => aims.get(settings)?.opened !== project.opened && bounds(),
    (due) => due && fit(),
    { immediate: true },
  )

  const show = (box: Box): void => move(showing(camera.value, box, settings))

  /** Brings each place that is jumped to into sight, even if the view was closed at the time. */
  const onReveal = (boxOf: (place: Place) => Box | undefined) =>
    watch(
      () => size.value[0] > 0 && selection.revealed,
      (place) => {
        if (!place || lastRevealed.get(settings) === place) return
        lastRevealed.set(settings, place)
        const box = boxOf(place)
        if (box) show(box)
      },
    )

  return {
    /** In pixels; the canvas keeps it. */
    size,
    camera,
    fit,
    pan: (pixels: Point) => move(panned(camera.value, pixels)),
    zoom: (factor: number, pixel = scale(size.value, 0.5)) => move(zoomed(camera.value, factor, pixel, settings)),
    show,
    onReveal,
  }
}
