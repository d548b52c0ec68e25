import type { House } from '@shared/house/schema'
import { sentenceOf, validateHouse } from '@shared/house/validate'
import { InputError } from '../project/errors'

export function validHouse(data: unknown): House {
  const checked = validateHouse(data)
  if ('house' in checked) return checked.house
  throw new InputError(checked.problems.map(sentenceOf).join('\n'))
}
