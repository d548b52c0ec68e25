/** The sections of the set: the user's own, and one through the middle in each direction that those leave out. */
import { memoize } from '@shared/collections'
import { dot } from '@shared/geometry/point'
import { directionOf } from '@shared/geometry/segment'
import type { SectionLine } from '@shared/house/schema'
import { cutSection, type Section } from '@shared/section/cut'
import { middleLines } from '@shared/section/lines'
import type { Study } from '../../study'
import { gridOf } from '../grid'

export interface SheetSection {
  key: string
  title: string
  line: SectionLine
  section: Section
}

export const sectionsOf = memoize((study: Study): SheetSection[] => {
  const { house, model, results } = study
  const cut = (line: SectionLine, key: string, title: string): SheetSection[] => {
    const section = cutSection(house, model, line, results.lateral?.shearWalls)
    return section ? [{ key, title, line, section }] : []
  }
  const own = (house.sections ?? []).flatMap((line) => cut(line, `section ${line.name}`, `Section ${line.name}`))
  const lacking = middleLines(house, gridOf(study)[0].way).filter((line) =>
    own.every((each) => Math.abs(dot(directionOf(each.line), directionOf(line))) < Math.SQRT1_2),
  )
  return [...own, ...lacking.flatMap((line) => cut(line, `${line.name} section`, `${line.name} section`))]
})
