/** Makes a chosen or dropped file the underlay of the level on view, as one undoable step. */
import { subtract, type Point } from '@shared/geometry/point'
import { boxOf, type Box } from '@shared/geometry/polygon'
import { changeUnderlay, fileOf, setUnderlay } from '@shared/house/edits/underlay'
import { cornersOf } from '@shared/house/kinds'
import type { House } from '@shared/house/schema'
import { MAX_TOTAL_DRAWINGS_MB, type Attachment, type Underlay } from '@shared/house/underlay-schema'
import { Refusal } from '@shared/refusal'
import { messageOf } from '@shared/text'
import { hasLinesIn, overlapOf } from '@shared/underlay/crop'
import { layersOff } from '@shared/underlay/dxf/linework'
import { checkSize } from '@shared/underlay/kind'
import { inPlan } from '@shared/underlay/place'
import { likelyUnits, longSideOf, PAPER_SCALES } from '@shared/underlay/scales'
import { centerOf } from '../drawing/camera'
import { base64Of } from '../host/base64'
import { useLayout } from '../stores/layout'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'
import { useSelection } from '../stores/selection'
import { useTools } from '../stores/tools'
import { useView } from '../stores/view'
import type { Drawing } from './read/drawing'
import { openDrawing } from './read/open'
import { useUnderlay } from './store'

/** Until it is scaled, a picture is taken to be about as wide as a house and its yard. */
const PICTURE_FT = 80

export const isDrawingName = (name: string): boolean => /\.(pdf|png|jpe?g|dxf|dwg)$/i.test(name)

export function showUnderlay(): void {
  useLayout().bringUp('Plan')
  useSelection().select(null)
  useUnderlay().inspecting = true
}

/** Centers it on the house, or puts its corner at the origin of an empty one. The origin is rounded to whole feet. */
function firstPlace(house: House, { kind, box, linework }: Drawing): Omit<Underlay, 'file'> {
  const guess = kind === 'pdf' ? PAPER_SCALES[0].feetPerUnit : PICTURE_FT / longSideOf(box)
  const feetPerUnit = linework ? likelyUnits(linework).feetPerUnit : guess
  const corners = house.elements.flatMap(cornersOf)
  const [own, onto]: Point[] = corners.length
    ? [centerOf(box), centerOf(boxOf(corners))]
    : [
        [box.minX, box.minY],
        [0, 0],
      ]
  const origin = subtract(onto, inPlan({ origin: [0, 0], feetPerUnit }, own)).map((feet) => Math.round(feet) + 0)
  return { origin: origin as Point, feetPerUnit, ...(kind !== 'dxf' && { unscaled: true }) }
}

/** A drawing that the house has already, if it is of about the same size as the new one and in the same place. */
async function alike(house: House, underlay: Underlay | undefined, drawing: Drawing): Promise<Drawing | undefined> {
  const file = fileOf(house, underlay)
  const other = file && (await openDrawing(file, underlay?.page).catch(() => undefined))
  if (other?.kind !== drawing.kind) return undefined
  const ratio = longSideOf(drawing.box) / longSideOf(other.box)
  return overlapOf(drawing.box, other.box) && ratio <= 2 && ratio >= 0.5 ? other : undefined
}

const isSameSize = (a: Box, b: Box): boolean => Math.abs(a.maxX / b.maxX - 1) + Math.abs(a.maxY / b.maxY - 1) < 0.002

/** A revision keeps all that was set. On a page of another size, the scale is a guess again and the box is dropped. */
function revised(old: Underlay, before: Drawing, { box, linework }: Drawing): Partial<Underlay> {
  const kept = { ...old, hidden: undefined }
  if (!linework) return isSameSize(box, before.box) ? kept : { ...kept, unscaled: true, crop: undefined }
  // A layer that the user has turned on or off stays so, and the rest are as the new file has them.
  const wasOff = new Map(before.linework?.layers.map(({ name, off }) => [name, off]))
  const hiddenLayers = linework.layers
    .filter(({ name, off }) => (wasOff.get(name) === off ? old.hiddenLayers?.includes(name) : off))
    .map(({ name }) => name)
  return { ...kept, hiddenLayers, crop: old.crop && hasLinesIn(linework, old.crop) ? old.crop : undefined }
}

