import { builder } from '../builder.ts'
import { ServerType } from './signing-in.ts'

builder.objectField(ServerType, 'oidcLabel', (t) =>
  t.string({
    nullable: true,
    description: 'The words for a link to `/oidc/start`. Null unless an OpenID Connect provider is configured.',
    resolve: (_server, _args, { signInMethods }) => signInMethods.oidc?.config.label,
  }),
)
