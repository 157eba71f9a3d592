/** The same for texts that differ only in case. I, İ, ı and i are one letter, as are ß and ss. */
export function searchable(text: string): string {
  return text.toLowerCase().toUpperCase().normalize().replaceAll('İ', 'I');
}
