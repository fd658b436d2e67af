/** Such as "Until 3 Mar 2021, 14:05", in the device's time zone. */
export function formatExpiry(time: string | null): string {
  if (time === null) return 'Never expires'
  return `Until ${new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`
}
