/** The longest span of a joist or rafter, as the IRC's tables reckon it: level, simple, and with no bearing check. */
import { STANDARD_RULES } from '@shared/house/design-defaults'
import { readSection } from '@shared/materials/section'
import type { SpanAnswer, SpanQuery } from '@shared/results/checks'
import { beamStrength } from './strength/beam-strength'
import { serviceOf } from './strength/service'
import { ratioIn, type Trial } from './trial'

const LIMITS = { floor: 360, ceiling: 240, rafter: 180 }

export function longestSpan({ use, species, grade, size, spacing, live, dead, ...rest }: SpanQuery): SpanAnswer {
  const reading = readSection({ section: size, species, grade })
  if (!reading || !('section' in reading)) return { spanIn: null, problem: reading?.problem ?? 'no size is given' }
  const { section } = reading
  const strength = beamStrength(section, {
    service: serviceOf(undefined),
    rules: STANDARD_RULES,
    role: spacing <= 24 ? 'repetitive' : 'single',
  })
  if (!strength) return { spanIn: null, problem: `a ${section.name} is no joist` }
  const {
    limit = LIMITS[use],
    duration: factor = use === 'rafter' ? STANDARD_RULES.duration.S : STANDARD_RULES.duration.L,
  } = rest
  const plf = (psf: number): number => (psf * spacing) / 12
  const loads = [
    { w: plf(live + dead), duration: { combination: '', factor } },
    { w: plf(dead), duration: { combination: '', factor: Math.min(factor, STANDARD_RULES.duration.D) } },
  ]
  const ratioOf = (symbol: string, amount: number, check: Trial['run']): number =>
    ratioIn({
      run(working) {
        working.given(symbol, amount, '', '')
        return check(working)
      },
    })

  const ratiosAt = (spanFt: number): Record<'bending' | 'shear' | 'deflection', number> => {
    const bending = { hogging: false, unbracedIn: 0, loading: 'uniform' as const, spanFt }
    const loadedFt = strength.reducesShear ? Math.max(0, spanFt - section.depthIn / 6) : spanFt
    const [lbPerIn, spanIn] = [plf(live) / 12, spanFt * 12]
    const sagIn =
      (5 * lbPerIn * spanIn ** 4) / 384 / section.stiffness +
      (lbPerIn * spanIn ** 2) / 8 / (section.shearStiffness ?? Infinity)
    const worst = (valueOf: (load: (typeof loads)[0]) => number): number => Math.max(...loads.map(valueOf))
    return {
      bending: worst(({ w, duration }) =>
        ratioOf('M', (w * spanFt ** 2) / 8, (working) => strength.bending(working, bending, duration)),
      ),
      shear: worst(({ w, duration }) =>
        ratioOf('V', (w * loadedFt) / 2, (working) => strength.shear(working, duration)),
      ),
      deflection: sagIn / (spanIn / limit),
    }
  }

  let [low, high] = [0, 200]
  while (high - low > 1e-5) {
    const middle = (low + high) / 2
    if (Math.max(...Object.values(ratiosAt(middle))) <= 1) low = middle
    else high = middle
  }
  const ratios = ratiosAt(high)
  const governs = (['bending', 'shear', 'deflection'] as const).reduce((a, b) => (ratios[b] > ratios[a] ? b : a))
  return { spanIn: Math.round(low * 1200) / 100, governs }
}
