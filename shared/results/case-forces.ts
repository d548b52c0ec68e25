/** The forces that a lateral case causes beside its main path, for the views. */
import type { Polygon } from '../geometry/polygon'
import type { LoadKey } from '../loads'

type Place = [x: number, y: number, z: number]

/** One force under one combination. It is at the level that it is checked at: wood by the house's method, and hardware and soil by ASD. */
export interface CaseForce {
  kind:
    | 'collector'
    | 'chord'
    | 'splice'
    | 'shear'
    | 'blocked'
    | 'tie'
    | 'strap'
    | 'plate'
    | 'twist'
    | 'share'
    | 'carried'
    | 'ledger'
    | 'pull'
    | 'brace'
    | 'base'
    | 'top'
    | 'lifted'
    | 'sliding'
    | 'overturning'
  name: string
  /** The members that it belongs to, with the one that it is checked on first. */
  members: string[]
  level: string
  /** The load cases that cause it. */
  keys: LoadKey[]
  combination: string
  /** It is negative only for a collector in compression, a clockwise moment, and a wall's end that pulls up. */
  value: number
  unit: 'lb' | 'plf' | 'ft-lb'
  /** What resists it, in the same unit. */
  capacity?: number
  /** What it is, or what is built for it, as sentences. */
  note: string
  /** The place of its largest value. */
  at: Place
  /** The lines that it acts along, with the pounds at each end. In a collector, tension is positive. */
  runs?: { from: Place; to: Place; lb: [number, number] }[]
  /** The area that it acts in. */
  outline?: Polygon
}
