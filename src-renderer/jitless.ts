import { z } from 'zod'

// zod probes for `eval` as it builds a schema, which the content security policy reports. Import this file first.
z.config({ jitless: true })
