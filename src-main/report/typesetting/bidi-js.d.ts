declare module 'bidi-js' {
  export default function bidiFactory(): {
    /** One level for each UTF-16 unit: odd ones run right to left. */
    getEmbeddingLevels(text: string, direction: 'ltr' | 'rtl'): { levels: Uint8Array }
    getMirroredCharacter(character: string): string | null
  }
}
