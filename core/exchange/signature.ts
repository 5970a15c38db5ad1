/** Whether a file begins with these bytes, one for each character. */
export function hasSignature(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, place) => bytes[place] === character.charCodeAt(0));
}
