/**
 * The house file. A house keeps only what its user gave: what is absent stays absent, and `defaults.ts` says what it
 * stands for. Rules that span several fields are in `rules.ts`.
 */
import panels from '@resources/materials/sheathing-spans.json'
import { z } from 'zod'
import { LOAD_TYPES } from '../loads'
import { between, coordinate, feet, flag, id, inches, outline, point, psf } from '../schema/fields'
import { designCriteria, material, memberSpec, sizingCriteria } from './design-schema'
import { lateralWallFields, seismicCriteria, windCriteria } from './lateral-schema'
import { attachment, underlay } from './underlay-schema'

export const FORMAT = 'loadpath/1'
const COMBINATION_SETS = ['asce7-16', 'asce7-22', 'hud', 'sum'] as const
export const DISTRIBUTIONS = ['statics', 'tributary'] as const
export const FLOOR_USES = ['living', 'sleeping', 'attic', 'ceiling', 'deck', 'balcony', 'stair', 'garage'] as const
export const WALL_MATERIALS = ['stud', 'concrete', 'masonry'] as const
export const SPAN_RATINGS = panels.rows.map(({ span_rating }) => span_rating)
export const ROOF_FRAMINGS = ['trusses', 'rafters'] as const

const height = feet(0.01, 200).optional()
const station = feet(-10_000, 10_000)
const spacingIn = inches(1, 240).optional()

const amounts = {
  type: z.enum(LOAD_TYPES),
  label: z.string().optional(),
  lb: between(-1e7, 1e7, 'lb').optional(),
  plf: between(-1e6, 1e6, 'plf').optional(),
  endPlf: between(-1e6, 1e6, 'plf').optional(),
}

/** On a wall, beam, header or post: `lb` at a station, or `plf` between two. */
const memberLoad = z.strictObject({
  ...amounts,
  at: station.optional(),
  from: station.optional(),
  to: station.optional(),
})

/** On a floor or roof: `lb` at a point, `plf` along a line, or `psf` over an outline (by default, all of it). */
const planLoad = z.strictObject({
  ...amounts,
  psf: between(-1000, 1000, 'psf').optional(),
  at: point.optional(),
  from: point.optional(),
  to: point.optional(),
  outline: outline.optional(),
})

const member = memberSpec.optional()
const loads = z.array(memberLoad).optional()
const planLoads = z.array(planLoad).optional()
const sheathing = z.enum(SPAN_RATINGS).optional()
const bearsOn = z.array(id).optional()
const common = { id, level: id, offset: feet(-200, 200).optional(), bearsOn, existing: flag }

const opening = z.strictObject({
  id,
  start: station,
  width: feet(0.1, 200),
  headHeight: height,
  bearingIn: inches(0, 48).optional(),
  member,
  braced: flag,
  loads,
  bearsOn,
  existing: flag,
})

const wall = z.strictObject({
  ...common,
  kind: z.literal('wall'),
  from: point,
  to: point,
  height,
  baseLevel: id.optional(),
  thicknessIn: inches(1, 48).optional(),
  deadPsf: psf.optional(),
  assembly: id.optional(),
  bearing: flag,
  toRoof: flag,
  sheathed: flag,
  blocking: height,
  windPsf: psf.optional(),
  ...lateralWallFields,
  material: z.enum(WALL_MATERIALS).optional(),
  member,
  spacingIn,
  openings: z.array(opening).optional(),
  loads,
})

const beam = z.strictObject({
  ...common,
  kind: z.literal('beam'),
  from: point,
  to: point,
  member,
  continuous: flag,
  toRoof: flag,
  dropped: flag,
  braced: flag,
  bearingIn: inches(0.5, 48).optional(),
  supports: z.array(station).optional(),
  loads,
})

const post = z.strictObject({
  ...common,
  kind: z.literal('post'),
  at: point,
  height,
  baseLevel: id.optional(),
  member,
  toRoof: flag,
  blocking: height,
  eccentricityIn: inches(0, 48).optional(),
  loads,
})

const floor = z.strictObject({
  ...common,
  kind: z.literal('floor'),
  outline,
  spanAngle: between(-3600, 3600, 'degrees'),
  holes: z.array(outline).optional(),
  spacingIn,
  continuous: flag,
  use: z.enum(FLOOR_USES).optional(),
  deadPsf: psf.optional(),
  assembly: id.optional(),
  livePsf: psf.optional(),
  member,
  braced: flag,
  sheathing,
  loads: planLoads,
})

