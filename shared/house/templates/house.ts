/** A whole house, supported from its roof to its footings, with every size left to the engine. */
import { STORY_FT } from '../edits/levels'
import { FORMAT, type House } from '../schema'
import { addGarage, addWestDeck } from './additions'
import { addCape } from './cape'
import { layoutOf } from './layout'
import { hasAddition, hasLoad, inStyle, type HouseOptions } from './options'
import { addSplitLevel } from './split-level'
import { addFoundation, addStory } from './stories'

const STORY_NAMES = ['First floor', 'Second floor', 'Third floor']

/** A house whose levels stand one on another. */
function addStacked(house: House, options: HouseOptions): void {
  const { style, foundation, stories } = options
  const layout = layoutOf(options)
  if (foundation !== 'slab') {
    const below = foundation === 'basement' ? { id: 'Basement', height: 8 } : { id: 'Crawl space', height: 3 }
    house.levels.push(below)
    addFoundation(house, below.id, options, layout)
  }
  const names = STORY_NAMES.slice(0, stories)
  house.levels.push(...names.map((id) => ({ id, height: STORY_FT })))
  if (style === 'Cape') addCape(house, names[0], options, layout)
  else for (const [story, level] of names.entries()) addStory(house, level, story, options, layout)
  if (hasAddition(options, 'garage')) addGarage(house, names[0], options)
  if (hasAddition(options, 'deck')) addWestDeck(house, names[0], options)
}

export function newHouse(chosen: HouseOptions): House {
  const options = inStyle(chosen)
  const { groundSnowPsf, soilBearingPsf } = options
  const house: House = {
    format: FORMAT,
    criteria: {
      groundSnowPsf,
      ...(options.attic === 'vented' && groundSnowPsf > 0 && { snow: { vented: true } }),
      soilBearingPsf,
      ...(hasLoad(options, 'wind') && { wind: { speedMph: options.windMph } }),
      ...(hasLoad(options, 'earthquake') && { seismic: { ss: options.ss } }),
      shearMethod: 'best',
      sizing: { simplify: true },
    },
    levels: [],
    elements: [],
  }
  if (options.style === 'split level') addSplitLevel(house, options)
  else addStacked(house, options)
  return house
}
