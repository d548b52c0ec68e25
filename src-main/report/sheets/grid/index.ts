/** The grid, which is the same on every plan and section. */
export { drawGrid, drawGridAcross, drawGridBubble, GRID_NOTE, spread } from './draw'
export { gridOf, gridPoint, isSquareTo, snapTo, type Grid, type GridAxis } from './lines'
