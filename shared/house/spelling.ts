import { distance } from 'fastest-levenshtein'
import { normalizeName } from '../materials/wood'

/** Common synonyms for keys, which an edit distance would not find. */
const SYNONYMS = new Map([
  ['type', 'kind'],
  ['name', 'id'],
  ['start', 'from'],
  ['end', 'to'],
  ['size', 'section'],
  ['slope', 'pitch'],
  ['points', 'outline'],
  ['story', 'level'],
])

const sorted = (word: string): string => [...word].sort().join('')

/** The known key that was most likely meant, if any is near. */
export function likelyKey(typed: string, known: string[]): string | undefined {
  const word = normalizeName(typed.slice(0, 80))
  const other = SYNONYMS.get(word)
  if (other && known.includes(other)) return other
  const allowed = Math.max(1, Math.floor(word.length / 3))
  const costOf = (key: string): number => {
    if (key === word) return 0
    // Swapped letters, or a unit left off or added: "spacing" for "spacingIn".
    const isStem = Math.min(key.length, word.length) > 3 && (key.startsWith(word) || word.startsWith(key))
    return Math.min(distance(word, key), sorted(key) === sorted(word) ? 1 : Infinity, isStem ? allowed : Infinity)
  }
  const [best] = known
    .map((key) => ({ key, cost: costOf(normalizeName(key)) }))
    .filter(({ cost }) => cost <= allowed)
    .sort((a, b) => a.cost - b.cost)
  return best?.key
}
