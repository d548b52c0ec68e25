/** The grid, which is the same on every plan and section. */
export { drawGrid, drawGridAcross, gridNoteOf, spread } from './draw'
export { gridOf, gridRingOf, isSquareTo, snapTo, type GridAxis } from './lines'
export { GRID_PLACE_NOTE, gridLineOf, gridPlaceOf } from './places'
