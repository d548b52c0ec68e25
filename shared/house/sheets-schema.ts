/** What the user adds to the drawing set. No analysis reads it. */
import { z } from 'zod'
import { between, coordinate, id, point } from '../schema/fields'

export const MAX_FIRM_LENGTH = 300
export const MAX_NOTE_LENGTH = 1000

const text = (most: number) => z.string().max(most, `must be at most ${most} characters`)

/** The key of a drawing, or of something on one. */
const key = text(400)

export const sheetsSchema = z.strictObject({
  /** Its name and address, on as many lines as it needs. */
  firm: text(MAX_FIRM_LENGTH).optional(),
  /** The attachment that holds a PNG or JPEG picture. */
  logo: id.optional(),
  /** From the top of the plan to true north, clockwise. */
  northDeg: between(-360, 360, 'degrees').optional(),
  revisions: z.array(z.strictObject({ mark: text(4), date: text(30), text: text(120) })).optional(),
  /** A note points to `at` on its drawing. One with no drawing goes among the general notes. */
  notes: z
    .array(z.strictObject({ id, text: text(MAX_NOTE_LENGTH), drawing: key.optional(), at: point.optional() }))
    .optional(),
  /** From what a tag names to the tag's middle, in feet. */
  moves: z.array(z.strictObject({ drawing: key, tag: key, by: point })).optional(),
  /** How far a grid line is moved square to itself, in feet. */
  grid: z.array(z.strictObject({ line: key, by: coordinate })).optional(),
})

export type SheetNote = NonNullable<z.output<typeof sheetsSchema>['notes']>[number]
