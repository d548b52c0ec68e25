import type { House } from '@shared/house/schema'
import { sentenceOf, validateHouse, type Problem } from '@shared/house/validate'
import { InputError } from './errors'

const allSentences = (problems: Problem[]): string => problems.map(sentenceOf).join('\n')

/** Throws if the data is not a valid house. `explain` writes the error's message. */
export function validHouse(data: unknown, explain = allSentences): House {
  const checked = validateHouse(data)
  if ('house' in checked) return checked.house
  throw new InputError(explain(checked.problems))
}
