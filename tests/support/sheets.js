// The drawing set as plain drawings, for tests that read what is drawn.
import { ringOfText } from '../../src-main/report/drawing/flatten.ts'
import { Occupancy } from '../../src-main/report/drawing/occupancy.ts'
import { Pdf } from '../../src-main/report/page/pdf.ts'
import { sheetSizeOf } from '../../src-main/report/sheets/paper.ts'
import { contextOf, drawingSetOf } from '../../src-main/report/sheets/set.ts'
import { studyOf } from '../../src-main/report/study.ts'
import { fontsFor } from '../../src-main/report/typesetting/fonts.ts'

export const { typesetter } = new Pdf(await fontsFor(''), {})

export const sheetContext = (house, paper = '24x36') => contextOf(studyOf(house), typesetter, sheetSizeOf(paper))

export const drawingSet = (house, paper = '24x36') => drawingSetOf(studyOf(house), typesetter, paper, () => {})

/** Each line of text on the drawings, with those of their dimensions. */
export const textsOf = (...drawings) =>
  drawings.flat().flatMap(({ flat }) => flat.filter(({ kind }) => kind === 'text').map(({ text }) => text))

/** The same as one string, so that a phrase is found wherever its lines break. */
export const wordsOf = (...drawings) => textsOf(...drawings).join(' ')

/** The lines of text that lie on an earlier one. */
export function overprintedIn(drawing) {
  const taken = new Occupancy()
  return drawing.flat
    .filter((item) => {
      if (item.kind !== 'text') return false
      const smaller = { ...item, face: { ...item.face, size: 0.8 * item.face.size } }
      const ring = ringOfText(smaller, (text) => drawing.measure(text, item.face) - 3)
      const isCovered = taken.costOf(ring) > 0
      taken.add(ring, 1)
      return isCovered
    })
    .map(({ text }) => text)
}
