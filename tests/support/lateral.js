import { floor, founded, problemsOf, rectangle, roof, wall } from './houses.js'

const LEVELS = ['main', 'upper', 'top']

/** Walls around an outline, named `<names[i]><suffix>`. */
export const ring = (corners, names, suffix, more = {}) =>
  corners.map((from, i) =>
    wall(`${names[i]}${suffix}`, from, corners[(i + 1) % corners.length], { ...more.all, ...more[names[i] + suffix] }),
  )

/** A gabled box on strips, its ridge along x. Its walls are S1, E1, N1, W1, S2 and so on; `more` adds fields by id. */
export function stack(width, depth, stories, more = {}) {
  const outline = rectangle(0, 0, width, depth)
  return LEVELS.slice(0, stories).flatMap((level, i) => {
    const walls = ring(outline, 'SENW', i + 1, { ...more, all: { level, ...more.walls } })
    const over =
      i + 1 < stories
        ? floor(`Floor${i + 2}`, outline, { level, ...more.floors })
        : roof('R', outline, { level, snowPsf: 0, ...more.R })
    return [...(i ? walls : founded(...walls)), over]
  })
}

export const caseOf = (results, name) => results.lateral.cases.find((each) => each.name === name)
export const checkOf = (results, id, name) => results.members[id].checks.find((check) => check.name === name)
export const shearWallOf = (results, id) => results.lateral.shearWalls.find(({ wall }) => wall === id)
export const stepOf = (steps, symbol) => steps.findLast((step) => step.symbol === symbol).value

export const pressuresOf = (results) =>
  Object.fromEntries(results.lateral.buildings[0].wind.pressures.map(({ name, psf }) => [name, psf]))

export const wind = { method: 'hud', speedMph: 100 }
export const hud = { criteria: { combinations: 'hud', wind } }
/** On walls: 1.2 x 0.00256 x Kz x 0.85 x 100^2, for one story and for two. */
export const [P1, P2] = [0.6, 0.67].map((kz) => 1.2 * 21.76 * kz)
export const FLAT = { pitch: 0, gables: [1, 2, 3] }
export const errorsOf = (results) =>
  problemsOf(results).filter((problem) => /^(no-shear-wall|imbalance|unsup)/.test(problem))
