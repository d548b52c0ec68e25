import { beam, floor, founded, houseOf, post, rectangle, wall } from '../../support/houses.js'

/** 50 psf on 20 x 12 ft: 6,000 lb on wall W, and 300 plf on beam B, whose posts take 3,000 lb each. */
export const deck = () =>
  houseOf([
    floor('Deck', rectangle(0, 0, 20, 12)),
    founded(wall('W', [0, 0], [20, 0])),
    beam('B', [0, 12], [20, 12]),
    founded(post('P1', [0, 12]), post('P2', [20, 12])),
  ])
