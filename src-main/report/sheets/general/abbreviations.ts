/** The abbreviations that a set really uses. */
import type { Drawing } from '../../drawing/drawing'

const MEANINGS = {
  'A.B.': 'anchor bolt',
  ASD: 'allowable stress design',
  'BLKG.': 'blocking',
  'CLR.': 'clear',
  'CONC.': 'concrete',
  'CONT.': 'continuous',
  'DBL.': 'double',
  '(E)': 'existing',
  'EA.': 'each',
  'EMBED.': 'embedment',
  'E.N.': 'edge nailing',
  'E.W.': 'each way',
  'F.O.C.': 'face of concrete',
  'FTG.': 'footing',
  'GR.': 'grade',
  'HORIZ.': 'horizontal',
  LRFD: 'load and resistance factor design',
  LSL: 'laminated strand lumber',
  LVL: 'laminated veneer lumber',
  'MAX.': 'maximum',
  'MIN.': 'minimum',
  'O.C.': 'on center',
  OSB: 'oriented strand board',
  'PERF.': 'perforated',
  PLF: 'pounds per foot',
  PSL: 'parallel strand lumber',
  'P.T.': 'preservative-treated',
  'SIM.': 'similar',
  'SQ.': 'square',
  'T.O.': 'top of',
  'T.O.F.': 'top of footing',
  'T.O.S.': 'top of slab',
  'T.O.W.': 'top of wall',
  'TYP.': 'typical',
  'U.N.O.': 'unless noted otherwise',
  'VERT.': 'vertical',
  'W/': 'with',
}

/** One paragraph, or none. */
export function abbreviationsIn(drawings: Drawing[]): string[] {
  const texts = drawings.flatMap(({ items }) => items.flatMap((item) => ('text' in item ? item.text : [])))
  const words = new Set(texts.join(' ').match(/\(E\)|W\/|[A-Z][A-Z.]+/g))
  const used = Object.entries(MEANINGS).filter(([short]) => words.has(short) || words.has(`${short}.`))
  return used.length ? [used.map(([short, meaning]) => `${short} ${meaning}`).join(' · ')] : []
}
