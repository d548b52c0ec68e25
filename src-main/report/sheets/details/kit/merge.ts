/**
 * One detail for all the places that share it. It is drawn as one of them is built. It states a size only where all of
 * them have that size, and otherwise says where to look it up.
 */
import { groupsBy, maxBy } from '@shared/collections'
import type { Point } from '@shared/geometry/point'
import type { Occurrence } from './occurrence'
import { Sketch, type Dimension, type Note } from './sketch'

export interface Detail {
  key: string
  title: string
  shapes: Sketch['shapes']
  box: Sketch['box']
  dimensions: Dimension[]
  notes: { at: Point; text: string }[]
  /** The notes under it. */
  remarks: string[]
  /** The places that are built just as it is drawn. */
  shown: Occurrence[]
  all: Occurrence[]
}

/** A longer name is left to the schedule. */
const LONGEST_NAME = 34

const WARNINGS = [
  ['FAILS', 'FAILS AT SOME PLACES'],
  ['BY OTHERS', 'BY OTHERS AT SOME PLACES'],
]

function textOf({ subject, value, source }: Note, sketches: Sketch[], isShown: boolean): string {
  const found = sketches.flatMap(({ notes }) => notes.find((note) => note.subject === subject) ?? [])
  const name = found.length < sketches.length ? `${subject}, WHERE ${value ? 'SCHEDULED' : 'IT OCCURS'}` : subject
  if (!value) return name
  if (found.every((note) => note.value === value)) return `${name}: ${value}`
  const short = value.split(/[,;] /)[0]
  const isTelling = isShown && short.length <= LONGEST_NAME && found.some((note) => !note.value?.startsWith(short))
  const warnings = WARNINGS.filter(([mark]) => found.some((note) => note.value?.includes(mark))).map(
    ([, words]) => words,
  )
  const said = found.every((note) => note.value?.split(/[,;] /)[0] === short) && short.length <= LONGEST_NAME
  return [
    said ? `${name}: ${short}, PER ${source}` : `${subject} PER ${source}`,
    ...(isTelling && short !== 'BY OTHERS' ? [`${short} SHOWN`] : []),
    ...warnings,
  ].join('; ')
}

const signatureOf = ({ notes, dimensions }: Sketch): string =>
  [...notes.map(({ subject, value }) => subject + value), ...dimensions.map(({ text }) => text)].join()

export function detailOf(all: Occurrence[]): Detail {
  const drawn = all.map((place) => {
    const sketch = new Sketch()
    place.draw(sketch)
    return { place, sketch }
  })
  const kinds = groupsBy(drawn, ({ sketch }) => signatureOf(sketch))
  // The one with the most to show, and then the commonest.
  const alike = maxBy(kinds, (each) => each[0].sketch.notes.length + each.length / (all.length + 1))
  const [{ sketch, place }] = alike
  const sketches = kinds.map(([first]) => first.sketch)
  const elsewhere = groupsBy(
    sketches.flatMap(({ notes }) => notes),
    ({ subject }) => subject,
  ).flatMap(([note]) => (note.value && !sketch.notes.some(({ subject }) => subject === note.subject) ? note : []))
  const varies = ({ name, text }: Dimension): boolean =>
    sketches.some(({ dimensions }) => dimensions.some((other) => other.name === name && other.text !== text))
  return {
    key: `detail ${place.title.toLowerCase()}`,
    title: place.title,
    shapes: sketch.shapes,
    box: sketch.box,
    dimensions: sketch.dimensions.map((each) => (varies(each) ? { ...each, text: each.name } : each)),
    notes: sketch.notes.flatMap((note) => (note.at ? { at: note.at, text: textOf(note, sketches, true) } : [])),
    remarks: [
      ...sketch.notes.filter(({ at }) => !at).map((note) => textOf(note, sketches, true)),
      ...elsewhere.map((note) => textOf(note, sketches, false)),
    ],
    shown: alike.map((each) => each.place),
    all,
  }
}
