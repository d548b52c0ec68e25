import { z } from 'zod'
import { houseSchema } from './schema'

/** The JSON Schema for editors and other programs. It cannot express the rules in `rules.ts`. */
export function houseJsonSchema(): object {
  const schema = z.toJSONSchema(houseSchema, {
    target: 'draft-7',
    io: 'input',
    reused: 'ref',
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod
      // A number may be in quotes, and a length may be text.
      if (jsonSchema.type === 'number' || jsonSchema.type === 'integer')
        Object.assign(jsonSchema, { type: [jsonSchema.type, 'string'] })
      if (def.type === 'tuple') jsonSchema.minItems = jsonSchema.maxItems = def.items.length
    },
  })
  return { title: 'Loadpath house', ...schema, properties: { $schema: { type: 'string' }, ...schema.properties } }
}
