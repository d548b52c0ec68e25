import { shallowRef } from 'vue'

/** The width in pixels of a line of 11 px text. */
export type Measure = (text: string, bold?: boolean) => number

const fresh = (): Map<string, number> => new Map()
const widths = shallowRef(fresh())
let context: CanvasRenderingContext2D | null = null

/** Text is measured again when the page's font has loaded. */
export const measureText: Measure = (text, bold = false) => {
  if (!context) {
    context = document.createElement('canvas').getContext('2d')
    document.fonts.addEventListener('loadingdone', () => (widths.value = fresh()))
  }
  // Every digit is measured as a 4, the widest, so that labels stay still while their loads change.
  const shape = text.replace(/\d/g, '4')
  const key = `${bold} ${shape}`
  const known = widths.value
  if (context && !known.has(key)) {
    context.font = `${bold ? 600 : 400} 11px ${getComputedStyle(document.body).fontFamily}`
    known.set(key, context.measureText(shape).width)
  }
  return known.get(key) ?? text.length * 7
}

/** Keeps a number at the end of the text, since that is what tells similar members apart. */
export function shorten(text: string, maxLetters: number): string {
  const letters = [...text]
  if (letters.length <= maxLetters) return text
  const number = (maxLetters > 8 && / \d{1,3}$/.exec(text)?.[0]) || ''
  return `${letters.slice(0, maxLetters - 1 - number.length).join('')}…${number}`
}
