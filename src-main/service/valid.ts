import type { House } from '@shared/house/schema'
import { sentenceOf, validateHouse, type Validation } from '@shared/house/validate'
import { InputError } from '../project/errors'

export function houseIn(checked: Validation): House {
  if ('house' in checked) return checked.house
  throw new InputError(checked.problems.map(sentenceOf).join('\n'))
}

export const validHouse = (data: unknown): House => houseIn(validateHouse(data))
