import { BlockList, isIP, isIPv6 } from 'node:net'

export type AddressTest = (address: string) => boolean

/** Tells whether an address is one of `ranges`, or in one that is written as 10.0.0.0/8. */
export function withinRanges(ranges: string[]): AddressTest {
  const list = new BlockList()
  for (const range of ranges) {
    const [address = '', bits] = range.split('/')
    if (bits === undefined) list.addAddress(address, familyOf(address))
    else list.addSubnet(address, Number(bits), familyOf(address))
  }
  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address))
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv6(address) ? 'ipv6' : 'ipv4'
}
