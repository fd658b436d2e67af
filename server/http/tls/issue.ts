// Makes certificates. Its libraries are large, so it is imported only when one is due.
import 'reflect-metadata'
import { createPrivateKey, KeyObject, randomBytes, webcrypto } from 'node:crypto'
import { isIP } from 'node:net'
import { AsnConvert } from '@peculiar/asn1-schema'
import * as asn1 from '@peculiar/asn1-x509'
import * as x509 from '@peculiar/x509'
import { LOCAL_DOMAINS, PRIVATE_RANGES } from './local-names.ts'
import { DAY_MS, type Pair } from './pair.ts'

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const AUTHORITY_DAYS = 20 * 365
/** Apple refuses more than 825. */
const LEAF_DAYS = 90
const CRITICAL = true

export async function issueAuthority(now: Date): Promise<Pair> {
  const keys = await newKeys()
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    ...validity(now, AUTHORITY_DAYS),
    // The suffix tells two servers apart in a phone's settings.
    name: `CN=Velour local authority ${randomBytes(3).toString('hex').toUpperCase()}, O=Velour`,
    keys,
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(true, 0, CRITICAL),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, CRITICAL),
      // Name constraints say nothing of signing mail or programs, so this does.
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      nameConstraints(),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
    ],
  })
  return pairOf(certificate, keys.privateKey)
}

export async function issueLeaf(authority: Pair, names: string[], now: Date): Promise<Pair> {
  const issuer = new x509.X509Certificate(authority.cert)
  const issuerKey = createPrivateKey(authority.key).export({ type: 'pkcs8', format: 'der' })
  const keys = await newKeys()
  const certificate = await x509.X509CertificateGenerator.create({
    ...validity(now, LEAF_DAYS),
    subject: 'CN=Velour server',
    issuer: issuer.subjectName,
    publicKey: keys.publicKey,
    signingKey: await webcrypto.subtle.importKey('pkcs8', issuerKey, ALGORITHM, false, ['sign']),
    signingAlgorithm: ALGORITHM,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, CRITICAL),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, CRITICAL),
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      new x509.SubjectAlternativeNameExtension(names.map(alternativeName)),
      await x509.SubjectKeyIdentifierExtension.create(keys.publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey),
    ],
  })
  return pairOf(certificate, keys.privateKey)
}

function alternativeName(value: string): x509.JsonGeneralName {
  return { type: isIP(value) ? 'ip' : 'dns', value }
}

function nameConstraints(): x509.Extension {
  const names = [
    ...LOCAL_DOMAINS.map((dNSName) => new asn1.GeneralName({ dNSName })),
    ...PRIVATE_RANGES.map((iPAddress) => new asn1.GeneralName({ iPAddress })),
  ]
  const permittedSubtrees = new asn1.GeneralSubtrees(names.map((base) => new asn1.GeneralSubtree({ base })))
  const value = AsnConvert.serialize(new asn1.NameConstraints({ permittedSubtrees }))
  return new x509.Extension(asn1.id_ce_nameConstraints, CRITICAL, value)
}

/** It starts a day early, for devices whose clocks are behind. */
function validity(now: Date, days: number): { notBefore: Date; notAfter: Date } {
  return { notBefore: new Date(now.getTime() - DAY_MS), notAfter: new Date(now.getTime() + days * DAY_MS) }
}

function newKeys(): Promise<webcrypto.CryptoKeyPair> {
  return webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
}

function pairOf(certificate: x509.X509Certificate, privateKey: webcrypto.CryptoKey): Pair {
  const key = KeyObject.from(privateKey).export({ type: 'pkcs8', format: 'pem' })
  return { cert: `${certificate.toString('pem')}\n`, key: key.toString() }
}
