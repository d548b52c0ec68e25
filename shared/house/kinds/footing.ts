import { z } from 'zod'
import { fault, type Fault } from '../../schema/faults'
import { inches, point } from '../../schema/fields'
import { commonFields } from './fields'
import { lineFaults, transformPoints } from './geometry'
import type { ElementTraits } from './kind'

/** A pad that is cast with a strip. Its length runs along the strip. */
const widening = z.strictObject({
  at: point,
  widthIn: inches(12, 240),
  lengthIn: inches(12, 240),
  thicknessIn: inches(6, 120),
})

/** A pad has `at`, and a strip has `from` and `to`. */
export const footingSchema = z.strictObject({
  ...commonFields,
  kind: z.literal('footing'),
  at: point.optional(),
  from: point.optional(),
  to: point.optional(),
  widthIn: inches(4, 600).optional(),
  lengthIn: inches(4, 600).optional(),
  thicknessIn: inches(2, 120).optional(),
  widenings: z.array(widening).max(100).optional(),
})

export type Footing = z.output<typeof footingSchema>

function* footingFaults({ at, from, to, lengthIn, widenings, bearsOn }: Footing): Generator<Fault> {
  if (widenings?.length && (at || bearsOn?.length)) yield fault('are for a strip on the soil: remove them', 'widenings')
  if (at && (from || to)) yield fault('makes a pad, and "from" and "to" a strip: keep one or the other', 'at')
  else if (from && to) {
    yield* lineFaults({ from, to })
    if (lengthIn !== undefined) yield fault('is for pads: a strip runs from "from" to "to"', 'lengthIn')
  } else if (!at)
    yield fault('is missing: a pad needs "at", and a strip "from" and "to"', from ? 'to' : to ? 'from' : 'at')
}

export const FOOTING: ElementTraits<Footing> = {
  name: 'Footing',
  idPrefix: 'F',
  loadPlacement: 'none',
  canBearOn: [],
  newSupport: [],
  geometry: ({ at, from, to }) => ({ at, line: from && to && { from, to } }),
  transform(footing, transform) {
    for (const holder of [footing, ...(footing.widenings ?? [])]) transformPoints(holder, transform)
  },
  faults: footingFaults,
}
