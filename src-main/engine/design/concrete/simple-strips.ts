/** All of the strips on the soil with their widenings: those that the house gives, and those of `sizing.simplify`. */
import { memoize, sum } from '@shared/collections'
import { lengthOf } from '@shared/geometry/segment'
import type { FootingMember } from '../../framing/members'
import type { Lateral } from '../../lateral'
import type { Load } from '../../loads/load'
import type { DesignContext } from '../context'
import { cubicFeetOf, isFree, type FootingDesign } from './footing'
import { localLoads } from './footing-loads'
import { foundationOf } from './foundation'
import { retainedOn } from './retained'
import { atLeast, fewSizes, isSameSize, usualStrip } from './shared-sizes'
import { isStripOnSoil, stripLinesOf, type StripLine } from './strip-lines'
import { loadsAcross } from './strip-offsets'
import { peaksOf, type RunPeaks } from './strip-peaks'
import type { CrossSection } from './strip-pressure'
import { stripRunOf } from './strip-runs'
import { loadedStrips, type WideningPlace } from './widening-loads'
import { sizeWidenings } from './widening-sizes'

const MOST_SIZES = 2
/** A line that outgrows its shared size has them all shared again. After this many tries, it keeps a size of its own. */
const MOST_TRIES = 6

const givenWidenings = (strip: FootingMember): WideningPlace[] =>
  (strip.element.widenings ?? []).map(({ at, ...size }) => ({ strip, at, size }))

const asBuilt = ({ element }: FootingMember, { widthIn, thicknessIn }: CrossSection): CrossSection => ({
  widthIn,
  thicknessIn: element.thicknessIn ?? thicknessIn,
})

/** `landed` has the load on each footing, by its id. `pads` have their sizes. */
export function designAllStrips(
  landed: ReadonlyMap<string, readonly Load[]>,
  pads: readonly FootingDesign[],
  lateral: Lateral | undefined,
  context: DesignContext,
): FootingDesign[] {
  const { framing } = context
  const strips = framing.members.filter(isStripOnSoil)
  const loaded = loadedStrips(new Map(strips.map((strip) => [strip, landed.get(strip.id) ?? []])), context)
  const given = strips.flatMap(givenWidenings)
  const foundation = foundationOf(landed, loaded, lateral, context)
  const alone = foundation({ widenings: given }).asBeams()
  if (!context.preferences.simplify) return alone

  const lines = [...stripLinesOf(framing).keys()].filter(
    ({ pieces }) => pieces.some(isFree) && !pieces.some(({ element }) => element.existing && !element.widthIn),
  )
  // A retaining wall, or a wall that is off center, needs its strip's width all along it.
  const peaksOn = memoize(({ pieces }: StripLine): RunPeaks[] =>
    [...new Set(pieces.map((piece) => stripRunOf(piece, framing)))].flatMap((run) => {
      const loads = run.pieces.map((piece) => localLoads(landed.get(piece.id) ?? [], context))
      const isPlain =
        run.pieces.every((piece) => isFree(piece) && !retainedOn(piece, lateral, framing).length) &&
        loadsAcross(run, loads).every(({ offsetIn }) => !offsetIn)
      return isPlain ? peaksOf(run, loads.flat(), context) : []
    }),
  )
  const least = usualStrip({ widthIn: 0, thicknessIn: 0 })
  const largest = (sizes: CrossSection[]): CrossSection => sizes.reduce((a, b) => atLeast(a, b), least)
  const needs = new Map(
    lines.map((line) => [
      line,
      largest([...peaksOn(line).map(({ cheapest }) => cheapest), ...line.pieces.map((piece) => asBuilt(piece, least))]),
    ]),
  )
  const cubicFeet = ({ pieces }: StripLine, size: CrossSection): number =>
    sum(pieces.filter(isFree), (piece) => cubicFeetOf({ ...asBuilt(piece, size), lengthIn: 12 * lengthOf(piece) }))

  for (let count = 1; ; count++) {
    const sizes = fewSizes(needs, { most: MOST_SIZES, cubicFeet })
    const byStrip = new Map(
      [...sizes].flatMap(([{ pieces }, size]) => pieces.map((piece) => [piece, asBuilt(piece, size)])),
    )
    const peaks = [...sizes].flatMap(([line, size]) => peaksOn(line).flatMap((run) => run.at(size)))
    const site = { loaded, pads, given, sizeOf: (strip: FootingMember) => byStrip.get(strip) ?? least }
    const tried = foundation({ sizes, widenings: [...given, ...sizeWidenings(peaks, site, context)] })
    /** Notes the lines that grew, and tells whether any did. */
    function outgrow(designs: FootingDesign[]): boolean {
      const sizeOf = new Map(designs.map(({ footing, size }) => [footing, size]))
      const grown = [...sizes].flatMap(([line, size]): [StripLine, CrossSection][] => {
        const need = usualStrip(largest(line.pieces.filter(isFree).map((piece) => sizeOf.get(piece) ?? size)))
        const isRound = line.pieces
          .filter(isFree)
          .every((piece) => isSameSize(sizeOf.get(piece) ?? size, asBuilt(piece, size)))
        return isRound ? [] : [[line, atLeast(need, size)]]
      })
      for (const [line, need] of grown) needs.set(line, need)
      return grown.length > 0 && count < MOST_TRIES
    }
    if (outgrow(tried.underGravity())) continue
    const designs = tried.asBeams()
    if (!outgrow(designs)) return designs.map((design, i) => ({ ...design, sizeAlone: alone[i].size }))
  }
}
