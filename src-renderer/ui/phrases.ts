/** The parts of a message that read wrongly if a line ends inside them. */
const TERM = String.raw`(?:\d+(?:\.\d+)? )?(?:Lr|[DLSWEH])\b`
const LENGTH = String.raw`-?\d+'-\d+(?: \d+/\d+)?"`

const PHRASE = new RegExp(
  `(${[
    String.raw`\b${TERM}(?: [+−-] (?:${TERM}|[\d,]+ lb))+`,
    String.raw`\(${LENGTH}, ${LENGTH}\)`,
    LENGTH,
    String.raw`\b\d[\d,.]* (?:ft-lb|lb|plf|psf|psi)\b`,
    String.raw`\b\d-[\d.]+x[\d.]*\d`,
  ].join('|')})`,
)

/** The text in pieces. Those at odd places are combinations, points, lengths, amounts and built-up sizes. */
export const splitAtPhrases = (text: string): string[] => text.split(PHRASE)
