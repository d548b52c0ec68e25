/** All that the 3D view shows, derived from the stores. */
import { bracingSolids } from '@shared/picture/bracing'
import { loadColor, loadFraction, sourceColor } from '@shared/picture/colors'
import { frame, type FramedShape } from '@shared/picture/frame'
import { GRADE_COLOR, gradeFaceOf } from '@shared/picture/grade'
import { isScoured, snowBankOf, snowColor, snowUnder } from '@shared/picture/snow'
import { levelOffsetsOf, raised } from '@shared/picture/stories'
import { arrange, feetPerPound, heaviestOf, lengthOver, streamsOf } from '@shared/picture/streams/streams'
import type { Model, Shape } from '@shared/results/model'
import { memberResult } from '@shared/results/results'
import { withCeilingsSeated } from '@shared/section/ties'
import { computed, reactive } from 'vue'
import { useForces } from '../lateral/forces/store'
import { useLateral } from '../lateral/store'
import { idsIn } from '../lateral/traced'
import { useAnalysis } from '../stores/analysis'
import { useCompare } from '../stores/compare'
import { useSelection } from '../stores/selection'
import { useView } from '../stores/view'
import { verdictWithJoints } from '../ui/ratio'
import { changeLabels, removedPatches } from './changes'
import { casesBehind, forceLabels, forcePatches, forceStreams } from './force-streams'
import type { PlacedMember } from './gl/framing-layer'
import type { TintedFace } from './gl/patch-layer'
import { patchesOn } from './gl/shading'
import type { Ribbon } from './gl/stream-layer'
import { themeOf } from './gl/theme'
import { labelsOf } from './labels'
import { lateralLabels, upliftLabels } from './lateral-labels'
import { lateralStreams } from './lateral-streams'
import { isShownFailing, markedColor, type Look } from './paint'
import { useScene } from './store'

const NOTHING: Model = { levels: [], shapes: [], flows: [] }

export type Picture = ReturnType<typeof usePicture>

