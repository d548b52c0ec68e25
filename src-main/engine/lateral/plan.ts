/** The sideways load paths, found before the pass, and the loads that they add to it. */
import { directionOf, dot, pointAt, scale, type Point } from '@shared/geometry/point'
import { wallValues } from '@shared/house/kinds/wall'
import { seismicValues, windValues } from '@shared/house/lateral-schema'
import type { House } from '@shared/house/schema'
import { caseKey, isCase, type LoadKey } from '@shared/loads'
import type { LateralLoad } from '@shared/results/lateral'
import { highestOf } from '../framing/meeting'
import type { Member, SheetMember, WallMember } from '../framing/members'
import type { Site } from '../framing/site'
import { pointLoad, type AreaLoad, type Load, type Tag } from '../loads/load'
import { ownTag } from '../loads/own-loads'
import type { Weather } from '../loads/snow/cases'
import { buildingsOf, type Building } from './buildings'
import { Descent, type Force } from './carry'
import { massesOf } from './masses'
import { shake, type Shaking } from './seismic'
import { sum } from './slices'
import { backfillOn, soilForces, type Backfill } from './soil'
import type { Pier } from './walls'
import { windForces } from './wind/faces'
import { Wind } from './wind/pressures'
import { claddingLoads, mainLoads } from './wind/roof'

/** One direction of a load. */
export interface Sense {
  key: LoadKey
  from: string
  way: Point
  /** -1 for the one against its axis. */
  sign: number
}

/** One load along one axis of a building. */
export interface Path {
  load: LateralLoad
  descent: Descent
  applied: number
  /** ρ, for an earthquake, and else 1. */
  redundancy: number
  senses: Sense[]
}

export interface Braced {
  building: Building
  wind?: Wind
  shaking?: Shaking
  paths: Path[]
}

/** A hold-down and its post are this far in from the end of a segment. */
const CHORD_FT = 0.25

export function chordsOfPier({ from, to }: Pier): [number, number] {
  const inset = Math.min(CHORD_FT, (to - from) / 4)
  return [from + inset, to - inset]
}

/** A moment that tips a segment toward its wall's far end, as two point loads: that end presses, and the other lifts. */
export function coupleOf(pier: Pier, tag: Tag, moment: number): Load[] {
  const [first, last] = chordsOfPier(pier)
  const lb = moment / (last - first)
  return [pointLoad(tag, pointAt(pier.wall, first), -lb), pointLoad(tag, pointAt(pier.wall, last), lb)]
}

/** What turns a path's moment on a segment into that of `coupleOf`. Soil's pounds already have their sign. */
export const tippingOf = ({ wall }: Pier, { load, descent, redundancy }: Path, { sign }: Sense): number =>
  (load === 'H' ? 1 : sign) * Math.sign(dot(directionOf(wall), descent.way)) * redundancy

/** True for the push or pull of a shear wall's end, wherever it has come down to. */
export function isOverturning({ type, source }: Pick<Tag, 'type' | 'source'>, site: Site): boolean {
  const wall = (isCase(type) || type === 'H') && site.get(source)
  return !!wall && wall.kind === 'wall' && !wall.element.loads?.some((typed) => typed.type === type)
}

export class Lateral {
  readonly all: Braced[]
  readonly fills = new Map<WallMember, Backfill>()
  private readonly homes = new Map<Member, Braced>()

  constructor(
    house: House,
    private readonly weather: Weather,
    ownWeights: ReadonlyMap<string, number>,
  ) {
    const { site, settings, compass } = weather
    const { wind: gusts, seismic } = settings.combinations === 'sum' ? {} : (house.criteria ?? {})
    this.all = buildingsOf(site).map((building) => {
      const braced: Braced = { building, paths: [] }
      const follow = (load: LateralLoad, axis: Point, forces: Force[], applied = sum(forces, ({ lb }) => lb)): void => {
        if (!forces.length) return
        const descent = new Descent(building, axis, ORIGINS[load], forces)
        const senses = (load === 'H' ? [applied < -1e-6 ? -1 : 1] : [1, -1]).map((sign) => {
          const way = scale(axis, sign)
          const from = compass.nameOf(way)
          // Wind and earthquake reverse; soil is only told along the way that it pushes.
          return { key: load === 'H' ? load : caseKey(load, `from ${from}`), from, way, sign }
        })
        const redundancy = load === 'E' ? (braced.shaking?.redundancy ?? 1) : 1
        braced.paths.push({ load, descent, applied, redundancy, senses })
      }
      for (const member of building.members) this.homes.set(member, braced)
      for (const wall of building.walls) {
        const fill = backfillOn(wall, building, site)
        if (fill) this.fills.set(wall, fill)
      }
      if (gusts) {
        const wind = (braced.wind = new Wind(building, windValues(gusts), settings.combinations))
        for (const axis of building.axes) follow('W', axis, windForces(wind, axis, site))
      }
      for (const axis of seismic ? building.axes : []) {
        const { method, partitionPsf } = seismicValues(seismic ?? {})
        const masses = massesOf(building, axis, { weather, isHud: method === 'hud', partitionPsf, ownWeights })
        const { rateAt, total } = (braced.shaking ??= shake(building, masses, seismic ?? {}))
        const forces = masses.map((mass) => ({ ...mass, lb: mass.weight * rateAt(mass.to) }))
        follow('E', axis, forces, total)
      }
      for (const axis of building.axes) follow('H', axis, soilForces(this.fills, building, axis))
      return braced
    })
  }

  of(member: Member): Braced | undefined {
    return this.homes.get(member)
  }

  /** `main` goes down the graph, and `cladding` is for the rafters alone. */
  onRoof(sheet: SheetMember): Record<'main' | 'cladding', AreaLoad[]> | undefined {
    const wind = this.of(sheet)?.wind
    if (!wind || sheet.kind !== 'roof') return undefined
    return { main: mainLoads(sheet, wind, this.weather), cladding: claddingLoads(sheet, wind, this.weather) }
  }

  /** The wind square to an exterior wall, for a stud that takes that width of it. */
  onStuds(wall: WallMember, widthFt = wallValues(wall.element).spacingIn / 12): number {
    const { wind, building } = this.of(wall) ?? {}
    return wind && building?.outward.has(wall) ? wind.onStuds(highestOf(wall) - wall.bottom, widthFt) : 0
  }

  /** Each segment's overturning, in each case. */
  overturning(wall: WallMember): Load[] {
    const braced = this.of(wall)
    return (braced?.building.piers.get(wall) ?? []).flatMap((pier) =>
      (braced?.paths ?? []).flatMap((path) => {
        const moment = path.descent.piers.get(pier)?.moment ?? 0
        if (Math.abs(moment) < 1e-3) return []
        return path.senses.flatMap((sense) =>
          coupleOf(pier, ownTag(wall, sense.key), moment * tippingOf(pier, path, sense)),
        )
      }),
    )
  }
}

const ORIGINS = { W: 'face', E: 'mass', H: 'soil' } as const

export function hasLateral({ criteria = {}, elements }: House): boolean {
  const isBlown = !!(criteria.wind ?? criteria.seismic) && criteria.combinations !== 'sum'
  return isBlown || elements.some((element) => element.kind === 'wall' && element.backfill)
}
