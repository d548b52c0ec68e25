/** The checks of diaphragms, chords and collectors. Their nails are sized apart from the member, so none sets its ratio. */
import type { CheckTable } from './help'

const SHORTEN = 'Mark an inside wall as a shear wall, to shorten its span'

export const DIAPHRAGM_CHECKS = {
  diaphragmShear: {
    label: 'Diaphragm shear',
    isLimit: true,
    help: `${SHORTEN}, or use thicker panels, or leave more sheathing beside its holes`,
  },
  diaphragmSpan: { label: 'Diaphragm span to depth', isLimit: true, help: SHORTEN },
  chord: { label: 'Diaphragm chord', isLimit: true, help: `${SHORTEN}, or use wider studs and plates` },
  collector: {
    label: 'Collector',
    isLimit: true,
    help: 'Add full-height wall where its line has none, or mark another shear wall. In a stud wall, wider studs and plates also help',
  },
} satisfies CheckTable
