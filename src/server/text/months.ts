const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const SHORTEST_NAME = 3;

const namesByLanguage = new Map<string, string[]>();

/** The month, from 1, that a name or its first letters stand for. */
export function monthNamed(word: string): number | undefined {
  if (word.length < SHORTEST_NAME) return undefined;
  const start = word.toLowerCase();
  for (const language of LANGUAGES) {
    const months = monthNames(language).flatMap((name, index) => (name.startsWith(start) ? [index + 1] : []));
    if (months.length === 1) return months[0];
  }
  return undefined;
}

function monthNames(language: string): string[] {
  let names = namesByLanguage.get(language);
  if (!names) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    names = Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
    namesByLanguage.set(language, names);
  }
  return names;
}
