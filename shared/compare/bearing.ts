/** Answers "Is this wall bearing?" from the results. */
import { crossing } from '../geometry/segment'
import { keysOf, type ByType } from '../loads'
import { shapesOfKind, type WallShape } from '../results/model'
import { memberResult, type Analysis } from '../results/results'
import { listOf } from '../text'
import { gravityOf } from './format'

export interface BearingAnswer {
  isBearing: boolean
  /** The members that it supports, with the load from each. */
  supported: { id: string; load: ByType }[]
  /** Sentences about what the answer leaves open. */
  cautions: string[]
}

const hasGravityLoad = (load: ByType): boolean =>
  keysOf(load).some((key) => /^[DLS]/.test(key) && Math.abs(load[key] ?? 0) >= 0.5)

export function bearingOf(wall: WallShape, { results, model }: Analysis): BearingAnswer {
  const { load = {}, lateral, sources = [] } = memberResult(results, wall.id) ?? {}
  const supported = results.links
    .filter((link) => link.to === wall.id && hasGravityLoad(link.load))
    .sort((a, b) => gravityOf(b.load) - gravityOf(a.load))
  const isBearing = hasGravityLoad(load)
  const floors = wall.bearing ? [] : shapesOfKind(model.shapes, 'floor').filter(({ level }) => level === wall.level)
  const crossed = floors.filter(({ joists }) => joists.some((joist) => crossing(joist, wall) !== undefined))
  const cautions = [
    crossed.length &&
      `The joists of ${listOf(crossed.map(({ id }) => id))} cross it. If they lap or rest on it, it is a bearing wall. Check on site, and set Bearing under Edit.`,
    sources.some(({ element }) => element === wall.id) && 'It also has added loads.',
    (lateral?.W || lateral?.E) && 'It also braces the house against wind or seismic loads.',
    !isBearing && !results.lateral && 'It may still brace the house: the criteria give no wind or seismic loads.',
    results.diagnostics.some(({ code }) => code === 'unsupported') &&
      'Some load in this house has nowhere to go, and may belong on it.',
  ].filter((caution) => typeof caution === 'string')
  return { isBearing, supported: supported.map(({ from, load: applied }) => ({ id: from, load: applied })), cautions }
}
