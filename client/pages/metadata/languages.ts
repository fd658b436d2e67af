const CODES =
  `ar-SA bg-BG cs-CZ da-DK de-DE el-GR en-GB en-US es-ES es-MX fi-FI fr-CA fr-FR he-IL hi-IN hu-HU id-ID it-IT
  ja-JP ko-KR nb-NO nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/)

export function languageName(code: string): string {
  return new Intl.DisplayNames(['en'], { type: 'language', languageDisplay: 'standard' }).of(code) ?? code
}

/** The usual languages and the current one, by name. */
export function languageOptions(current: string): Record<string, string> {
  const named = [...CODES, current].map((code) => [code, languageName(code)] as const)
  return Object.fromEntries(named.sort(([, one], [, other]) => one.localeCompare(other)))
}
