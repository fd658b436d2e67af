import '@fontsource-variable/figtree/wght.css'
import './styles/tokens.css'
import './styles/base.css'
import { mount } from 'svelte'
import App from './App.svelte'
import { Api } from './api/api.svelte.ts'
import { INSTALLATION, Installation } from './offline/install/installation.svelte.ts'
import { enterBasePath } from './shell/enter-base-path.ts'
import { keepEarlyPosters } from './offline/early-posters.ts'

enterBasePath()
const api = new Api()
const context = new Map([[INSTALLATION, new Installation()]])
void api.ready.then(() => mount(App, { target: document.body, props: { api }, context }))
keepEarlyPosters()
