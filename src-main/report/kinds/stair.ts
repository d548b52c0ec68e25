import { distance } from '@shared/geometry/point'
import { lengthOf } from '@shared/geometry/segment'
import { landingSpacesOf, riserLinesOf, upArrowOf } from '@shared/house/kinds/stair-layout'
import type { StairShape } from '@shared/results/model'
import { formatLength, formatPoint } from '@shared/units'
import type { Cut, ReportTraits } from './kind'

function cutsOf({ flights, stringers, landing }: StairShape): Cut[] {
  const cuts = flights.map((flight): Cut => ({
    use: 'Stringers',
    feet: Math.hypot(lengthOf(flight), flight.top - flight.bottom),
    count: stringers,
  }))
  if (!landing) return cuts
  const [a, b, , d] = landing.corners
  const { section, postSection, material } = landing
  return [
    ...cuts,
    { use: 'Landings', feet: distance(a, b), count: landingSpacesOf(landing) + 1, stock: { section, material } },
    { use: 'Landings', feet: distance(a, d), count: 2, stock: { section, material } },
    { use: 'Landings', feet: landing.top - flights[0].bottom, count: 4, stock: { section: postSection, material } },
  ]
}

export const STAIR: ReportTraits<StairShape> = {
  describe: () => 'stair',
  size: ({ stringers }, section) => (section ? `${stringers} stringers, ${section}` : ''),
  location: ({ flights }) =>
    `${formatLength(flights[0].width)} wide, up from ${formatPoint(flights[0].from)} to ${formatPoint(flights[flights.length - 1].to)}`,
  outline: ({ outline }) => outline,
  drawnAs: 'area',
  framing: (stair) => ({
    lines: [],
    creases: [...stair.flights.flatMap(riserLinesOf).map(({ from, to }) => [from, to]), ...upArrowOf(stair)],
    holes: [],
    fields: [],
  }),
  cuts: cutsOf,
}