async function underlayOf(house: House, file: Attachment): Promise<Underlay> {
  const { underlay: old, neighbor } = useUnderlay()
  const first = await openDrawing(file)
  const page = old?.page && old.page <= (first.pages ?? 0) ? old.page : undefined
  const drawing = await openDrawing(file, page)
  const underlay = { ...firstPlace(house, drawing), hiddenLayers: drawing.linework && layersOff(drawing.linework) }
  const before = await alike(house, old, drawing)
  if (old && before) {
    const unscaled = old.unscaled || (old.page ?? 1) !== (page ?? 1) || undefined
    return { ...underlay, ...revised({ ...old, unscaled }, before, drawing), file: file.id, page }
  }
  if (!neighbor?.underlay || !(await alike(house, neighbor.underlay, drawing)))
    return { ...underlay, file: file.id, page }
  // Another sheet of the same set most likely has the same coordinates.
  const { origin, feetPerUnit, angle } = neighbor.underlay
  const { unscaled } = neighbor.underlay.file === file.id ? neighbor.underlay : underlay
  return { ...underlay, origin, feetPerUnit, angle, unscaled, file: file.id, page }
}

function checkRoom(house: House, level: string, file: Attachment): void {
  const others = house.levels.flatMap(({ id, underlay }) => (id !== level && fileOf(house, underlay)) || [])
  const base64 = [...new Set([...others, file])].reduce((sum, { data }) => sum + data.length, 0)
  if (base64 * 0.75 > MAX_TOTAL_DRAWINGS_MB * 2 ** 20)
    throw new Refusal(
      `With ${file.name}, the underlays would come to over ${MAX_TOTAL_DRAWINGS_MB} MB. Remove one that you have traced.`,
    )
}

async function put(chosen: File): Promise<void> {
  const [project, { level }] = [useProject(), useView()]
  const { house, opened } = project
  checkSize(chosen.name, chosen.size)
  const data = await base64Of(chosen)
  const id = crypto.getRandomValues(new Uint32Array(1))[0].toString(36)
  const file = house.attachments?.find((each) => each.data === data) ?? { id, name: chosen.name, data }
  checkRoom(house, level, file)
  const underlay = await underlayOf(house, file)
  if (!underlay.hiddenLayers?.length) underlay.hiddenLayers = undefined
  if (project.opened !== opened) return
  const [problem] = project.edit(`Put ${file.name} under ${level}`, (draft) => {
    setUnderlay(draft, level, { ...underlay }, file)
    // This removes the fields that are undefined.
    changeUnderlay(draft, level, underlay)
  })
  if (problem) throw new Refusal(`${problem.message}.`)
  useTools().choose('select')
  useUnderlay().wantsFit = true
  showUnderlay()
}

export async function attach(chosen: File): Promise<void> {
  const [store, notices] = [useUnderlay(), useNotices()]
  notices.dismiss('underlay')
  store.reading = chosen.name
  try {
    if (store.underlay?.locked) throw new Refusal(`The underlay of ${useView().level} is locked. Unlock it first.`)
    await put(chosen)
  } catch (error) {
    notices.post('underlay', { severity: 'error', title: 'The underlay was not added', text: messageOf(error) })
  }
  store.reading = null
}

export function chooseFile(): void {
  showUnderlay()
  // A page may open a file chooser only after a click in it, which a native menu is not. The panel has a button
  // instead.
  if (!navigator.userActivation.isActive) return
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.pdf,.png,.jpg,.jpeg,.dxf,.dwg',
  })
  input.onchange = () => input.files?.[0] && attach(input.files[0])
  input.click()
}
