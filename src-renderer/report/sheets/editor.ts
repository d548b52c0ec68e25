/** The sheet on view, its camera, and what is selected on it. */
import { distance, scale, subtract, type Point } from '@shared/geometry/point'
import { freshNoteId, removeNote, setNote } from '@shared/house/edits/sheets'
import type { House } from '@shared/house/schema'
import { noteTagOf, type SetOutline } from '@shared/sheets'
import { computed, ref, watch } from 'vue'
import { centerOf, type CameraSettings } from '../../drawing/camera'
import { useViewport } from '../../drawing/viewport'
import { useProject } from '../../stores/project'
import { boxOnSheet, handleId, handlesOf, holds, inDrawing, type Handle } from './handles'

/** Its unit is the point. */
const CAMERA: CameraSettings = {
  yUp: false,
  minScale: 0.05,
  maxScale: 8,
  maxFit: 2,
  margin: { x: 12, top: 12, bottom: 12 },
}

export type SheetEditor = ReturnType<typeof useSheetEditor>

export function useSheetEditor(outline: () => SetOutline | undefined) {
  const project = useProject()
  const viewport = useViewport(CAMERA, () => outline()?.paper ?? null)
  const index = ref(0)
  const sheet = computed(() => outline()?.sheets[index.value])
  const handles = computed(() => {
    const set = outline()
    return set && sheet.value ? handlesOf(project.house, set.field, sheet.value.drawings) : []
  })
  const selectedId = ref<string | null>(null)
  const selected = computed(() => handles.value.find(({ id }) => id === selectedId.value))
  /** True while the next click places a note. */
  const placing = ref(false)
  /** The note whose words are to take the focus. */
  const writing = ref<string | null>(null)
  const refusal = ref<string>()

  function edit(label: string, change: (draft: House) => void): void {
    refusal.value = project.edit(label, change)[0]?.message
  }

  function turnTo(next: number): void {
    if (!outline()?.sheets[next]) return
    index.value = next
    selectedId.value = null
    placing.value = false
    refusal.value = undefined
  }

  function reveal(id: string): void {
    selectedId.value = id
    if (selected.value) viewport.show(selected.value.box)
  }

  const sheetWith = (key?: string): number =>
    outline()?.sheets.findIndex(({ drawings }) => drawings.some((each) => each.key === key)) ?? -1

  function move(handle: Handle, shift: Point): void {
    if (distance(shift, [0, 0]) > 1e-6) edit(`Move the ${handle.kind}`, (draft) => handle.move(draft, shift))
  }

  /** Without a place, it goes among the general notes. */
  function addNote(at?: Point): void {
    const drawing = at && sheet.value?.drawings.find((each) => holds(boxOnSheet(each), at, -1))
    if (at && !drawing)
      return void (refusal.value = 'A note points to a plan, a section or a detail: choose a place on one')
    const id = freshNoteId(project.house)
    const place = at && drawing && { drawing: drawing.key, at: inDrawing(drawing, at) }
    edit('Add a note', (draft) => setNote(draft, { id, text: 'NOTE', ...place }))
    placing.value = false
    selectedId.value = place ? handleId(place.drawing, 'note', noteTagOf(id)) : null
    writing.value = id
  }

  const drawingWithNote = (id: string) =>
    outline()
      ?.sheets.flatMap(({ number, drawings }) => drawings.map(({ key, tags }) => ({ number, key, tags })))
      .find(({ tags }) => tags.some(({ key }) => key === noteTagOf(id)))

  function showNote(id: string): void {
    const drawing = drawingWithNote(id)
    if (!drawing) return
    turnTo(sheetWith(drawing.key))
    reveal(handleId(drawing.key, 'note', noteTagOf(id)))
  }

  /** A moved tag may widen its drawing, which then shifts on its sheet or goes to another. The view goes with it. */
  function keepPlace(now: SetOutline, before: SetOutline): void {
    const { center, scale: pixels, size: view } = viewport.camera.value
    const { number, drawings = [] } = before.sheets[index.value] ?? {}
    const was =
      drawings.find(({ key }) => key === JSON.parse(selectedId.value ?? '[]')[0]) ??
      drawings.toSorted(
        (a, b) => distance(centerOf(boxOnSheet(a)), center) - distance(centerOf(boxOnSheet(b)), center),
      )[0]
    const found = sheetWith(was?.key)
    index.value =
      found >= 0
        ? found
        : Math.max(
            0,
            now.sheets.findIndex((each) => each.number === number),
          )
    const is = sheet.value?.drawings.find(({ key }) => key === was?.key)
    if (now.paper.maxX !== before.paper.maxX) return viewport.fit()
    const isCloseUp = now.paper.maxX * pixels > view[0] || now.paper.maxY * pixels > view[1]
    if (is && isCloseUp && is.zoom === was.zoom) viewport.pan(scale(subtract(was.origin, is.origin), pixels))
  }
  watch(outline, (now, before) => (now && before ? keepPlace(now, before) : viewport.fit()))

  return {
    viewport,
    index,
    sheet,
    handles,
    selectedId,
    selected,
    placing,
    writing,
    refusal,
    edit,
    turnTo,
    reveal,
    drawingWithNote,
    move,
    addNote,
    showNote,
    write: (id: string) => (writing.value = id),
    deleteNote: (id: string) => edit('Delete the note', (draft) => removeNote(draft, id)),
    reset: ({ kind, reset }: Handle) => reset && edit(`Put the ${kind} back`, reset),
  }
}