export function usePicture() {
  const [analysis, selection, view, scene] = [useAnalysis(), useSelection(), useView(), useScene()]

  const lateral = useLateral()
  const forces = useForces()
  /** The forces that take the place of a lateral case's own path. */
  const layered = computed(() => {
    if (forces.picked && forces.trace) return [forces.picked, ...forces.sources]
    return forces.layer === 'walls' ? [] : forces.shown
  })
  /** What brings the traced force. */
  const behind = computed(
    () => forces.picked && forces.trace && casesBehind(forces.picked, forces.trace, lateral.results?.cases ?? []),
  )
  const lit = computed(() => {
    if (behind.value) return new Set([...layered.value.flatMap(({ members }) => members), ...idsIn(behind.value)])
    return lateral.isLateral ? lateral.lit : analysis.lit
  })

  const compare = useCompare()
  const comparison = computed(() => (scene.coloring === 'change' ? compare.drawn : null))

  const model = computed(() =>
    analysis.house && analysis.model ? withCeilingsSeated(analysis.house, analysis.model) : NOTHING,
  )
  const trace = computed(() => (analysis.lit && !lateral.isLateral ? analysis.inspection?.trace : undefined))
  const shapes = computed(() => new Map(model.value.shapes.map((shape) => [shape.id, shape])))
  const levelOffsets = computed(() => levelOffsetsOf(model.value.levels, view.hiddenLevels, scene.gap))
  const flows = computed(() => (trace.value ? [...trace.value.upstream, ...trace.value.downstream] : model.value.flows))

  const shearWalls = computed(() => lateral.results?.shearWalls ?? [])
  const framed = computed(() => [...frame(model.value), ...bracingSolids(shearWalls.value, model.value.shapes)])
  /** A faded member comes forward while it is pointed at. */
  const recalled = computed(() => (lit.value?.has(selection.hovered ?? '') === false ? selection.hovered : null))
  const members = computed(() => {
    const shown = framed.value.flatMap((member) => {
      const offset = levelOffsets.value.get(member.shape.level)
      return offset === undefined ? [] : [{ ...member, offset }]
    })
    const isUnchanged = (id: string): boolean => !!comparison.value?.changes.length && !compare.changeOf(id)
    const fades = ({ shape }: PlacedMember): boolean =>
      lit.value ? !lit.value.has(shape.id) && shape.id !== recalled.value : isUnchanged(shape.id)
    return { solid: shown.filter((member) => !fades(member)), faded: shown.filter(fades) }
  })

  const look = computed((): Look => {
    const { results } = analysis
    const changes = new Map(comparison.value?.changes.map(({ id }) => [id, compare.changeOf(id)]))
    const resultOf = (id: string) => (results ? memberResult(results, id) : undefined)
    function statusOf(id: string) {
      const member = resultOf(id)
      return member && verdictWithJoints(member)
    }
    const poundsOn = (id: string): number =>
      lateral.isLateral ? lateral.poundsOn(id) : view.pounds(resultOf(id)?.load ?? {})
    const heaviest = model.value.shapes.reduce((largest, { id }) => Math.max(largest, Math.abs(poundsOn(id))), 0)
    return {
      coloring: scene.coloring,
      dark: view.dark,
      poundsOn,
      heaviest,
      statusOf,
      changeOf: (id) => changes.get(id),
    }
  })
  const failing = computed(() =>
    [...members.value.solid, ...members.value.faded].filter(({ shape }) => isShownFailing(shape.id, look.value)),
  )
  const colorOf = computed(() => {
    const [now, selected, { hovered }] = [look.value, new Set(selection.ids), selection]
    const markOf = (id: string) => (selected.has(id) ? 'selected' : id === hovered ? 'hovered' : undefined)
    return (member: FramedShape): string => markedColor(member, now, markOf(member.shape.id))
  })

  const streams = computed(() => {
    if (!scene.streams) return []
    const own = forceStreams(layered.value)
    if (behind.value) return [...own, ...lateralStreams(behind.value, shapes.value, shearWalls.value)]
    if (own.length) return own
    if (lateral.isLateral) return lateralStreams(lateral.traced ?? lateral.cases, shapes.value, shearWalls.value)
    if (!lateral.isUplift) return streamsOf(model.value, flows.value, view.pounds)
    const pulling = flows.value.filter(({ from }) => lateral.pulls(from))
    return streamsOf(model.value, pulling, lateral.upliftOf)
  })
  /** The pounds in the widest stream. */
  const heaviest = computed(() => heaviestOf(streams.value))
  const ribbons = computed(() => {
    const [{ dark }, theme, largest, plain] = [view, themeOf(view.dark), heaviest.value, scene.coloring !== 'material']
    // A strap's or a tie's force is small, and is drawn with nothing larger beside it.
    const fullWidthLb = forceStreams(layered.value).length ? 2 * largest : undefined
    const scale = feetPerPound(largest, lengthOver(model.value.flows), fullWidthLb)
    return arrange(streams.value, levelOffsets.value).map(({ from, to, lb, unresolved }): Ribbon => {
      const uplift = lb[0] + lb[1] < 0
      const fixed = unresolved ? theme.unresolved : uplift ? theme.uplift : plain ? theme.stream : undefined
      const colors = lb.map((each) => fixed ?? loadColor(loadFraction(each, largest), dark))
      // Wind comes in dozens of light streams, which would be hairlines beside the few that reach the ground.
      const widths = lb.map(
        (each) => (lateral.isLateral ? loadFraction(each, largest) * largest : Math.abs(each)) * scale,
      )
      return { from, to, uplift, colors, widths, urgent: !!unresolved }
    })
  })
  const hasUplift = computed(() => ribbons.value.some(({ uplift }) => uplift))

  const snow = computed(() =>
    model.value.shapes.flatMap((shape): TintedFace[] => {
      const offset = levelOffsets.value.get(shape.level)
      if ((shape.kind !== 'roof' && shape.kind !== 'floor') || offset === undefined) return []
      const color = snowColor(view.dark)
      return snowUnder(shape, view.loadCase.factors)
        .flatMap((patch) => (isScoured(patch) ? [] : snowBankOf(shape, patch)))
        .map((face) => ({ face: face.map((at) => raised(at, offset)), id: shape.id, opacity: 0.45, color }))
    }),
  )
  const ground = computed(() =>
    model.value.shapes.flatMap((shape): TintedFace[] => {
      const [face, offset] = [shape.kind === 'wall' && gradeFaceOf(shape), levelOffsets.value.get(shape.level)]
      if (!face || offset === undefined) return []
      return [{ face: face.map((at) => raised(at, offset)), id: shape.id, opacity: 0.4, color: GRADE_COLOR }]
    }),
  )
  const areas = computed(() =>
    (trace.value?.tributary ?? []).flatMap((area, i) => {
      const shape = shapes.value.get(area.element)
      const offset = shape && levelOffsets.value.get(shape.level)
      if (!shape || offset === undefined) return []
      const color = sourceColor(i, view.dark)
      return patchesOn(shape, area).map(({ face, share }) => ({
        face: face.map((at) => raised(at, offset)),
        id: shape.id,
        opacity: themeOf(view.dark).shading * (0.15 + 0.85 * share),
        color,
      }))
    }),
  )

  const removed = computed(() =>
    comparison.value ? removedPatches(comparison.value, levelOffsets.value, view.dark) : [],
  )
  const patches = computed(() => [
    ...(trace.value || scene.coloring === 'change' ? areas.value : [...snow.value, ...ground.value]),
    ...removed.value,
    ...forcePatches(layered.value, levelOffsets.value, themeOf(view.dark).stream),
  ])

  const labels = computed(() => {
    if (comparison.value && scene.labels && !trace.value)
      return changeLabels(comparison.value, shapes.value, levelOffsets.value)
    const context = { shapes: shapes.value, levelOffsets: levelOffsets.value, selected: selection.id }
    if (scene.coloring !== 'ratio' && layered.value.length)
      return scene.labels ? forceLabels(layered.value, levelOffsets.value, selection.id) : []
    if (scene.coloring !== 'ratio' && lateral.isLateral)
      return lateralLabels(lateral.traced ?? lateral.cases, context).filter(
        ({ tone }) => scene.labels || tone === 'unresolved',
      )
    if (scene.coloring !== 'ratio' && lateral.isUplift)
      return scene.labels && lateral.results
        ? upliftLabels(lateral.results, context).filter(({ id }) => !trace.value || lit.value?.has(id))
        : []
    const arriving = Map.groupBy(flows.value, ({ to }) => to)
    const poundsAt = ({ id, kind }: Shape): number | undefined => {
      if (!scene.labels || (id !== selection.id && kind !== 'post' && kind !== 'footing')) return undefined
      if (!trace.value || id === selection.id) return look.value.poundsOn(id)
      const lb = (arriving.get(id) ?? []).reduce((sum, { load }) => sum + view.pounds(load), 0)
      return Math.abs(lb) < 0.5 ? undefined : lb
    }
    const place = { shapes: model.value.shapes, levelOffsets: levelOffsets.value, flows: flows.value }
    const statusOf = scene.coloring === 'ratio' ? look.value.statusOf : undefined
    return labelsOf({ ...place, pounds: view.pounds, poundsAt, statusOf, selected: selection.id })
  })

  return reactive({
    shapes,
    levelOffsets,
    members,
    failing,
    look,
    colorOf,
    heaviest,
    ribbons,
    hasUplift,
    patches,
    labels,
  })
}
