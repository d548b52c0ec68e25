/** A post or a pier on its pad. */
import { polygon, rectangle } from '@shared/geometry/polygon'
import type { Connection } from '@shared/results/joints'
import type { Study } from '../../../study'
import { allOf, is, jointNamed, numberIn, type Of } from '../kit/lookups'
import type { Finder } from '../kit/occurrence'
import { bolt, box, breakLine, concrete, connector, spread, steel, strap, wood } from '../kit/parts'
import type { Sketch } from '../kit/sketch'
import { connectorWords, memberWords } from '../kit/words'
import { drawFootingBars } from './bars'
import { dimensionFooting, isIndoors, noteDepth, soilUnder } from './site'

const SHOWN_IN = 20
/** A listed base holds its post this far off the concrete. */
const STANDOFF = 1

function drawPost(sketch: Sketch, { shape }: Of<'post'>, base: Connection | undefined, depth: number): void {
  const half = shape.profile.widthIn / 2
  const embedment = Math.min(base?.embedmentIn ?? numberIn(base?.text, /set ([\d /]+)" deep/) ?? 5, depth - 3)
  if (shape.isMasonry) return concrete(sketch, rectangle(-half, 0, half, SHOWN_IN), true)
  wood(sketch, rectangle(-half, base?.model ? STANDOFF : 0, half, SHOWN_IN))
  if (base?.status === 'by others') return
  if (shape.profile.steel) {
    const plate = Math.max(half + 2, (numberIn(base?.text, /" by ([\d /]+)" by/) ?? 0) / 2)
    steel(sketch, rectangle(-plate, 0, plate, 0.5))
    for (const x of [1 - plate, plate - 1]) bolt(sketch, [x, 0.5], [x, -embedment], 1.2)
  } else if (base?.model) {
    const side = Math.min(half - 0.4, 1.6)
    connector(sketch, box(-half, 0, 2 * half, STANDOFF))
    connector(
      sketch,
      box(-side, 0, 2 * side, 6),
      [-0.7, 0.7].flatMap((x) => spread([x, 2.2], [x, 5], 3)),
    )
    strap(sketch, polygon(0, 0, 0, -embedment))
    steel(sketch, box(-0.6, -embedment - 0.4, 1.2, 0.4))
  } else if (base?.text.includes('pin')) {
    strap(sketch, polygon(0, 4, 0, -4))
    strap(sketch, polygon(-half - 0.5, 0.15, half + 0.5, 0.15))
  }
}

function draw(sketch: Sketch, study: Study, post: Of<'post'>, pad: Of<'footing'>): void {
  const { widthIn, thicknessIn: depth } = pad.shape
  const [half, side] = [widthIn / 2, post.shape.profile.widthIn / 2]
  const base = jointNamed(post, /^post base$/, pad)
  soilUnder(sketch, pad, -half)
  concrete(sketch, rectangle(-half, -depth, half, 0))
  drawFootingBars(sketch, pad, -half)
  drawPost(sketch, post, base, depth)
  breakLine(sketch, [-side, SHOWN_IN], [side, SHOWN_IN])
  sketch.spec([-side, SHOWN_IN - 5], post.shape.isMasonry ? 'PIER' : 'POST', memberWords(post), 'PLAN')
  sketch.spec([side, 0.6], 'BASE', connectorWords(base))
  sketch.spec([half - 2, -1.5], 'PAD', memberWords(pad))
  dimensionFooting(sketch, pad, -half)
  if (!isIndoors(study, post.shape.at)) noteDepth(sketch, study)
}

export const pads: Finder = (study) =>
  allOf(study, 'post').flatMap((post) =>
    study.outOf(post.id).flatMap(({ to }) => {
      const pad = study.member(to)
      if (!is('footing', pad) || pad.shape.form !== 'pad') return []
      const { isMasonry, profile, at } = post.shape
      const isPinned = jointNamed(post, /^post base$/, pad)?.text.includes('steel pin')
      const name = isMasonry
        ? 'Masonry pier'
        : profile.steel
          ? 'Steel post'
          : isPinned
            ? 'Pinned post'
            : 'Post and base'
      return {
        title: `${name} on pad`,
        plan: 'foundation',
        members: [pad, post],
        at: [at],
        draw: (sketch) => draw(sketch, study, post, pad),
      }
    }),
  )
