export interface Device {
  name: string
  /** Those for which its steps start unfolded. */
  userAgents: RegExp
  /** HTML. */
  steps: string[]
}

export const DEVICES: Device[] = [
  {
    name: 'iPhone and iPad',
    // An iPad says that it is a Mac.
    userAgents: /iPhone|iPad|Macintosh/,
    steps: [
      'Download in <b>Safari</b>, and tap <b>Allow</b>.',
      'Open <b>Settings › Profile Downloaded</b>. The fingerprint is under <b>More Details</b>. Tap <b>Install</b>.',
      'Open <b>Settings › General › About › Certificate Trust Settings</b>, and turn on <b>Velour local authority</b>.',
    ],
  },
  {
    name: 'Android',
    userAgents: /Android/,
    steps: [
      'Keep the download, and close any message that says it cannot be installed from there.',
      'In <b>Settings</b>, search for <b>CA certificate</b>. It is under <b>Encryption &amp; credentials</b>.',
      'Tap <b>Install anyway</b>, and choose <b>velour-authority.crt</b>.',
      'The fingerprint is under <b>Trusted credentials › User</b>.',
    ],
  },
  {
    name: 'Computers',
    userAgents: /Windows|Macintosh|X11/,
    steps: [
      '<b>macOS:</b> open the file, find it in Keychain Access, and set it to Always Trust.',
      '<b>Windows:</b> open the file, and install it in Trusted Root Certification Authorities.',
      '<b>Linux:</b> import it as an authority in the browser’s certificate settings.',
    ],
  },
]
