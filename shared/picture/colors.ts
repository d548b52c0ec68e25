import { clamp } from '../geometry/point'

/** Each ramp changes steadily in lightness, so it reads without hue. Heavy loads contrast most with the canvas. */
const LOAD_RAMPS = {
  light: ['#62bfdc', '#3f8ce0', '#6253d2', '#8a2396', '#750b45'],
  dark: ['#3a72ba', '#7074f0', '#b478f4', '#f282d2', '#ffb4c4'],
}

/** These follow Okabe and Ito's palette, which color-blind readers can tell apart. */
const SOURCE_COLORS = {
  light: ['#1f8fd6', '#d98a00', '#009e73', '#c9609f', '#d55e00', '#7a68d8', '#8f8a00'],
  dark: ['#56b4e9', '#f0ad2b', '#2fc79c', '#e592c0', '#ff8445', '#a999ff', '#e3d63c'],
}

/** Where a load of either sign falls on the scale. The square root keeps small loads apart beside a large one. */
export const loadFraction = (lb: number, max: number): number =>
  max > 0 ? Math.sqrt(Math.min(1, Math.abs(lb) / max)) : 0

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))
const CHANNELS = { light: LOAD_RAMPS.light.map(channelsOf), dark: LOAD_RAMPS.dark.map(channelsOf) }

export function loadColor(fraction: number, dark: boolean): string {
  const ramp = dark ? CHANNELS.dark : CHANNELS.light
  const place = clamp(fraction || 0, 0, 1) * (ramp.length - 1)
  const low = Math.min(Math.floor(place), ramp.length - 2)
  const rgb = ramp[low].reduce((sum, a, i) => 256 * sum + Math.round(a + (ramp[low + 1][i] - a) * (place - low)), 0)
  return `#${rgb.toString(16).padStart(6, '0')}`
}

/** The color of the floor or roof at this index of a trace's `tributary`. */
export function sourceColor(index: number, dark: boolean): string {
  const colors = SOURCE_COLORS[dark ? 'dark' : 'light']
  return colors[index % colors.length]
}