const thermalFactor = between(0.85, 1.3).optional()

/** What one edge of a roof has that differs from the rest. */
const roofEdge = z.strictObject({
  edge: z.int().min(0),
  pitch: between(0.1, 48, 'in 12').optional(),
  overhang: feet(0, 50).optional(),
})

const roof = z.strictObject({
  ...common,
  kind: z.literal('roof'),
  outline,
  pitch: between(0, 48, 'in 12'),
  gables: z.array(z.int().min(0)).optional(),
  overhang: feet(0, 50).optional(),
  rakeOverhang: feet(0, 50).optional(),
  edges: z.array(roofEdge).optional(),
  framing: z.enum(ROOF_FRAMINGS).optional(),
  ceilingPitch: between(0, 24, 'in 12').optional(),
  bottomChordPsf: psf.optional(),
  atticLivePsf: psf.optional(),
  slippery: flag,
  thermalFactor,
  hipMember: member,
  hipSetback: feet(0, 100).optional(),
  spacingIn,
  deadPsf: psf.optional(),
  assembly: id.optional(),
  deadOnPlan: flag,
  snowPsf: psf.optional(),
  roofLivePsf: psf.optional(),
  member,
  braced: flag,
  sheathing,
  loads: planLoads,
})

const footing = z.strictObject({
  ...common,
  kind: z.literal('footing'),
  at: point.optional(),
  from: point.optional(),
  to: point.optional(),
  widthIn: inches(4, 600).optional(),
  lengthIn: inches(4, 600).optional(),
  thicknessIn: inches(2, 120).optional(),
})

const slab = z.strictObject({ ...common, kind: z.literal('slab'), outline, thicknessIn: inches(1, 60).optional() })

const criteria = z.strictObject({
  combinations: z.enum(COMBINATION_SETS).optional(),
  distribution: z.enum(DISTRIBUTIONS).optional(),
  selfWeight: flag,
  liveLoadReduction: flag,
  groundSnowPsf: psf.optional(),
  snow: z
    .strictObject({
      exposureFactor: between(0.7, 1.3).optional(),
      thermalFactor,
      winterWind: between(0.1, 1).optional(),
    })
    .optional(),
  soilBearingPsf: between(100, 100_000, 'psf').optional(),
  design: designCriteria.optional(),
  sizing: sizingCriteria.optional(),
  wind: windCriteria.optional(),
  seismic: seismicCriteria.optional(),
})

const level = z.strictObject({
  id,
  height: feet(0.01, 200),
  floorDepth: feet(0, 10).optional(),
  elevation: coordinate.optional(),
  underlay: underlay.optional(),
})

const layer = z.strictObject({ name: z.string(), psf, count: between(0, 100).optional() })
const assembly = z.strictObject({ name: id, layers: z.array(layer) })

const element = z.discriminatedUnion('kind', [wall, beam, post, floor, roof, footing, slab])

const line = z.string().max(300, 'must be at most 300 characters').optional()

/** For the cover of the calculation package. */
const project = z.strictObject({ address: line, client: line, preparer: line, jobNumber: line, date: line })

/** Its house is checked only when it is compared. */
const baseline = z.strictObject({ name: id, house: z.looseObject({}) })

export const houseSchema = z.strictObject({
  format: z.literal(FORMAT),
  name: z.string().optional(),
  project: project.optional(),
  criteria: criteria.optional(),
  assemblies: z.array(assembly).optional(),
  materials: z.array(material).optional(),
  levels: z.array(level).min(1, 'needs at least one level'),
  elements: z.array(element),
  baselines: z.array(baseline).optional(),
  attachments: z.array(attachment).optional(),
})

export type House = z.output<typeof houseSchema>
export type Criteria = z.output<typeof criteria>
export type Assembly = z.output<typeof assembly>
export type Level = z.output<typeof level>
export type Element = z.output<typeof element>
export type Wall = z.output<typeof wall>
export type Opening = z.output<typeof opening>
export type Beam = z.output<typeof beam>
export type Post = z.output<typeof post>
export type Floor = z.output<typeof floor>
export type Roof = z.output<typeof roof>
export type Footing = z.output<typeof footing>
export type Slab = z.output<typeof slab>
export type { MemberSpec } from './design-schema'
export type MemberLoad = z.output<typeof memberLoad>
export type PlanLoad = z.output<typeof planLoad>
